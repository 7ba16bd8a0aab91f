// Distances, areas and clipping.
#include "model/geometry/geometry.hpp"

#include <algorithm>
#include <limits>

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

Polygon square_around(Point centre, double side) {
  const double half = side / 2;
  return rectangle({{centre.x - half, centre.x + half}, {centre.y - half, centre.y + half}});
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

// Sutherland-Hodgman.
Polygon clip(Polygon subject, const Polygon& window) {
  for (const Segment& edge : sides(window)) {
    const auto inward = [&](Point p) { return cross(edge.to - edge.from, p - edge.from); };
    Polygon kept;
    for (const auto& [a, b] : sides(subject)) {
      const double da = inward(a);
      const double db = inward(b);
      if (da >= 0) kept.push_back(a);
      if (da * db < 0) kept.push_back(a + (da / (da - db)) * (b - a));
    }
    subject = std::move(kept);
  }
  return subject;
}

}  // namespace floorfem::model
