// The extremes that an engineer designs for, from a model's signed results.
#pragma once

#include <vector>

#include "design/basis/effects.hpp"
#include "solver/results.hpp"

namespace floorfem::analysis {

/// States of one floor that act together, such as the lasting and the passing loads. They are on
/// one mesh, but need not have the same stiffness. There is at least one.
using Superposition = std::vector<const solver::CaseResult*>;

/// For each part: panel by panel, its layers and then its ribs. The states are added point by
/// point first. The stresses in the plate's layers are then averaged by design/basis/averaging.hpp.
std::vector<design::PartEffects> part_extremes(const mesh::Mesh& mesh, const Superposition& states);

}  // namespace floorfem::analysis
