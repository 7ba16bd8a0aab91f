// Finer meshes of the same plan. New nodes follow each cell's own map, so curved sides stay as
// they are.
#pragma once

#include <vector>

#include "mesh/mesh.hpp"
#include "model/floor.hpp"

namespace floorfem::mesh {

/// Every cell as four. Throws InputError, before memory is taken, past the limit on freedoms.
Mesh halved(const Mesh& mesh);

/// A corner node with a positive `reach` is marked. Each side with exactly one marked end is cut
/// at that distance from it, or in the middle if that is nearer, and the cells follow. One marked
/// node gets a ring of smaller cells, and a marked row a strip of thin ones.
Mesh split_around(const Mesh& mesh, std::vector<double> reach);

/// Nine-node quadrilaterals on panel 0. A straight-sided quadrilateral with a corner wider than
/// `widest` (radians) counts as two triangles. If there are triangles, or with `always_split`,
/// each triangle becomes three cells and each quadrilateral four.
Mesh quadrilaterals(const model::ImportedMesh& imported, double widest, bool always_split);

}  // namespace floorfem::mesh
