// A test's load-deflection curve, as a load case for each of some of its steps.
#pragma once

#include "validation/comparison/placement.hpp"

namespace floorfem::validation {

/// Where one gauge was read at several loads of a case, each load that is kept names a case of its
/// own.
void split_curves(const model::Floor& floor, Placement& placement);

/// Adds those cases. A floor that gets any is solved as nonlinear.
void add_curve_cases(const Measurements& placed, model::Floor& floor);

}  // namespace floorfem::validation
