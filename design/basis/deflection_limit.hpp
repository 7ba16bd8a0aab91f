// A deflection against a share of its span.
#pragma once

#include <vector>
#include "design/basis/bays.hpp"
#include "design/basis/check.hpp"

namespace floorfem::design {

/// Completes `check` for the bay that comes nearest to its span / `ratio`: its demand, limit, unit
/// and last steps. `deflections` has one value for each bay.
Check against_span(Check check, const std::vector<double>& deflections,
                   const std::vector<Bay>& bays, double ratio);

}  // namespace floorfem::design
