// The bending moment in the whole section of the layered beam.
#pragma once

#include <vector>

#include "model/strip.hpp"
#include "solver/results.hpp"

namespace floorfem::analysis {

/// At each of along.x, about the top of the floor, with sagging positive: the parts' own moments,
/// and those of their axial forces.
std::vector<double> section_moments(const model::Strip& strip, const solver::AlongSpan& along);

}  // namespace floorfem::analysis
