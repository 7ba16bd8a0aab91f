// How fine and how large a mesh may be.
#pragma once

#include <algorithm>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "model/geometry/geometry.hpp"
#include "model/limits.hpp"

namespace floorfem::mesh {

/// The finest detail that cells are graded toward: 1 mm, and less on a floor under 5 m across. It
/// bounds the sizes that are asked for, and never moves a line or a corner.
inline double finest_detail(const model::Box& floor) {
  constexpr double share_of_floor = 2e-4, at_most = 1e-3;
  return std::clamp(share_of_floor * std::hypot(length(floor.x), length(floor.y)),
                    model::same_place, at_most);
}

/// Refuses a mesh that would pass the limit even with the fewest freedoms: a cell brings four
/// nodes, and a node at least three freedoms.
inline void check_cell_count(double cells) {
  if (12 * cells > model::limits::freedoms)
    throw InputError(
        fmt::format("the plate mesh would have at least {:.0f} freedoms, and the limit is {}; give "
                    "a larger mesh_size in [analysis], or ask for fewer modes",
                    12 * cells, model::limits::freedoms),
        "limit");
}

}  // namespace floorfem::mesh
