// Lifting a precast element: where the anchors go, and the forces in them.
#pragma once

#include "design/basis/check.hpp"
#include "design/basis/composite_details.hpp"
#include "design/basis/factors.hpp"

namespace floorfem::design {

/// Each panel is one element.
void check_lifting(const model::Floor& floor, const Lifting& lifting, const Factors& factors,
                   Findings& findings);

}  // namespace floorfem::design
