// Whether the grain of a panel's layers crosses.
#pragma once

#include <algorithm>
#include <cmath>

#include "model/floor.hpp"

namespace floorfem::design {

inline bool grains_cross(const model::Layer& a, const model::Layer& b) {
  constexpr double same_grain = 1e-3;  // radians: the rounding of a typed angle
  return has_grain(a.material) && has_grain(b.material) && !a.floating && !b.floating &&
         std::abs(std::sin(a.angle - b.angle)) > same_grain;
}

inline bool is_cross_laminated(const std::vector<model::Layer>& layers) {
  return std::ranges::adjacent_find(layers, grains_cross) != layers.end();
}

inline bool is_cross_laminated(const model::Panel& panel) {
  return is_cross_laminated(panel.layers);
}

}  // namespace floorfem::design
