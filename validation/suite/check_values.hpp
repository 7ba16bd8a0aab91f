// The validation function `check`: all that `floorfem check` finds, as named numbers.
#pragma once

#include "validation/suite/computation.hpp"

namespace floorfem::validation {

Values check_values(const Request& request);

}  // namespace floorfem::validation
