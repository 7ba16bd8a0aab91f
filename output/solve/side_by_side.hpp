// The same quantities from the three models, in the units that engineers read.
#pragma once

#include "analysis/solution.hpp"
#include "output/formats/table.hpp"

namespace floorfem::output {

// In both tables each model stands beside the simplest that ran, with the difference in per cent.
// A row of one cell is the heading of a load case.

/// First frequency and mass; for each case, deflections and the reaction.
TextTable side_by_side(const analysis::Solution& solution, const model::Floor& floor);

/// For each case, the extreme stresses in each part, slip and connector force.
TextTable stresses_side_by_side(const analysis::Solution& solution, const model::Floor& floor);

/// Why the plate's stresses stand apart in that table.
inline constexpr const char* stress_basis =
    "The plate gives local peaks, and principal stresses in isotropic layers. The other models "
    "give means over the width.";

}  // namespace floorfem::output
