// Lays points over rooms, and finds the edges that nothing holds.
#include "solver/dynamics/spots.hpp"

#include <algorithm>

#include "base/numbers.hpp"
#include "model/plan.hpp"

namespace floorfem::solver {
namespace {

/// Small beside the half-wave of any mode that walking excites.
constexpr double edge_step = 0.2;

int steps_along(double extent, double step) {
  return static_cast<int>(std::clamp(std::ceil(extent / step - 1e-6), 1.0, 2000.0));
}

std::vector<model::Segment> free_edges(const model::Floor& floor) {
  // A floor that ends this near a wall or a beam ends on it.
  constexpr double seat = 0.2, just_beside = 0.03;
  std::vector<model::Segment> holding, free;
  for (const model::Support& support : floor.supports)
    if (support.line) holding.push_back(*support.line);
  for (const model::Member& beam : floor.beams)
    if (beam.under_deck) holding.push_back(beam.line);
  for (const model::Panel& panel : floor.panels)
    for (const model::Segment& edge : edges(panel)) {
      const int steps = steps_along(length(edge), edge_step);
      const model::Point aside = just_beside * left_of(direction(edge));
      for (int i = 0; i < steps; ++i) {
        const auto along = [&](double share) {
          return point_at(edge, length(edge) * (i + share) / steps);
        };
        const model::Point at = along(0.5);
        const auto holds = [&](const model::Segment& line) { return distance(line, at) <= seat; };
        if (std::ranges::any_of(holding, holds) ||
            (panels_at(floor, at + aside) > 0 && panels_at(floor, at - aside) > 0))
          continue;
        if (i > 0 && !free.empty() && free.back().to == along(0))
          free.back().to = along(1);
        else
          free.push_back({along(0), along(1)});
      }
    }
  return free;
}

}  // namespace

Spots node_spots(const mesh::Mesh& mesh) {
  Spots spots(mesh.nodes.size());
  for (int i = 0; i < count(spots); ++i) spots[i] = {mesh.nodes[i], {{i, 1}}};
  return spots;
}

Spots spots_at(const mesh::Mesh& mesh, const std::vector<model::Point>& points) {
  if (points.empty()) return {};
  std::vector<std::vector<NodeWeight>> weights = weights_at(mesh, points);
  Spots spots;
  for (int i = 0; i < count(points); ++i)
    if (!weights[i].empty()) spots.push_back({points[i], std::move(weights[i])});
  return spots;
}

Spots spread_over(const mesh::Mesh& mesh, const model::Polygon& region, int number) {
  const model::Box box = bounds(region);
  const double step = std::sqrt(area(region) / number);
  const int nx = steps_along(length(box.x), step), ny = steps_along(length(box.y), step);
  std::vector<model::Point> points;
  for (int i = 0; i < nx; ++i)
    for (int j = 0; j < ny; ++j)
      if (const model::Point at{std::lerp(box.x.from, box.x.to, (i + 0.5) / nx),
                                std::lerp(box.y.from, box.y.to, (j + 0.5) / ny)};
          contains(region, at))
        points.push_back(at);
  return spots_at(mesh, points);
}

Spots spots_in(const mesh::Mesh& mesh, const model::Polygon& region) {
  constexpr int between_nodes = 100;
  Spots spots = spread_over(mesh, region, between_nodes);
  for (int i = 0; i < count(mesh.nodes); ++i)
    if (contains(region, mesh.nodes[i])) spots.push_back({mesh.nodes[i], {{i, 1}}});
  std::vector<model::Point> around;
  for (const model::Segment& side : sides(region))
    for (int steps = steps_along(length(side), edge_step), i = 0; i < steps; ++i)
      around.push_back(point_at(side, length(side) * i / steps));
  for (Spot& spot : spots_at(mesh, around)) spots.push_back(std::move(spot));
  return spots;
}

std::vector<int> nodes_off_free_edges(const model::Floor& floor, const mesh::Mesh& mesh,
                                      double margin) {
  const std::vector<model::Segment> free = free_edges(floor);
  if (free.empty()) return {};
  std::vector<double> apart(mesh.nodes.size(), 2 * margin);
  for (int i = 0; i < count(apart); ++i)
    for (const model::Segment& edge : free)
      apart[i] = std::min(apart[i], distance(edge, mesh.nodes[i]));
  const double least = std::ranges::max(apart) / 2;
  std::vector<int> nodes;
  for (int i = 0; i < count(apart); ++i)
    if (apart[i] >= least - model::same_place) nodes.push_back(i);
  return nodes;
}

double longest_extent(const model::Polygon& outline, const std::vector<model::Point>& corners) {
  const model::Point along = direction(std::ranges::max(
      sides(outline), {}, [](const model::Segment& side) { return length(side); }));
  return std::max(length(model::extent_along({.outline = corners}, along)),
                  length(model::extent_along({.outline = corners}, left_of(along))));
}

}  // namespace floorfem::solver
