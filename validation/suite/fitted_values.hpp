// A case that first fits its model to a measurement file.
#pragma once

#include "validation/suite/computation.hpp"

namespace floorfem::validation {

/// Arguments: `measured`, a file; `modes`, how many of its modes to fit to; `fit`, as --fit; and
/// `then`, a change as for --set. Gives the values of `solve` for the fitted model, and under
/// "then." for that model with the change.
Values fitted_values(const Request& request);

}  // namespace floorfem::validation
