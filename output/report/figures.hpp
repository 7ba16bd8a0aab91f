// Meshes and the values on them, thinned and packed so that a report stays small.
#pragma once

#include <vector>

#include "output/formats/json.hpp"
#include "solver/results.hpp"

namespace floorfem::output {

/// Values at the nodes of a plate's mesh, to be drawn in plan.
Json plan_map_json(const mesh::Mesh& mesh, const std::vector<solver::Field>& fields);

/// The outer faces of the body, and its first modes scaled to a largest displacement of 1.
Json mode_shapes_json(const solver::Result& result);

}  // namespace floorfem::output
