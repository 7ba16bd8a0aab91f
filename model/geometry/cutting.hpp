// The pieces of a plan that lie inside a window.
#pragma once

#include <vector>

#include "model/geometry/geometry.hpp"

namespace floorfem::model {

/// All anticlockwise.
struct Region {
  Polygon outline;
  std::vector<Polygon> openings;
};

/// An opening that the window's edge runs through becomes a notch.
std::vector<Region> pieces_inside(const Region& region, const Polygon& window);

}  // namespace floorfem::model
