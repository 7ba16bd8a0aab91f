// Whether the grain of a panel's layers crosses.
#pragma once

#include <algorithm>
#include <cmath>

#include "model/floor.hpp"

namespace floorfem::design {

inline bool grains_cross(const model::Layer& a, const model::Layer& b) {
  constexpr double same_grain = 1e-3;  // radians: the rounding of a typed angle
  return !a.material.isotropic && !b.material.isotropic &&
         std::abs(std::sin(a.angle - b.angle)) > same_grain;
}

inline bool is_cross_laminated(const model::Panel& panel) {
  return std::adjacent_find(panel.layers.begin(), panel.layers.end(), grains_cross) !=
         panel.layers.end();
}

}  // namespace floorfem::design
