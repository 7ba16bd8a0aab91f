// The extremes of the forces along ribs, beams and the parts of a strip.
#pragma once

#include <functional>

#include "analysis/loading.hpp"
#include "design/basis/effects.hpp"

namespace floorfem::analysis {

using PartOfCase = std::function<const model::PartForces&(const solver::CaseResult&)>;

design::PartEffects member_extremes(const Loading& loading, const PartOfCase& part_of);

/// Every state is of a strip.
design::WholeSection whole_extremes(const Loading& loading);

}  // namespace floorfem::analysis
