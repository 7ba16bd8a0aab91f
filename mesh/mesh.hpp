// The plan of a floor as nine-node quadrilaterals. Panels share no nodes.
#pragma once

#include <array>
#include <vector>

#include "model/geometry/geometry.hpp"

namespace floorfem::mesh {

using model::Point;

/// Four corners anticlockwise, the four mid-side nodes (the first between corners 0 and 1), then
/// the centre: the order of Gmsh and VTK, and of base/quad9.hpp.
struct Cell {
  std::array<int, 9> nodes{};
  int panel = 0;
};

/// A cell side: end, middle, end.
using Edge = std::array<int, 3>;

/// The nodes and the cells of each panel are contiguous, in the order of the panels.
struct Mesh {
  std::vector<Point> nodes;
  std::vector<int> node_panel;
  std::vector<Cell> cells;
};

}  // namespace floorfem::mesh
