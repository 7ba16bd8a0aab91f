// How fine the plate's mesh has to be.
#pragma once

#include "mesh/mesh.hpp"
#include "model/floor.hpp"

namespace floorfem::solver {

/// The cell size that keeps frequencies up to this one within 0.5 %, from the shortest wave that
/// any panel's layers can carry between its ribs.
double size_for_frequency(const model::Floor& floor, double frequency);

/// Whether cells of this size are fine enough, give or take the scatter of an unstructured mesh.
inline bool resolves(const model::Floor& floor, double size, double frequency) {
  constexpr double scatter = 1.1;
  return size <= scatter * size_for_frequency(floor, frequency);
}

/// The size for the spans and for the modes asked for, whose top frequency a coarse mesh estimates.
double default_plate_size(const model::Floor& floor);

/// The cell size that resolves the deflection of every span.
double size_for_spans(const model::Floor& floor);

/// The first and the last of floor.analysis.modes frequencies, on a coarse mesh. They err high.
model::Range pilot_frequencies(const model::Floor& floor);

/// With thin cells along free edges and graded ones at point loads.
mesh::Mesh plate_mesh(const model::Floor& floor, double size, int refinement);

/// Before any matrix is made: throws InputError if the equations on this mesh would pass a limit,
/// and OutOfMemory if they cannot fit into this machine.
void require_room_for(const model::Floor& floor, const mesh::Mesh& mesh);

}  // namespace floorfem::solver
