// The loads that a floor is checked for, and the bays that they are arranged on.
#pragma once

#include <vector>

#include "design/basis/bays.hpp"
#include "design/basis/check.hpp"
#include "design/basis/combinations.hpp"
#include "design/basis/settings.hpp"
#include "model/floor.hpp"

namespace floorfem::design {

struct Actions {
  std::vector<Bay> bays;
  model::LoadCase permanent;  ///< all permanent loads, with self-weight spelt out as forces
  /// Alternatives: the imposed load on each set of bays that can govern. Never empty.
  std::vector<model::LoadCase> imposed;
  std::vector<model::ImposedStrain> shrinkage;  ///< of concrete on timber
  /// Per area, averaged over the floor: all permanent load, and the largest imposed alternative.
  double g_k = 0, q_k = 0;
  /// Every load is spread evenly, so that g_k and q_k say all there is to say.
  bool uniform = true;
  /// Over a tenth of some combination bears on part of the width, which only the plate can follow.
  bool narrow = false;
};

/// Adds what it assumed and what it left out to `findings`.
Actions actions_on(const model::Floor& floor, const Settings& settings, Findings& findings);

/// The combination with one of the imposed alternatives, as a load case.
model::LoadCase combined_case(const Actions& actions, const LoadCombination& combination,
                              int alternative);

/// The masses that vibrate with the structure: the permanent loads beyond self-weight and
/// `imposed_share` of the uniform imposed load; or the model's own masses, if they are more.
std::vector<model::Patch> vibrating_masses(const model::Floor& floor, const Settings& settings,
                                           double imposed_share, Findings& findings);

}  // namespace floorfem::design
