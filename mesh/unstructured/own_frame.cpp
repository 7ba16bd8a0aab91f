// Tries each frame at a longest side, and takes the one that sorts first.
#include "mesh/unstructured/own_frame.hpp"

#include <algorithm>

#include "base/numbers.hpp"
#include "mesh/unstructured/gmsh.hpp"
#include "model/plan.hpp"

namespace floorfem::mesh {
namespace {

std::array<double, 2> point_key(Point p) { return {without_rounding(p.x), without_rounding(p.y)}; }

/// With the origin at corner `first`, and x toward the next corner or, mirrored, the one before.
LocalPlan drawn_from(const model::Panel& panel, const Layout& layout, int first, bool mirrored) {
  const int n = count(panel.outline);
  const auto corner = [&](int k) { return panel.outline[(first + (mirrored ? n - k : k)) % n]; };
  const Point x = unit(corner(1) - corner(0));
  LocalPlan plan{.frame = {corner(0), x, (mirrored ? -1.0 : 1.0) * left_of(x)}};
  const auto local = [&](Point p) {
    return Point{dot(p - corner(0), x), dot(p - corner(0), plan.frame.y)};
  };
  const auto local_line = [&](const model::Segment& line) {
    const Point a = local(line.from);
    const Point b = local(line.to);
    return point_key(a) < point_key(b) ? model::Segment{a, b} : model::Segment{b, a};
  };

  for (int k = 0; k < n; ++k) plan.outline.push_back(local(corner(k)));
  for (const model::Polygon& opening : panel.openings)
    for (const model::Segment& side : sides(opening))
      plan.opening_sides.push_back(local_line(side));
  for (const NamedLine& named : layout.lines) plan.lines.push_back(local_line(named.line));
  for (const Point p : layout.corners) plan.corners.push_back(local(p));
  for (const Focus& spot : layout.spots)
    if (contains(panel, spot.at)) plan.spots.push_back({local(spot.at), spot.size});

  for (auto* lines : {&plan.opening_sides, &plan.lines})
    std::ranges::sort(*lines, {}, [](const model::Segment& line) {
      return std::pair(point_key(line.from), point_key(line.to));
    });
  std::ranges::sort(plan.corners, {}, point_key);
  std::ranges::sort(plan.spots, {}, [](const Focus& spot) { return point_key(spot.at); });
  return plan;
}

std::vector<std::array<double, 2>> plan_key(const LocalPlan& plan) {
  std::vector<std::array<double, 2>> key;
  for (const auto* points : {&plan.outline, &plan.corners})
    for (const Point p : *points) key.push_back(point_key(p));
  for (const Focus& spot : plan.spots) key.push_back(point_key(spot.at));
  for (const auto* lines : {&plan.opening_sides, &plan.lines})
    for (const auto& [from, to] : *lines) key.insert(key.end(), {point_key(from), point_key(to)});
  return key;
}

}  // namespace

// Of the frames at either end of a longest side, the one whose coordinates sort first.
LocalPlan in_own_frame(const model::Panel& panel, const Layout& layout) {
  const std::vector<model::Segment> outline = sides(panel.outline);
  double longest = 0;
  for (const model::Segment& side : outline) longest = std::max(longest, length(side));
  LocalPlan best;
  std::vector<std::array<double, 2>> best_key;
  for (int k = 0; k < count(outline); ++k) {
    if (length(outline[k]) < longest - model::same_place) continue;
    for (const bool mirrored : {false, true}) {
      LocalPlan plan = drawn_from(panel, layout, mirrored ? k + 1 : k, mirrored);
      auto key = plan_key(plan);
      if (!best_key.empty() && best_key <= key) continue;
      best = std::move(plan);
      best_key = std::move(key);
    }
  }
  return best;
}

}  // namespace floorfem::mesh
