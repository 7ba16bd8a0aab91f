// The extremes that an engineer designs for, from a model's signed results.
#pragma once

#include <vector>

#include "analysis/loading.hpp"
#include "design/basis/effects.hpp"

namespace floorfem::analysis {

/// For each part: panel by panel, its layers and then its ribs. The plate's layers are left out
/// without `with_stacks`; their stresses are averaged by design/basis/averaging.hpp.
std::vector<design::PartEffects> part_extremes(const model::Floor& floor, const mesh::Mesh& mesh,
                                               const Loading& loading, bool with_stacks = true);

}  // namespace floorfem::analysis
