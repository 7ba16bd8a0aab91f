// How exact a mesh is, and how large it may be.
#pragma once

#include <algorithm>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "model/geometry/geometry.hpp"
#include "model/limits.hpp"

namespace floorfem::mesh {

/// Lines and corners closer than this share cell sides and nodes, so that coordinates rounded to
/// the millimetre leave no slivers: 1 mm, and less on a floor under 5 m across.
inline double snap_distance(const model::Box& floor) {
  return std::clamp(2e-4 * std::hypot(length(floor.x), length(floor.y)), model::same_place, 1e-3);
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
