// Validation functions for span tables and dowels. README.md lists their arguments and names.
#pragma once

#include "validation/suite/computation.hpp"

namespace floorfem::validation {

Values span_table_values(const Request& request);
Values dowel_values(const Request& request);

}  // namespace floorfem::validation
