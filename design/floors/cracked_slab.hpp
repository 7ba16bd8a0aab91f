// A slab on timber that has cracked from below. What is cracked counts as an interlayer.
#pragma once

#include <vector>

#include "design/floors/analysed_floor.hpp"

namespace floorfem::design {

/// The tension in one panel's slab where it is highest, over all ultimate combinations.
struct SlabTension {
  double used = 0;   ///< over f_ctd; 0 where the panel has no slab that may crack
  double share = 0;  ///< of its depth that is pulled
  double stress = 0;
  double force = 0;  ///< per width, in that depth
  bool over_a_support = false;
};

/// For each panel, by the model that decides.
std::vector<SlabTension> slab_tensions(const AnalysedFloor& analysed, const ModelEffects& model);

/// Each panel's slab loses this share of its depth from below, and keeps its weight.
model::Floor with_cracks(model::Floor floor, const std::vector<double>& shares);

/// The design force per width of the bars along the span, in the slab's lower half.
double bars_resistance(const model::Layer& slab, const Factors& factors);

/// For the checks of tension that still fail in the cracked slab, as beside a notch: the bars take
/// it.
void rest_tension_on_bars(const AnalysedFloor& analysed, Findings& findings);

/// The bars along the span take the tension that the uncracked slab had.
void check_crack_bars(const AnalysedFloor& analysed, const std::vector<SlabTension>& uncracked,
                      const std::vector<double>& shares, Findings& findings);

}  // namespace floorfem::design
