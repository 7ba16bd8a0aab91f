// A one-way floor from casting to the end of its life.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "design/basis/settings.hpp"
#include "solver/results.hpp"

namespace floorfem::analysis {

/// Each gets a step of its own: 100 days, and 1, 3, 7 and 20 years.
inline constexpr std::array usual_ages{100 * materials::day, 365 * materials::day,
                                       3 * 365 * materials::day, 7 * 365 * materials::day,
                                       20 * 365 * materials::day};

struct CreepRequest {
  /// This case alone, from the age at loading on, as the gauges of a creep test read it.
  std::optional<std::string> only_case;
  int steps_per_decade = 12;
  std::vector<double> durations;  ///< since the age at loading; each gets a step of its own
  bool with_body = false;
};

/// The largest along one part, as sizes but for the axial force.
struct CreptPart {
  double tension = 0, compression = 0, axial_force = 0, slip = 0, connector_force = 0;
};

struct CreptState {
  double age = 0;
  double deflection = 0;                      ///< the largest in size, with its sign
  std::optional<double> by_effective_moduli;  ///< the same by the gamma method, where it applies
  std::vector<double> probes;
  std::vector<CreptPart> parts;
};

struct Stage {
  std::string name;
  double age = 0;
};

struct CreepHistory {
  std::vector<std::string> parts;
  std::vector<Stage> stages;
  double age_at_loading = 0;
  std::vector<CreptState> states;  ///< an age stands twice where a load comes on
  solver::Result beam;             ///< a case for each state
  std::vector<std::string> assumptions;
  Notices warnings;
};

/// Throws InputError if the floor is no strip.
CreepHistory creep(const model::Floor& floor, const design::Settings& settings,
                   const CreepRequest& request);

/// The last state that is no older than this.
const CreptState& state_at(const CreepHistory& history, double age);

}  // namespace floorfem::analysis
