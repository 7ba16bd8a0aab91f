// A deflection against a share of its span.
#pragma once

#include <vector>

#include "design/basis/bays.hpp"
#include "design/basis/check.hpp"

namespace floorfem::design {

/// The bay whose deflection is the largest share of its span. Seats do not count.
int governing_bay(const std::vector<double>& deflections, const std::vector<Bay>& bays);

/// Completes `check` for that bay, against its span / `ratio`: its demand, limit, unit
/// and last steps. `deflections` has one value for each bay.
Check against_span(Check check, const std::vector<double>& deflections,
                   const std::vector<Bay>& bays, double ratio);

}  // namespace floorfem::design
