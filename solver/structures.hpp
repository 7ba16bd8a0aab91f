// The beam and the plate, each ready to be solved in any way.
#pragma once

#include "model/strip.hpp"
#include "solver/beam/model.hpp"
#include "solver/nonlinear/structure.hpp"

namespace floorfem::solver {

/// Its mesh, its mass, and its cases with their names and loads.
Result blank_result(const model::Strip& strip, const BeamModel& beam);

/// Supports that may let go do so in these. With `cracking`, the beam's concrete cracks.
Structure beam_structure(model::Strip given, std::vector<double> stations, bool cracking);
Structure plate_structure(model::Floor given, const mesh::Mesh& mesh, double cell_size);

/// The floor's own weight on what carries it while the concrete is wet, on the same mesh.
CaseResult wet_case(const model::Strip& strip, std::vector<double> stations, Detail detail);
CaseResult wet_case(const model::Floor& floor, const mesh::Mesh& mesh, double cell_size,
                    Detail detail);

}  // namespace floorfem::solver
