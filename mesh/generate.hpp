// From a floor to its mesh.
#pragma once

#include <vector>

#include "mesh/mesh.hpp"
#include "model/floor.hpp"

namespace floorfem::mesh {

/// How fine one panel's mesh is to be.
struct Fineness {
  /// No cell side is longer. A grid splits each stretch between its fixed lines into
  /// ceil(length / size) equal cells. An imported mesh is halved until it holds. Local
  /// refinement comes afterwards, and may cut a cell along its diagonal.
  double size = 0;
  /// Width of one row of thin cells along edges whose twist is not held, for the boundary layer
  /// of a shear-flexible plate. None where it is 0 or over a third of the cell beside the edge.
  double edge_strip = 0;
  /// Cells under point loads, point supports and point masses shrink to this many footprints,
  /// and grade outward from there. 0 leaves them alone.
  double spot_size = 0;
};

/// Meshes every panel so that ribs, line supports and supporting beams, and the ends of these
/// and of joints, fall on cell sides and corners. A rectangle whose lines all run along x or y
/// becomes a tensor grid; anything else goes through Gmsh. Congruent panels get congruent meshes.
/// Safe to call from several threads. Throws InputError, before memory is taken, past the limit
/// on freedoms.
Mesh generate(const model::Floor& floor, const std::vector<Fineness>& per_panel);

}  // namespace floorfem::mesh
