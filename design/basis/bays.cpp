// Cuts the plan along every support that the floor runs over, and joins again the cells that no
// support parts.
#include "design/basis/bays.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

#include "base/numbers.hpp"
#include "design/basis/bearing_lines.hpp"
#include "model/frame.hpp"
#include "model/plan.hpp"
#include "model/turn.hpp"

namespace floorfem::design {

namespace {

using model::Point;
using model::Polygon;
using model::Segment;

/// The floor may run on so far past a support and only be seated on it.
constexpr double longest_seat = 0.15;
constexpr double least_bay_area = 1e-4;

struct PlanView {
  const model::Floor& floor;
  std::vector<BearingLine> lines;
  Point axis;  ///< of the rows of columns
};

/// An opening changes no bay.
int panel_under(const model::Floor& floor, Point p) {
  for (int i = 0; i < count(floor.panels); ++i)
    if (contains(floor.panels[i].outline, p)) return i;
  return -1;
}

double outline_area(const model::Floor& floor, const Polygon& cell) {
  double sum = 0;
  for (const model::Panel& panel : floor.panels) sum += area(clip(panel.outline, cell));
  return sum;
}

bool runs_over(const model::Floor& floor, Point p, Point across, double width) {
  const Point side = (longest_seat + width / 2 + model::same_place * 10) * across;
  return panel_under(floor, p + side) >= 0 && panel_under(floor, p - side) >= 0;
}

/// For each panel, the lowest one that it is in one piece with.
std::vector<int> pieces_of(const model::Floor& floor) {
  std::vector<int> piece(floor.panels.size());
  std::iota(piece.begin(), piece.end(), 0);
  for (int a = 0; a < count(piece); ++a)
    for (int b = 0; b < a; ++b)
      if (piece[a] != piece[b] && !common_edges(floor.panels[a], floor.panels[b]).empty())
        std::ranges::replace(piece, int{piece[a]}, int{piece[b]});
  return piece;
}

/// Whether the floor ends at this wall, and another piece of it lies beyond a gap.
bool faces_another_piece(const model::Floor& floor, const std::vector<int>& pieces,
                         const BearingLine& wall) {
  const Point middle = point_at(wall.line, length(wall.line) / 2);
  for (const double side : {1.0, -1.0}) {
    const Point inward = side * left_of(direction(wall.line));
    const int own = panel_under(floor, middle + (2 * longest_seat + wall.width / 2) * inward);
    for (int p = 0; own >= 0 && p < count(pieces); ++p)
      if (pieces[p] != pieces[own] &&
          extent_along(floor.panels[p], inward).to <= dot(middle, inward) + model::same_place)
        return true;
  }
  return false;
}

/// The stretches that part one bay from another. A row of columns does so from edge to edge.
std::vector<Segment> dividers_of(const PlanView& plan, double reach) {
  std::vector<Segment> dividers;
  const std::vector<int> pieces = pieces_of(plan.floor);
  for (const BearingLine& bearing : plan.lines) {
    const Segment& line = bearing.line;
    if (!is_column(bearing) && faces_another_piece(plan.floor, pieces, bearing)) {
      dividers.push_back(line);
      continue;
    }
    if (!is_column(bearing)) {
      constexpr int tries = 20;
      for (int i = 0; i < tries; ++i)
        if (runs_over(plan.floor, point_at(line, (i + 0.5) / tries * length(line)),
                      left_of(direction(line)), bearing.width)) {
          dividers.push_back(line);
          break;
        }
      continue;
    }
    for (const Point along : {plan.axis, left_of(plan.axis)})
      if (runs_over(plan.floor, line.from, left_of(along), bearing.width))
        dividers.push_back({line.from - reach * along, line.from + reach * along});
  }
  // Each line can double the cells, so of very many the longest must do.
  constexpr size_t most_lines = 400;
  std::ranges::stable_sort(dividers, std::greater(),
                           [](const Segment& line) { return length(line); });
  dividers.resize(std::min(dividers.size(), most_lines));
  return dividers;
}

/// Only a cell that the divider itself runs through is cut.
std::vector<Polygon> cells_of(const model::Floor& floor, const Polygon& whole,
                              const std::vector<Segment>& dividers) {
  std::vector<Polygon> cells{whole};
  for (const Segment& line : dividers)
    for (int c = count(cells) - 1; c >= 0; --c) {
      const Polygon left = left_part(cells[c], line),
                    right = left_part(cells[c], {line.to, line.from});
      if (area(left) < least_bay_area || area(right) < least_bay_area) continue;
      if (std::ranges::none_of(sides(left), [&](const Segment& side) {
            return length(side) > model::same_place && shared_stretch(line, side);
          }))
        continue;
      cells[c] = left;
      cells.push_back(right);
    }
  std::erase_if(cells,
                [&](const Polygon& cell) { return outline_area(floor, cell) < least_bay_area; });
  return cells;
}

/// Whether the floor passes from one cell to the other mostly without a support between them.
bool flows_into(const model::Floor& floor, const Polygon& a, const Polygon& b,
                const std::vector<Segment>& dividers) {
  constexpr int tries = 21;
  int open = 0, parted = 0;
  for (const Segment& side : sides(a))
    for (const Segment& other : sides(b)) {
      if (std::min(length(side), length(other)) <= model::same_place) continue;
      const std::optional<model::Range> shared = shared_stretch(side, other);
      for (int i = 0; shared && i < tries; ++i) {
        const Point p = point_at(side, std::lerp(shared->from, shared->to, (i + 0.5) / tries));
        if (panel_under(floor, p) < 0) continue;
        ++(std::ranges::any_of(
               dividers,
               [&](const Segment& line) { return distance(line, p) <= 2 * model::same_place; })
               ? parted
               : open);
      }
    }
  return open > 2 * parted;
}

std::vector<Bay> joined_cells(const model::Floor& floor, const std::vector<Polygon>& cells,
                              const std::vector<Segment>& dividers) {
  std::vector<int> group(cells.size());
  std::iota(group.begin(), group.end(), 0);
  for (int a = 0; a < count(cells); ++a)
    for (int b = 0; b < a; ++b)
      if (group[a] != group[b] && flows_into(floor, cells[a], cells[b], dividers))
        std::ranges::replace(group, int{group[a]}, int{group[b]});
  std::vector<Bay> bays(cells.size());
  for (int c = 0; c < count(cells); ++c) {
    bays[group[c]].cells.push_back(cells[c]);
    bays[group[c]].area += outline_area(floor, cells[c]);
  }
  std::erase_if(bays, [](const Bay& bay) { return bay.cells.empty(); });
  return bays;
}

/// From a column, the larger of the distances along and across its rows.
double distance_from(const PlanView& plan, const BearingLine& bearing, Point p) {
  if (!is_column(bearing)) return distance(bearing.line, p);
  const Point offset = in_axes(p - bearing.line.from, plan.axis);
  return std::max(std::abs(offset.x), std::abs(offset.y));
}

const BearingLine& nearest_line(const PlanView& plan, Point p) {
  return *std::ranges::min_element(
      plan.lines, {}, [&](const BearingLine& bearing) { return distance_from(plan, bearing, p); });
}

double clearance(const PlanView& plan, Point p) {
  return distance_from(plan, nearest_line(plan, p), p);
}

/// Walks away from the nearest support, or along a ridge, in ever shorter steps.
Point furthest_near(const PlanView& plan, const Bay& bay, Point p, double step) {
  constexpr double exact_enough = 1e-9;
  for (double best = clearance(plan, p); step > exact_enough;) {
    const Point from = p, away = p - nearest_on(nearest_line(plan, p).line, p);
    const Point out = norm(away) > 0 ? unit(away) : plan.axis;
    for (const Point way :
         {out, plan.axis, -1 * plan.axis, left_of(plan.axis), -1 * left_of(plan.axis)}) {
      const Point tried = from + step * way;
      const double here = clearance(plan, tried);
      if (here <= best + step / 100 || !contains(bay, tried) || panel_under(plan.floor, tried) < 0)
        continue;
      best = here;
      p = tried;
    }
    if (p == from) step /= 2;
  }
  return p;
}

void find_softest(const PlanView& plan, Bay& bay) {
  constexpr int steps = 12;
  constexpr double nearly_as_far = 0.8, as_far = 0.98;
  std::vector<Point> places = corners_in(plan.floor, bay), turned;
  turned.reserve(places.size());
  for (const Point p : places) turned.push_back(in_axes(p, plan.axis));
  const auto [along, across] = model::bounds(turned);
  for (int i = 0; i <= steps; ++i)
    for (int j = 0; j <= steps; ++j) {
      const Point p = model::from_axes({std::lerp(along.from, along.to, 1.0 * i / steps),
                                        std::lerp(across.from, across.to, 1.0 * j / steps)},
                                       plan.axis);
      if (contains(bay, p)) places.push_back(p);
    }
  // Clipping an outline that is not convex can leave a corner off the floor.
  std::erase_if(places, [&](Point p) { return panel_under(plan.floor, p) < 0; });
  double furthest = 0;
  for (const Point p : places) furthest = std::max(furthest, clearance(plan, p));
  Point centre;
  std::vector<Point> ridge;
  for (const Point p : places) {
    if (clearance(plan, p) >= nearly_as_far * furthest) bay.far_places.push_back(p);
    if (clearance(plan, p) >= as_far * furthest) ridge.push_back(p);
  }
  for (const Point p : ridge) centre = centre + (1.0 / count(ridge)) * p;
  const double step = std::max(length(along), length(across)) / steps;
  bay.softest = furthest_near(
      plan, bay, std::ranges::min(ridge, {}, [&](Point p) { return distance(p, centre); }), step);
  bay.span = 2 * std::max(furthest, clearance(plan, bay.softest));
  bay.panel = panel_under(plan.floor, bay.softest);
}

/// Its panel's stiff way if supports lie at both ends of that, or else toward the nearest.
Point spanning_way(const PlanView& plan, const Bay& bay) {
  const model::Panel& panel = plan.floor.panels[bay.panel];
  const Point main = main_direction(panel);
  const bool is_oriented =
      !panel.ribs.empty() ||
      std::ranges::any_of(panel.layers, materials::has_grain, &model::Layer::material);
  const BearingLine& nearest = nearest_line(plan, bay.softest);
  if (is_column(nearest) || (is_oriented && distance_ahead(plan.lines, bay.softest, main) &&
                             distance_ahead(plan.lines, bay.softest, -1 * main)))
    return main;
  return forward(left_of(direction(nearest.line)));
}

double longest_span_under(const model::Floor& floor, int beam, int depth = 0) {
  constexpr int deepest_frame = 4;  // two beams may rest on each other
  double longest = 0;
  for (const BeamSpan& stretch : spans_of(floor.beams[beam]))
    longest = std::max(longest, span_of(stretch));
  for (const model::Rest& rest : floor.beams[beam].rests)
    if (rest.beam >= 0 && depth < deepest_frame)
      longest = std::max(longest, longest_span_under(floor, rest.beam, depth + 1));
  return longest;
}

double carried_span(const PlanView& plan, const Bay& bay) {
  double longest = bay.span;
  const double reach = 1.05 * bay.span / 2;  // both its sides are half a span away
  for (const BearingLine& bearing : plan.lines)
    if (bearing.beam >= 0 && distance(bearing.line, bay.softest) <= reach)
      longest = std::max(longest, longest_span_under(plan.floor, bearing.beam));
  return longest;
}

}  // namespace

std::vector<Bay> bays_of(const model::Floor& floor) {
  const model::Panel& largest = *std::ranges::max_element(
      floor.panels, {}, [](const model::Panel& panel) { return area(panel.outline); });
  const PlanView plan{floor, bearing_lines(floor), main_direction(largest)};
  if (plan.lines.empty()) return {};
  const auto [x, y] = bounds(floor);
  const std::vector<Segment> dividers = dividers_of(plan, length(x) + length(y));
  const Polygon whole = model::rectangle({{x.from - 1, x.to + 1}, {y.from - 1, y.to + 1}});
  std::vector<Bay> bays = joined_cells(floor, cells_of(floor, whole, dividers), dividers);

  std::vector<Point> ends;
  for (const BearingLine& bearing : plan.lines)
    ends.insert(ends.end(), {bearing.line.from, bearing.line.to});
  const Polygon carried = convex_hull(ends);
  for (Bay& bay : bays) {
    find_softest(plan, bay);
    bay.axis = spanning_way(plan, bay);
    bay.carried_span = carried_span(plan, bay);
    bay.overhang =
        carried.size() < 3 || !contains(carried, centroid(convex_hull(corners_in(floor, bay))));
  }
  return bays;
}

std::vector<Segment> overhung_sides(const model::Floor& floor) {
  const Polygon hull = convex_hull(footholds(floor));
  if (hull.size() < 2) return {};
  std::vector<Segment> overhung = sides(hull);
  std::erase_if(overhung, [&](const Segment& side) {
    return std::ranges::none_of(floor.panels, [&](const model::Panel& panel) {
      return std::ranges::any_of(panel.outline, [&](Point p) {
        return cross(p - side.from, direction(side)) > longest_seat + 10 * model::same_place;
      });
    });
  });
  return overhung;
}

bool contains(const Bay& bay, Point p) {
  return std::ranges::any_of(bay.cells, [&](const Polygon& cell) { return contains(cell, p); });
}

std::vector<Point> corners_in(const model::Floor& floor, const Bay& bay) {
  std::vector<Point> corners;
  for (const Polygon& cell : bay.cells)
    for (const model::Panel& panel : floor.panels)
      if (const Polygon part = clip(panel.outline, cell); area(part) > least_bay_area / 100)
        corners.insert(corners.end(), part.begin(), part.end());
  return corners;
}

std::vector<BeamSpan> spans_of(const model::Member& beam) {
  const std::vector<double> held = bearing_points(beam);
  const double end = length(beam.line);
  if (held.empty()) return {{{0, end}}};
  std::vector<BeamSpan> spans;
  if (held.front() > longest_seat) spans.push_back({{0, held.front()}, false, true});
  for (int i = 1; i < count(held); ++i) spans.push_back({{held[i - 1], held[i]}});
  if (end - held.back() > longest_seat) spans.push_back({{held.back(), end}, true, false});
  return spans;
}

}  // namespace floorfem::design
