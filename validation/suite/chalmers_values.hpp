// The final deflection as appendix A of Chalmers thesis 2015:43 calculates it, slips included.
#pragma once

#include "validation/suite/computation.hpp"

namespace floorfem::validation {

/// The values of check_values; the same again, led by "slipped.", with the thesis's slips; and on
/// request "longest_span" and "slipped.longest_span". The model is one slab on one set of ribs.
Values chalmers_values(const Request& request);

}  // namespace floorfem::validation
