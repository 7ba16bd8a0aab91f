// Plane geometry of a floor plan.
#pragma once

#include <cmath>
#include <optional>
#include <vector>

namespace floorfem::model {

/// Two places closer than this are the same place.
inline constexpr double same_place = 1e-6;

struct Point {
  double x = 0, y = 0;
  bool operator==(const Point&) const = default;
};

inline Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y}; }
inline Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
inline Point operator*(double factor, Point a) { return {factor * a.x, factor * a.y}; }
inline double dot(Point a, Point b) { return a.x * b.x + a.y * b.y; }
inline double cross(Point a, Point b) { return a.x * b.y - a.y * b.x; }
inline double norm(Point a) { return std::sqrt(dot(a, a)); }
inline double distance(Point a, Point b) { return norm(b - a); }
inline Point unit(Point a) { return (1 / norm(a)) * a; }
/// Turned a quarter turn anticlockwise.
inline Point left_of(Point a) { return {-a.y, a.x}; }

/// The same line as this unit vector, pointing to the right or else up, and exactly along an axis
/// where that is meant.
inline Point forward(Point direction) {
  constexpr double rounding = 1e-9;
  if (std::abs(direction.x) < rounding) return {0, 1};
  if (std::abs(direction.y) < rounding) return {1, 0};
  return direction.x < 0 ? -1 * direction : direction;
}

struct Range {
  double from = 0, to = 0;
  bool operator==(const Range&) const = default;
};

inline double length(Range range) { return range.to - range.from; }
inline double middle(Range range) { return (range.from + range.to) / 2; }
inline bool contains(Range range, double value) {
  return value >= range.from - same_place && value <= range.to + same_place;
}

struct Box {
  Range x, y;
};

struct Segment {
  Point from, to;
};

inline double length(const Segment& line) { return distance(line.from, line.to); }
inline Point direction(const Segment& line) { return unit(line.to - line.from); }
/// The point at distance `s` from the start.
inline Point point_at(const Segment& line, double s) { return line.from + s * direction(line); }
/// The distance from the start of the foot of `p` on the endless line.
inline double station(const Segment& line, Point p) { return dot(p - line.from, direction(line)); }

/// Corners, anticlockwise; the last is not a repeat of the first.
using Polygon = std::vector<Point>;

Point nearest_on(const Segment& line, Point p);
double distance(const Segment& line, Point p);
/// The stretch of `line`, as distances from its start, that `other` lies along.
std::optional<Range> shared_stretch(const Segment& line, const Segment& other);

Polygon rectangle(const Box& box);
/// One side runs along the unit vector `axis`.
Polygon square_around(Point centre, double side, Point axis = {1, 0});
std::vector<Segment> sides(const Polygon& polygon);
Box bounds(const std::vector<Point>& points);
/// Negative for a clockwise polygon.
double area(const Polygon& polygon);
double distance_to_boundary(const Polygon& polygon, Point p);
/// The boundary counts as inside.
bool contains(const Polygon& polygon, Point p);
/// A rectangle with its sides along x and y.
bool is_box(const Polygon& polygon);
/// The centre of its area.
Point centroid(const Polygon& polygon);
/// Anticlockwise. It has one or two corners if the points lie on a line.
Polygon convex_hull(std::vector<Point> points);
/// The part of `subject` on the left of the endless line.
Polygon left_part(const Polygon& subject, const Segment& line);
/// The part of `subject` inside the convex polygon `window`.
Polygon clip(Polygon subject, const Polygon& window);

}  // namespace floorfem::model
