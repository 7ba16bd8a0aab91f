// Finer meshes of the same plan.
#pragma once

#include "mesh/mesh.hpp"

namespace floorfem::mesh {

/// Every cell as four. New nodes follow the cell's own map, so curved sides stay as they are.
/// Throws InputError, before memory is taken, past the limit on freedoms.
Mesh halved(const Mesh& mesh);

}  // namespace floorfem::mesh
