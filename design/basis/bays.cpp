// Spans and overhangs from the places of the supports.
#include "design/basis/bays.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "model/plan.hpp"

namespace floorfem::design {

namespace {

void add_group_lines(const model::ImportedMesh& mesh, const std::string& name,
                     std::vector<model::Segment>& lines) {
  for (const model::ImportedMesh::Group& group : mesh.groups) {
    if (group.name != name) continue;
    for (const auto& [a, b] : group.edges) lines.push_back({mesh.nodes[a], mesh.nodes[b]});
    for (const int node : group.points) lines.push_back({mesh.nodes[node], mesh.nodes[node]});
  }
}

/// All that the floor rests on. A point is a line without length.
std::vector<model::Segment> bearing_lines(const model::Floor& floor) {
  std::vector<model::Segment> lines;
  for (const model::Member& beam : floor.beams) lines.push_back(beam.line);
  for (const model::Support& support : floor.supports) {
    if (support.vertical_stiffness == 0.0) continue;
    if (support.line) lines.push_back(*support.line);
    if (support.at) lines.push_back({*support.at, *support.at});
    for (const model::Panel& panel : floor.panels)
      if (panel.mesh) add_group_lines(*panel.mesh, support.group, lines);
  }
  return lines;
}

double distance_to_nearest(const std::vector<model::Segment>& lines, model::Point p) {
  double nearest = std::numeric_limits<double>::max();
  for (const model::Segment& line : lines) nearest = std::min(nearest, distance(line, p));
  return nearest;
}

}  // namespace

std::vector<Bay> bays_between(model::Range x, std::vector<double> supports) {
  std::sort(supports.begin(), supports.end());
  std::vector<Bay> bays;
  double reached = x.from;
  const auto extend = [&](double to, bool overhang) {
    to = to >= x.to - model::same_place ? x.to : to;
    if (to - reached <= model::same_place) return;
    bays.push_back({{reached, to}, (overhang ? 2 : 1) * (to - reached), overhang});
    reached = to;
  };
  extend(supports.front(), true);
  for (const double support : supports) extend(support, false);
  extend(x.to, true);
  return bays;
}

bool spans_along_x(const model::Floor& floor) {
  const model::Range y = bounds(floor).y;
  const std::vector<model::Segment> lines = bearing_lines(floor);
  return !lines.empty() && std::all_of(lines.begin(), lines.end(), [&](const model::Segment& line) {
    const model::Box box = model::bounds({line.from, line.to});
    return length(box.x) <= model::same_place && contains(box.y, y.from) && contains(box.y, y.to);
  });
}

std::vector<Bay> bays_of(const model::Floor& floor) {
  const model::Range x = bounds(floor).x;
  if (spans_along_x(floor)) {
    std::vector<double> places;
    for (const model::Segment& line : bearing_lines(floor)) places.push_back(line.from.x);
    return bays_between(x, places);
  }
  double farthest = 0;
  for (const FreePoint& point : grid_points(floor)) farthest = std::max(farthest, point.distance);
  return {{x, 2 * farthest}};
}

bool is_seat(const Bay& bay, const std::vector<Bay>& bays) {
  constexpr double seat_share = 0.1;  // its moment is then a hundredth of the span's
  return bay.overhang && std::any_of(bays.begin(), bays.end(), [&](const Bay& other) {
           return bay.span <= seat_share * other.span;
         });
}

bool is_simple_span(const model::Floor& floor) {
  if (!spans_along_x(floor)) return false;
  int holding_length = 0;
  for (const model::Support& support : floor.supports) {
    if (support.type == model::SupportType::clamped || support.rotational_stiffness > 0.0)
      return false;
    if (support.type == model::SupportType::pinned || support.horizontal_stiffness > 0.0)
      ++holding_length;
  }
  const std::vector<Bay> bays = bays_of(floor);
  const auto counts = [&](const Bay& bay) { return !is_seat(bay, bays); };
  return holding_length < 2 && std::count_if(bays.begin(), bays.end(), counts) == 1;
}

std::vector<FreePoint> grid_points(const model::Floor& floor) {
  constexpr int steps = 40;
  const std::vector<model::Segment> lines = bearing_lines(floor);
  std::vector<FreePoint> points;
  for (const model::Panel& panel : floor.panels) {
    for (const model::Point corner : panel.outline)
      points.push_back({corner, distance_to_nearest(lines, corner)});
    const auto [x, y] = model::bounds(panel.outline);
    for (int i = 0; i <= steps; ++i)
      for (int j = 0; j <= steps; ++j) {
        const model::Point p{x.from + length(x) * i / steps, y.from + length(y) * j / steps};
        if (contains(panel, p)) points.push_back({p, distance_to_nearest(lines, p)});
      }
  }
  return points;
}

}  // namespace floorfem::design
