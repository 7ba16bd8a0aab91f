// Slip, section forces and stresses along the layered beam.
#pragma once

#include "solver/beam/model.hpp"
#include "solver/results.hpp"

namespace floorfem::solver {

/// At the four nodes of each element's cubic fields.
AlongSpan along_span(const model::Strip& strip, const BeamModel& beam,
                     const model::StripCase& load_case, const double* displacements);

/// For discrete connectors, the force is the largest in one that exists.
std::vector<PartExtremes> beam_extremes(const model::Strip& strip, const BeamModel& beam,
                                        const AlongSpan& along, const double* displacements);

}  // namespace floorfem::solver
