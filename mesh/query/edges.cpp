// The cell sides that lie on a line, or on a physical group.
#include <algorithm>
#include <map>
#include <set>

#include "base/numbers.hpp"
#include "base/quad9.hpp"
#include "mesh/query/cell_map.hpp"
#include "mesh/query/locate.hpp"
#include "mesh/query/search.hpp"
#include "mesh/sizing/limits.hpp"
#include "model/msh/plan.hpp"

namespace floorfem::mesh {
namespace {

/// Start, middle and end of a side of an imported cell.
using Parabola = std::array<Point, 3>;

/// Where on the parabola `p` lies, from -1 to 1, if it does.
std::optional<double> parameter_on(const Parabola& curve, Point p) {
  const auto combine = [&](const std::array<double, 3>& weights) {
    return weights[0] * (curve[0] - p) + weights[1] * (curve[1] - p) + weights[2] * (curve[2] - p);
  };
  double t = 0;
  for (int iteration = 0; iteration < 12; ++iteration) {
    const Point tangent = combine(quad9::line_slope(t));
    t = std::clamp(t - dot(combine(quad9::line_shape(t)), tangent) / dot(tangent, tangent), -1.0,
                   1.0);
  }
  if (norm(combine(quad9::line_shape(t))) <= model::same_place) return t;
  return std::nullopt;
}

/// Sides by their distance along what they lie on. Both cells at a side give the same distance.
using SidesInOrder = std::map<double, Edge>;

Edge turned_if(bool backward, Edge side) {
  if (backward) std::swap(side[0], side[2]);
  return side;
}

SidesInOrder sides_on_curve(const Mesh& mesh, const Index& index, int panel,
                            const Parabola& curve) {
  SidesInOrder found;
  for (const int cell : cells_near(mesh, index, model::bounds({curve.begin(), curve.end()}), panel))
    for (int k = 0; k < 4; ++k) {
      const Edge side = side_of(mesh.cells[cell], k);
      const auto centre = parameter_on(curve, mesh.nodes[side[1]]);
      if (!centre) continue;
      const auto from = parameter_on(curve, mesh.nodes[side[0]]);
      const auto to = parameter_on(curve, mesh.nodes[side[2]]);
      if (from && to) found[*centre] = turned_if(*to < *from, side);
    }
  return found;
}

}  // namespace

// A line may have been snapped to sides a little off it. Among sides that close, as in a row of
// very thin cells, only the nearest counts.
std::vector<Edge> edges_on(const Mesh& mesh, const Index& index, int panel,
                           const model::Segment& line) {
  const double slack = 2 * snap_distance(index.box);
  const Point along = direction(line);
  const auto offset = [&](int node) { return cross(along, mesh.nodes[node] - line.from); };
  std::map<int, Edge> near;
  std::set<int> beaten;
  for (const int c : cells_near(mesh, index, model::bounds({line.from, line.to}), panel))
    for (int k = 0; k < 4; ++k) {
      const Edge side = side_of(mesh.cells[c], k);
      if (std::ranges::any_of(side, [&](int node) { return std::abs(offset(node)) > slack; }))
        continue;
      const Point step = mesh.nodes[side[2]] - mesh.nodes[side[0]];
      const double s = station(line, mesh.nodes[side[1]]);
      if (s < 0 || s > length(line) || std::abs(cross(along, step)) > 0.1 * norm(step)) continue;
      near[side[1]] = turned_if(dot(step, along) < 0, side);
      const int opposite = side_of(mesh.cells[c], (k + 2) % 4)[1];
      if (std::pair(std::abs(offset(opposite)), opposite) <
          std::pair(std::abs(offset(side[1])), side[1]))
        beaten.insert(side[1]);
    }

  std::vector<std::pair<double, Edge>> ordered;
  for (const auto& [centre, side] : near)
    if (!beaten.contains(centre)) ordered.emplace_back(station(line, mesh.nodes[centre]), side);
  std::sort(ordered.begin(), ordered.end());

  // Sides that fan out from a node at a sharp angle cover the same stretch: keep the nearer.
  std::vector<Edge> sides;
  for (const auto& [s, side] : ordered) {
    const bool overlaps =
        !sides.empty() && (sides.back()[0] == side[0] || sides.back()[2] == side[2] ||
                           s < station(line, mesh.nodes[sides.back()[2]]));
    if (!overlaps) {
      sides.push_back(side);
    } else if (std::abs(offset(side[1])) < std::abs(offset(sides.back()[1]))) {
      sides.back() = side;
    }
  }
  return sides;
}

std::vector<Edge> edges_of(const Mesh& mesh, const Index& index, int panel,
                           const model::ImportedMesh& imported,
                           const model::ImportedMesh::Group& group) {
  const model::SideMiddles middles = model::side_middles(imported);
  std::vector<Edge> sides;
  std::set<int> listed;
  for (const auto& [a, b] : group.edges) {
    const Point from = imported.nodes[a];
    const Point to = imported.nodes[b];
    const auto middle = middles.find(model::side_key(a, b));
    const Point centre =
        middle == middles.end() ? 0.5 * (from + to) : imported.nodes[middle->second];
    const SidesInOrder found = sides_on_curve(mesh, index, panel, {from, centre, to});
    if (found.empty())
      throw InputError(
          fmt::format("{}: group \"{}\" does not follow the sides of the cells at ({:.6g}, {:.6g}) "
                      "m; embed its curve in the surface and mesh again",
                      imported.file, group.name, centre.x, centre.y));
    for (const auto& [t, side] : found)
      if (listed.insert(side[1]).second) sides.push_back(side);
  }
  return sides;
}

}  // namespace floorfem::mesh
