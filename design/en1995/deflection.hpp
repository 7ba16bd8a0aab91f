// Instantaneous and final deflection.
#pragma once

#include <optional>
#include <vector>

#include "design/basis/deflection_limit.hpp"

namespace floorfem::design {

/// Each has the same spans, and at least one.
struct SpanDeflections {
  std::vector<Deflection> characteristic, frequent, quasi_permanent;
  std::vector<Deflection> final;  ///< where a model gave it with effective moduli; else empty
};

/// EN 1995-1-1, 2.2.3 and 7.2. Without `final`, all its parts creep by k_def; without that too,
/// there is no final deflection.
std::vector<Check> deflection_checks(const SpanDeflections& deflections,
                                     std::optional<double> k_def, const DeflectionLimits& limits);

}  // namespace floorfem::design
