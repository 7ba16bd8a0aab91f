// The deck as a continuous strip across the ribs. These are taken as rigid supports, and the
// imposed load is laid where it does most harm.
#pragma once

#include <optional>
#include <vector>

#include "design/floors/analysed_floor.hpp"

namespace floorfem::design {

/// The places, across the panel's main direction, of the ribs and walls that run along it.
std::vector<double> deck_supports(const model::Floor& floor, const model::Panel& panel);

double widest_gap(const std::vector<double>& supports);

/// The heaviest that a load case lays anywhere: per area, and as a force on one gap between ribs.
struct LocalLoad {
  double pressure = 0, force = 0;
};

/// The characteristic loads on one deck.
struct DeckLoads {
  LocalLoad permanent, imposed;
  std::vector<LocalLoad> others;
};

DeckLoads deck_loads(const AnalysedFloor& analysed, int panel, double gap);

/// For a moment per width across the ribs, the layer of timber that is used most, and its stress.
struct DeckStress {
  const model::Layer* layer = nullptr;
  double per_moment = 0, f_m = 0;
};

/// Nothing if a layer that carries has no strength.
std::optional<DeckStress> deck_stress(const model::Panel& panel);

/// Per length along the ribs, as sizes.
struct SlabForces {
  double hogging = 0, sagging = 0, shear = 0;
  double sag = 0;  ///< the largest downward deflection, times the bending stiffness
};

/// Under a pressure g everywhere, and q on the worst gaps. There are two or more ribs.
SlabForces slab_forces(const model::Panel& panel, const std::vector<double>& ribs, double g,
                       double q);

/// The share of a pressure that goes to the ribs, where strips across and along the span deflect
/// alike (Grashof). It is near 1 unless the gaps are wide, or the deck much stiffer along them.
double share_across(const AnalysedFloor& analysed, const model::Panel& panel,
                    const std::vector<double>& ribs);

/// How far any deck sinks below its ribs under the even loads, at first and after creep.
struct DeckSag {
  double characteristic = 0, frequent = 0, final = 0;
};

DeckSag deck_sag(const AnalysedFloor& analysed);

}  // namespace floorfem::design
