// From a floor to its mesh.
#pragma once

#include <vector>

#include "mesh/mesh.hpp"
#include "mesh/sizing/layout.hpp"
#include "model/floor.hpp"

namespace floorfem::mesh {

/// Meshes every panel so that ribs, line supports and supporting beams, and the ends of these
/// and of joints, fall on cell sides and corners. A rectangle whose lines all run along x or y
/// becomes a tensor grid; anything else goes through Gmsh. Congruent panels get congruent meshes.
/// Safe to call from several threads. Throws InputError, before memory is taken, past the limit
/// on freedoms.
Mesh generate(const model::Floor& floor, const std::vector<Fineness>& per_panel);

}  // namespace floorfem::mesh
