// A deflection against its limit.
#pragma once

#include <vector>

#include "design/basis/check.hpp"
#include "design/basis/effects.hpp"
#include "design/basis/settings.hpp"

namespace floorfem::design {

/// Takes the camber off the longest span, and off the others by the square of their length.
std::vector<Deflection> less_camber(std::vector<Deflection> deflections, double camber);

/// The one that comes nearest to its limit. There is at least one.
int governing_deflection(const std::vector<Deflection>& deflections, const DeflectionLimit& limit);

/// Completes `check` for that one: its demand, limit, unit, place and last steps.
Check against_limit(Check check, const std::vector<Deflection>& deflections,
                    const DeflectionLimit& limit);

}  // namespace floorfem::design
