// Local refinement of a finished mesh of one panel.
#pragma once

#include <vector>

#include "mesh/sizing/layout.hpp"

namespace floorfem::mesh {

/// Halves the cells at each focus until they are small enough.
Mesh graded(Mesh mesh, const std::vector<Focus>& foci);

/// Adds a row of thin cells along the edges whose twist is not held.
Mesh with_edge_strips(Mesh mesh, const model::Panel& panel, const Layout& layout);

/// Cuts those rows out of the cells beside their lines, where these have room.
Mesh with_rows(Mesh mesh, const std::vector<Rows>& all);

}  // namespace floorfem::mesh
