// The elastic strength of a steel rib or beam.
#pragma once

#include <vector>

#include "design/basis/check.hpp"
#include "design/basis/member_at_work.hpp"

namespace floorfem::design {

/// Bending with axial force and sideways buckling, and shear. Lists in `findings` what it leaves
/// out.
std::vector<Check> steel_member_checks(const MemberAtWork& member, Findings& findings);

/// Buckling curve c of EN 1993-1-1, 6.3.1.2, for a relative slenderness.
double buckling_phi(double lambda);
double buckling_factor(double lambda);

}  // namespace floorfem::design
