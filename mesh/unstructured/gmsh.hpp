// The one call into Gmsh. Its library is loaded when it is first needed.
#pragma once

#include "mesh/unstructured/arrangement.hpp"
#include "model/floor.hpp"

namespace floorfem::mesh {

/// Fills the outline with anticlockwise first-order cells of about `size`, smaller near short
/// links. Each link is one cell side, and the graph's points are the first nodes, exactly. Graphs
/// that differ by rounding alone give the same cells. With `recombine`, most are quadrilaterals;
/// otherwise all are triangles. Safe from any thread. Throws SolverError if Gmsh cannot be loaded
/// or fails.
model::ImportedMesh fill_with_gmsh(const Arrangement& graph, double size, bool recombine);

/// A coordinate without its rounding errors: on a lattice of 2^-22 m, about a quarter micrometre.
inline double without_rounding(double coordinate) {
  constexpr double per_metre = 1 << 22;
  return std::round(coordinate * per_metre) / per_metre;
}

}  // namespace floorfem::mesh
