// Crossings and overlaps of polygons.
#include "model/geometry/polygons.hpp"

#include <algorithm>

namespace floorfem::model {
namespace {

bool ranges_apart(double a0, double a1, double b0, double b1) {
  return std::min(a0, a1) > std::max(b0, b1) + same_place ||
         std::min(b0, b1) > std::max(a0, a1) + same_place;
}

bool boxes_apart(const Box& a, const Box& b) {
  return ranges_apart(a.x.from, a.x.to, b.x.from, b.x.to) ||
         ranges_apart(a.y.from, a.y.to, b.y.from, b.y.to);
}

}  // namespace

std::optional<Point> meeting_point(const Segment& a, const Segment& b) {
  if (ranges_apart(a.from.x, a.to.x, b.from.x, b.to.x) ||
      ranges_apart(a.from.y, a.to.y, b.from.y, b.to.y))
    return std::nullopt;
  for (const Point end : {a.from, a.to})
    if (distance(b, end) <= same_place) return end;
  for (const Point end : {b.from, b.to})
    if (distance(a, end) <= same_place) return end;
  const auto side = [](const Segment& line, Point p) {
    return cross(direction(line), p - line.from);
  };
  const double start = side(a, b.from);
  const double end = side(a, b.to);
  if (start * end >= 0 || side(b, a.from) * side(b, a.to) >= 0) return std::nullopt;
  const Point crossing = b.from + (start / (start - end)) * (b.to - b.from);
  // Rounding can give either sign to segments on one line.
  if (distance(a, crossing) > same_place) return std::nullopt;
  return crossing;
}

std::optional<Point> self_crossing(const Polygon& polygon) {
  const std::vector<Segment> all = sides(polygon);
  for (size_t i = 0; i < all.size(); ++i) {
    if (shared_stretch(all[i], all[(i + 1) % all.size()])) return all[i].to;
    for (size_t j = i + 2; j < all.size() - (i == 0 ? 1 : 0); ++j)
      if (const auto place = meeting_point(all[i], all[j])) return place;
  }
  return std::nullopt;
}

std::optional<Point> boundary_crossing(const Polygon& a, const Polygon& b) {
  const std::vector<Segment> others = sides(b);
  for (const Segment& side : sides(a))
    for (const Segment& other : others)
      if (const auto place = meeting_point(side, other)) return place;
  return std::nullopt;
}

// b is the signed sum of a fan of triangles, and each of those is a convex window.
double common_area(const Polygon& a, const Polygon& b) {
  if (boxes_apart(bounds(a), bounds(b))) return 0;
  double sum = 0;
  for (size_t i = 2; i < b.size(); ++i) {
    Polygon triangle{b[0], b[i - 1], b[i]};
    const double signed_area = area(triangle);
    if (signed_area == 0) continue;
    if (signed_area < 0) std::swap(triangle[1], triangle[2]);
    sum += std::copysign(area(clip(a, triangle)), signed_area);
  }
  return sum;
}

Polygon without_repeats(Polygon corners, double apart) {
  const auto same = [&](Point a, Point b) { return distance(a, b) <= apart; };
  corners.erase(std::unique(corners.begin(), corners.end(), same), corners.end());
  while (corners.size() > 1 && same(corners.front(), corners.back())) corners.pop_back();
  return corners;
}

}  // namespace floorfem::model
