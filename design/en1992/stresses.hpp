// The stresses in the concrete of a built-up section, in one ultimate combination.
#pragma once

#include <vector>

#include "design/basis/check.hpp"
#include "design/basis/effects.hpp"

namespace floorfem::design {

/// Compression, and tension up to cracking. Lists in `findings` what lacks a strength.
std::vector<Check> concrete_stress_checks(const materials::Material& concrete,
                                          const PartEffects& part, const Factors& factors,
                                          Findings& findings);

}  // namespace floorfem::design
