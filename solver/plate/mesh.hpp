// How fine the plate's mesh has to be.
#pragma once

#include "mesh/mesh.hpp"
#include "model/floor.hpp"

namespace floorfem::solver {

/// The cell size that keeps frequencies up to this one within 0.5 %, from the shortest wave that
/// any panel's layers can carry between its ribs.
double size_for_frequency(const model::Floor& floor, double frequency);

/// The size for the spans and for the modes asked for, whose top frequency a coarse mesh estimates.
double default_plate_size(const model::Floor& floor);

/// With thin cells along free edges and graded ones at point loads.
mesh::Mesh plate_mesh(const model::Floor& floor, double size, int refinement);

}  // namespace floorfem::solver
