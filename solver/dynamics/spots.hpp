// The points of a floor at which people stand or sit.
#pragma once

#include <vector>

#include "model/floor.hpp"
#include "solver/recovery/interpolation.hpp"

namespace floorfem::solver {

struct Spot {
  model::Point at;
  std::vector<NodeWeight> weights;  ///< never empty
};
using Spots = std::vector<Spot>;

Spots node_spots(const mesh::Mesh& mesh);

/// Those of the points that are on the floor.
Spots spots_at(const mesh::Mesh& mesh, const std::vector<model::Point>& points);

/// On an even grid of about that many.
Spots spread_over(const mesh::Mesh& mesh, const model::Polygon& region, int number);

/// The nodes in it, and points over it and around its edge, where the worst often is.
Spots spots_in(const mesh::Mesh& mesh, const model::Polygon& region);

/// The nodes at least `margin` from every free edge; on a narrow floor, half as far as the
/// furthest. None if it has no free edge.
std::vector<int> nodes_off_free_edges(const model::Floor& floor, const mesh::Mesh& mesh,
                                      double margin);

/// The larger of its extents along and across its longest side.
double longest_extent(const model::Polygon& outline, const std::vector<model::Point>& corners);

}  // namespace floorfem::solver
