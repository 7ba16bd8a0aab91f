#pragma once

#include <algorithm>
#include <cmath>

#include "solver/results.hpp"

namespace floorfem::solver {

inline void widen(double& size, double value) { size = std::max(size, std::abs(value)); }

/// Takes in the normal stresses at one place of a layer or rib.
inline void note_stresses(PartExtremes& extremes, double top, double bottom) {
  extremes.tension = std::max({extremes.tension, top, bottom});
  extremes.compression = std::min({extremes.compression, top, bottom});
  extremes.axial_tension = std::max(extremes.axial_tension, (top + bottom) / 2);
  extremes.axial_compression = std::min(extremes.axial_compression, (top + bottom) / 2);
  widen(extremes.bending, (top - bottom) / 2);
}

}  // namespace floorfem::solver
