// How near each part of a pushed floor is to failing.
#pragma once

#include <string>

#include "design/floors/options.hpp"
#include "solver/push.hpp"

namespace floorfem::analysis {

struct Failure {
  std::string kind;  ///< "timber", "steel", "connector", "concrete", "bars", or why else it ended
  std::string what;  ///< "Rib bending and axial"
  std::string part;
  std::optional<model::Point> at;
  double utilisation = 0;
};

struct Straining {
  Failure nearest;
  double slip = 0, connector_force = 0;  ///< the largest
  double cracking = 0;                   ///< the largest tension in concrete, over what cracks it
};

/// With the strengths of the file, and no partial factor or k_mod. `strip` is null for the plate.
/// What has no strength is listed in `findings`.
Straining straining_of(const model::Floor& floor, const model::Strip* strip,
                       const design::DesignInput& input, const solver::PushedFloor& pushed,
                       const solver::PushedState& state, design::Findings& findings);

}  // namespace floorfem::analysis
