// The values of `push` and `creep`.
#pragma once

#include "validation/suite/computation.hpp"

namespace floorfem::validation {

/// "FACTOR.deflection" and "FACTOR.slip" for the whole factors on the way; "peak" and
/// "first_crack".
Values push_values(const Request& request);

/// For `case` alone, at each of `days` under it: "DAYS.deflection", "DAYS.hand", "DAYS.probe_mean",
/// "DAYS.growth" of that mean, and the last part's "DAYS.axial_force" and "DAYS.slip". With
/// `shape = "sine"` its even pressure becomes a half sine along x, with that peak.
Values creep_values(const Request& request);

}  // namespace floorfem::validation
