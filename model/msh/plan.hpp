// The plan that an imported mesh covers.
#pragma once

#include <algorithm>
#include <cstdint>
#include <unordered_map>

#include "model/msh/read_msh.hpp"

namespace floorfem::model {

inline int corner_count(const ImportedMesh::Cell& cell) {
  return cell.nodes.size() == 3 || cell.nodes.size() == 6 ? 3 : 4;
}

/// Names the side between two nodes, whichever way it runs.
inline std::uint64_t side_key(int a, int b) {
  return static_cast<std::uint64_t>(std::min(a, b)) << 32U | static_cast<unsigned>(std::max(a, b));
}

/// The mid-side node of each side that has one, by side_key.
using SideMiddles = std::unordered_map<std::uint64_t, int>;
SideMiddles side_middles(const ImportedMesh& mesh);

/// Adds the side through three nodes, less its end. A curved one becomes three straight ones
/// that pass through its middle and enclose the same area.
void append_side(Polygon& polygon, Point from, Point middle, Point to);

/// Finds the outline and the openings. Throws InputError unless the cells, which must be
/// anticlockwise, form one piece without overlaps or cracks.
MeshedPlan plan_of(ImportedMesh mesh);

}  // namespace floorfem::model
