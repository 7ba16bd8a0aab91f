// The strength of a timber rib in a built-up section, in one ultimate combination.
#pragma once

#include <vector>

#include "design/basis/check.hpp"
#include "design/basis/effects.hpp"

namespace floorfem::design {

/// Bending with axial force, and shear. Lists in `findings` what lacks a strength.
std::vector<Check> rib_checks(const model::Member& rib, const PartEffects& part,
                              const Effects& effects, const Factors& factors, Findings& findings);

}  // namespace floorfem::design
