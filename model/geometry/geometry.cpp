// Distances, areas and clipping.
#include "model/geometry/geometry.hpp"

#include <algorithm>
#include <limits>
#include <utility>

namespace floorfem::model {

Point nearest_on(const Segment& line, Point p) {
  if (line.from == line.to) return line.from;
  return point_at(line, std::clamp(station(line, p), 0.0, length(line)));
}

double distance(const Segment& line, Point p) { return distance(nearest_on(line, p), p); }

std::optional<Range> shared_stretch(const Segment& line, const Segment& other) {
  const Point along = direction(line);
  for (const Point end : {other.from, other.to})
    if (std::abs(cross(along, end - line.from)) > same_place) return std::nullopt;
  const double a = station(line, other.from);
  const double b = station(line, other.to);
  const Range stretch{std::max(0.0, std::min(a, b)), std::min(length(line), std::max(a, b))};
  if (length(stretch) <= same_place) return std::nullopt;
  return stretch;
}

Polygon rectangle(const Box& box) {
  return {{box.x.from, box.y.from},
          {box.x.to, box.y.from},
          {box.x.to, box.y.to},
          {box.x.from, box.y.to}};
}

Polygon square_around(Point centre, double side, Point axis) {
  const Point along = side / 2 * axis, across = left_of(along);
  return {centre - along - across, centre + along - across, centre + along + across,
          centre - along + across};
}

std::vector<Segment> sides(const Polygon& polygon) {
  std::vector<Segment> result;
  result.reserve(polygon.size());
  for (size_t i = 0; i < polygon.size(); ++i)
    result.push_back({polygon[i], polygon[(i + 1) % polygon.size()]});
  return result;
}

Box bounds(const std::vector<Point>& points) {
  constexpr double far = std::numeric_limits<double>::infinity();
  Box box{{far, -far}, {far, -far}};
  for (const Point p : points) {
    box.x = {std::min(box.x.from, p.x), std::max(box.x.to, p.x)};
    box.y = {std::min(box.y.from, p.y), std::max(box.y.to, p.y)};
  }
  return box;
}

double area(const Polygon& polygon) {
  double twice = 0;
  for (size_t i = 2; i < polygon.size(); ++i)
    twice += cross(polygon[i - 1] - polygon[0], polygon[i] - polygon[0]);
  return twice / 2;
}

double distance_to_boundary(const Polygon& polygon, Point p) {
  double nearest = std::numeric_limits<double>::infinity();
  for (const Segment& side : sides(polygon)) nearest = std::min(nearest, distance(side, p));
  return nearest;
}

bool contains(const Polygon& polygon, Point p) {
  bool inside = false;
  for (const auto& [a, b] : sides(polygon))
    if ((a.y > p.y) != (b.y > p.y) && p.x < a.x + (p.y - a.y) * (b.x - a.x) / (b.y - a.y))
      inside = !inside;
  return inside || distance_to_boundary(polygon, p) <= same_place;
}

bool is_box(const Polygon& polygon) {
  return polygon.size() == 4 && std::ranges::all_of(sides(polygon), [](const Segment& side) {
           const Point step = side.to - side.from;
           return std::min(std::abs(step.x), std::abs(step.y)) <= same_place;
         });
}

Polygon left_part(const Polygon& subject, const Segment& line) {
  Polygon kept;
  for (const auto& [a, b] : sides(subject)) {
    const double da = cross(line.to - line.from, a - line.from),
                 db = cross(line.to - line.from, b - line.from);
    if (da >= 0) kept.push_back(a);
    if (da * db < 0) kept.push_back(a + (da / (da - db)) * (b - a));
  }
  return kept;
}

Polygon clip(Polygon subject, const Polygon& window) {
  for (const Segment& side : sides(window)) subject = left_part(subject, side);
  return subject;
}

Point centroid(const Polygon& polygon) {
  Point sum;
  for (const auto& [a, b] : sides(polygon))
    sum = sum + cross(a - polygon[0], b - polygon[0]) * (a + b - 2 * polygon[0]);
  return polygon[0] + (1 / (6 * area(polygon))) * sum;
}

// Andrew's monotone chain: the lower half, then the upper.
Polygon convex_hull(std::vector<Point> points) {
  std::ranges::sort(points, {}, [](Point p) { return std::pair(p.x, p.y); });
  Polygon hull;
  for (int half = 0; half < 2 && !points.empty(); ++half) {
    const size_t kept = hull.size();
    for (const Point p : points) {
      while (hull.size() > kept + 1 && cross(hull.back() - hull.rbegin()[1], p - hull.back()) <= 0)
        hull.pop_back();
      hull.push_back(p);
    }
    hull.pop_back();
    std::ranges::reverse(points);
  }
  return hull.empty() ? points : hull;
}

}  // namespace floorfem::model
