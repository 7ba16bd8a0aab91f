// Slip, section forces and stresses along the layered beam.
#pragma once

#include "solver/beam/model.hpp"
#include "solver/results.hpp"

namespace floorfem::solver {

/// AlongSpan has the four nodes of each element's cubic fields.
inline constexpr int points_per_element = 4;

/// Gives the result `along_span`, `members` and `whole`.
void add_beam_forces(const model::Strip& strip, const BeamModel& beam,
                     const model::StripCase& load_case, const double* displacements,
                     CaseResult& result);

}  // namespace floorfem::solver
