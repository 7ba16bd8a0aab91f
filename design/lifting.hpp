// Lifting a precast element: where the anchors go, and the forces in them.
#pragma once

#include "design/check.hpp"
#include "design/composite_details.hpp"
#include "design/factors.hpp"

namespace floorfem::design {

/// Each panel is one element.
void check_lifting(const model::Floor& floor, const Lifting& lifting, const Factors& factors,
                   Findings& findings);

}  // namespace floorfem::design
