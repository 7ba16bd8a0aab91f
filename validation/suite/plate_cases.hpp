// Benchmarks of laminates that need more than a model file can say.
#pragma once

#include "validation/suite/computation.hpp"

namespace floorfem::validation {

/// The first panel's stiffnesses per width: D11, D22, D66, S1 and S2.
Values laminate_values(const Request& request);

/// "deflection": Pagano's 100 w E2 h^3 / (q a^4) of a square panel under a double-sine load.
Values double_sine_values(const Request& request);

}  // namespace floorfem::validation
