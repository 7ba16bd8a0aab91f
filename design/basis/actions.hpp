// The loads that a floor is checked for, and the bays that they are arranged on.
#pragma once

#include <vector>

#include "design/basis/bays.hpp"
#include "design/basis/check.hpp"
#include "design/basis/combinations.hpp"
#include "design/basis/settings.hpp"
#include "model/floor.hpp"

namespace floorfem::design {

/// The side of the square on which Q_k acts.
inline constexpr double concentrated_footprint = 0.05;

struct Actions {
  std::vector<Bay> bays;
  model::LoadCase permanent;  ///< all permanent loads, with self-weight
  double pressure = 0;        ///< the even imposed load with partitions, on any set of bays
  /// Each of these may act in place of that load, together with `partitions` on any set of bays.
  std::vector<model::LoadCase> alternatives;
  double partitions = 0;
  double concentrated = 0;                      ///< Q_k, in place of those, for strength
  std::vector<model::LoadCase> others;          ///< as Factors::other_actions
  std::vector<model::ImposedStrain> shrinkage;  ///< of concrete on timber
  /// Of a floor that is cast without props: the pressure of the work, on top of the wet concrete.
  std::optional<double> casting;
  /// Per area, averaged over the floor: all permanent load, and the largest imposed one.
  double g_k = 0, q_k = 0;
  /// Every load is spread evenly, so that g_k and q_k say all there is to say.
  bool uniform = true;
  bool masses_weigh = false;  ///< [design] has no permanent load, so the [[mass]] entries are one
};

/// Adds what it assumed and what it left out to `findings`.
Actions actions_on(const model::Floor& floor, const Settings& settings, Findings& findings);

/// What vibrates besides the permanent loads, per area.
struct VibratingLoads {
  double imposed = 0, partitions = 0;
};

/// The masses that vibrate with the structure: the permanent loads beyond self-weight, and these;
/// or the model's own masses, if they are more.
std::vector<model::Patch> vibrating_masses(const model::Floor& floor, const Actions& actions,
                                           VibratingLoads loads, Findings& findings);

double plan_area(const model::Floor& floor);

}  // namespace floorfem::design
