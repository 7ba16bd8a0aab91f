// The footfall guides' rules on the figures of their own examples.
#pragma once

#include "validation/suite/computation.hpp"

namespace floorfem::validation {

/// One point's response by the [response] table of the model, for `modes` that are given as
/// "Hz modal-mass ordinate; ...". `mass_unit` is the modal masses', and `pace` fixes a footstep's.
/// The names are `resonant.` or `transient.`, and then `factor`, `pace`, `peak`, `equivalent_peak`
/// or `weighted_peak`; `harmonics.N`; `impulse` and `band`; and `simplified`.
Values walked_modes_values(const Request& request);

/// The plate's `factor` and `pace` at the worst point.
Values footfall_values(const Request& request);

/// Single formulas, whichever of these arguments are given: `gain` from `weighting` and
/// `frequency`; `harmonics.N` from `contact`; `span` from `rule`, `EI` and `mass`; `peak` from
/// `accelerance`, `frequency` and `damping`.
Values vibration_formula_values(const Request& request);

}  // namespace floorfem::validation
