// A mode's shape, from its amplitude in every channel.
#pragma once

#include "validation/identification/identify.hpp"
#include "validation/identification/selection.hpp"

namespace floorfem::validation {

/// Sets that share points are joined. Empty if fewer than two named points have one scale.
std::vector<ShapeEstimate> shape_of(const FittedPole& mode);

}  // namespace floorfem::validation
