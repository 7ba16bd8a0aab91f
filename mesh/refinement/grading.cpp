// Marks the nodes around which cells are to be split.
#include "mesh/refinement/grading.hpp"

#include <algorithm>
#include <limits>

#include "base/numbers.hpp"
#include "mesh/query/cell_map.hpp"
#include "mesh/query/search.hpp"
#include "mesh/refinement/refine.hpp"

namespace floorfem::mesh {
namespace {

/// The corners to mark so that the cell at `place` shrinks: the one that the place lies at, or
/// else the nearest and its opposite, which quarters the cell. None if it is small enough.
std::vector<int> corners_to_mark(const Mesh& mesh, const Place& place, const Focus& focus) {
  const Cell& cell = mesh.cells[place.cell];
  constexpr double rounding = 1e-7;
  constexpr double at_a_corner = 0.7;  // in both natural coordinates
  constexpr double share_of_footprint = 0.75;
  const bool right = place.r > rounding;
  const int k = place.s > rounding ? (right ? 2 : 3) : (right ? 1 : 0);
  if (std::min(std::abs(place.r), std::abs(place.s)) < at_a_corner) {
    if (longest_side(mesh, cell) <= focus.size * (1 + rounding)) return {};
    return {cell.nodes[k], cell.nodes[(k + 2) % 4]};
  }
  // The cells around a node lie on both sides of it, so a footprint spans two of them.
  const double size =
      focus.width > 0 ? std::min(focus.size, share_of_footprint * focus.width) : focus.size;
  const double longer =
      std::max(chord(mesh, side_of(cell, k)), chord(mesh, side_of(cell, (k + 3) % 4)));
  if (longer <= size * (1 + rounding)) return {};
  return {cell.nodes[k]};
}

/// A side with both ends marked would not be cut, so such a corner waits for the next round.
bool has_marked_neighbour(const Mesh& mesh, const Index& index, const std::vector<double>& reach,
                          int node) {
  const Point p = mesh.nodes[node];
  for (const int c : cells_near(mesh, index, {{p.x, p.x}, {p.y, p.y}})) {
    const auto& nodes = mesh.cells[c].nodes;
    for (int k = 0; k < 4; ++k)
      if (nodes[k] == node && (reach[nodes[(k + 1) % 4]] > 0 || reach[nodes[(k + 3) % 4]] > 0))
        return true;
  }
  return false;
}

/// The corner nodes of the boundary sides whose twist is not held.
std::vector<bool> free_edge_nodes(const Mesh& mesh, const model::Panel& panel,
                                  const Layout& layout) {
  std::vector<int> uses(mesh.nodes.size());
  for (const Cell& cell : mesh.cells)
    for (int k = 0; k < 4; ++k) ++uses[side_of(cell, k)[1]];
  const Index index = make_index(mesh);
  for (const model::Segment& line : layout.held)
    for (const Edge& side : edges_on(mesh, index, 0, line)) uses[side[1]] = 0;
  if (panel.mesh)
    for (const auto* group : layout.held_groups)
      for (const Edge& side : edges_of(mesh, index, 0, *panel.mesh, *group)) uses[side[1]] = 0;

  std::vector<bool> is_free(mesh.nodes.size());
  for (const Cell& cell : mesh.cells)
    for (int k = 0; k < 4; ++k)
      if (const Edge side = side_of(cell, k); uses[side[1]] == 1)
        is_free[side[0]] = is_free[side[2]] = true;
  return is_free;
}

/// At each of these nodes, the shortest cell side that leads away from them; 0 if there is none.
std::vector<double> depths_beside(const Mesh& mesh, const std::vector<bool>& on_line) {
  std::vector<double> depth(mesh.nodes.size());
  for (const Cell& cell : mesh.cells)
    for (int k = 0; k < 4; ++k) {
      const Edge side = side_of(cell, k);
      if (on_line[side[0]] == on_line[side[2]]) continue;
      double& at_line = depth[side[on_line[side[0]] ? 0 : 2]];
      at_line = at_line == 0 ? chord(mesh, side) : std::min(at_line, chord(mesh, side));
    }
  return depth;
}

/// Once there is a strip it runs on through somewhat smaller cells, since each stop costs cells.
constexpr double room_for_strip = 1.5;

}  // namespace

Mesh graded(Mesh mesh, const std::vector<Focus>& foci) {
  constexpr int most_rounds = 16;
  for (int round = 0; round < most_rounds && !foci.empty(); ++round) {
    const Index index = make_index(mesh);
    std::vector<double> reach(mesh.nodes.size());
    bool any = false;
    for (const Focus& focus : foci)
      for (const Place& place : places_of(mesh, index, focus.at))
        for (const int node : corners_to_mark(mesh, place, focus)) {
          if (has_marked_neighbour(mesh, index, reach, node)) continue;
          reach[node] = std::numeric_limits<double>::max();
          any = true;
        }
    if (!any) break;
    mesh = split_around(mesh, std::move(reach));
  }
  return mesh;
}

Mesh with_edge_strips(Mesh mesh, const model::Panel& panel, const Layout& layout) {
  const double strip = layout.fineness.edge_strip;
  if (strip <= 0 || 3 * strip > layout.fineness.size) return mesh;
  const std::vector<bool> is_free = free_edge_nodes(mesh, panel, layout);

  const std::vector<double> depth = depths_beside(mesh, is_free);
  if (std::ranges::max(depth) < 3 * strip) return mesh;

  std::vector<double> reach(mesh.nodes.size());
  for (int node = 0; node < count(mesh.nodes); ++node)
    if (is_free[node] && (depth[node] == 0 || depth[node] > room_for_strip * strip))
      reach[node] = strip;
  return split_around(mesh, std::move(reach));
}

Mesh with_rows(Mesh mesh, const std::vector<Rows>& all) {
  for (size_t round = 0;; ++round) {
    if (std::ranges::none_of(all, [&](const Rows& rows) { return round < rows.reaches.size(); }))
      return mesh;
    const Index index = make_index(mesh);
    std::vector<double> reach(mesh.nodes.size());
    std::vector<bool> on_line(mesh.nodes.size());
    for (const auto& [line, reaches] : all)
      for (const Edge& side :
           round < reaches.size() ? edges_on(mesh, index, 0, line) : std::vector<Edge>{})
        for (const int node : {side[0], side[2]}) {
          reach[node] = reaches[round];
          on_line[node] = true;
        }
    const std::vector<double> depth = depths_beside(mesh, on_line);
    for (int node = 0; node < count(mesh.nodes); ++node)
      if (depth[node] > 0 && depth[node] <= room_for_strip * reach[node]) reach[node] = 0;
    mesh = split_around(mesh, std::move(reach));
  }
}

}  // namespace floorfem::mesh
