// The strength of timber ribs and of concrete in a built-up section, in one ultimate combination.
#pragma once

#include <vector>

#include "design/check.hpp"
#include "design/effects.hpp"

namespace floorfem::design {

// Each lists in `findings` what it cannot check for want of a strength.

/// Bending with axial force, and shear.
std::vector<Check> rib_checks(const model::Rib& rib, const PartEffects& part,
                              const Effects& effects, const Factors& factors, Findings& findings);

/// Compression, and tension up to cracking.
std::vector<Check> concrete_stress_checks(const materials::Material& concrete,
                                          const PartEffects& part, const Factors& factors,
                                          Findings& findings);

}  // namespace floorfem::design
