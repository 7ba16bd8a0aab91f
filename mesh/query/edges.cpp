// The cell sides that lie on a line, or on a physical group.
#include <algorithm>
#include <map>
#include <set>

#include "base/numbers.hpp"
#include "base/quad9.hpp"
#include "mesh/query/cell_map.hpp"
#include "mesh/query/locate.hpp"
#include "mesh/query/search.hpp"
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

std::vector<Edge> edges_on(const Mesh& mesh, const Index& index, int panel,
                           const model::Segment& line) {
  const auto is_on = [&](int node) {
    return distance(line, mesh.nodes[node]) <= model::same_place;
  };
  const auto along = [&](int node) { return station(line, mesh.nodes[node]); };
  SidesInOrder found;
  for (const int c : cells_near(mesh, index, model::bounds({line.from, line.to}), panel))
    for (int k = 0; k < 4; ++k)
      if (const Edge side = side_of(mesh.cells[c], k); std::ranges::all_of(side, is_on))
        found[along(side[1])] = turned_if(along(side[2]) < along(side[0]), side);
  std::vector<Edge> sides;
  sides.reserve(found.size());
  for (const auto& [at, side] : found) sides.push_back(side);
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

std::map<int, double> node_lengths(const Mesh& mesh, const std::vector<Edge>& edges) {
  std::map<int, double> lengths;
  for (const Edge& edge : edges)
    for (int i = 0; i < 3; ++i) lengths[edge[i]] += (i == 1 ? 4 : 1) * chord(mesh, edge) / 6;
  return lengths;
}

}  // namespace floorfem::mesh
