// The strength of a rib or a beam of wood: solid, built up, or with declared resistances.
#pragma once

#include <vector>

#include "design/basis/check.hpp"
#include "design/basis/member_at_work.hpp"

namespace floorfem::design {

/// Bending with axial force and sideways buckling, and shear. Lists in `findings` what lacks a
/// strength.
std::vector<Check> timber_member_checks(const MemberAtWork& member, Findings& findings);

}  // namespace floorfem::design
