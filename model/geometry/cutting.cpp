// Clips with Boost.Polygon, whose whole-number coordinates keep touching edges exact.
#include "model/geometry/cutting.hpp"

#include <algorithm>
#include <cmath>

#include <boost/polygon/polygon.hpp>

#include "base/numbers.hpp"

namespace floorfem::model {

namespace {

namespace bp = boost::polygon;

/// Coordinates are counted from the window in these steps, so 32 bits reach over 400 m.
constexpr double grid_step = same_place / 5;

bp::polygon_data<int> on_grid(const Polygon& polygon, Point origin) {
  std::vector<bp::point_data<int>> points;
  for (const Point p : polygon)
    points.emplace_back(std::lround((p.x - origin.x) / grid_step),
                        std::lround((p.y - origin.y) / grid_step));
  return {points.begin(), points.end()};
}

/// Without the spikes and straight corners that rounding leaves.
template <class Ring>
Polygon off_grid(const Ring& ring, Point origin) {
  Polygon polygon;
  for (const auto& p : ring)
    polygon.push_back(origin + grid_step * Point{1.0 * p.x(), 1.0 * p.y()});
  for (int i = 0; i < count(polygon) && count(polygon) > 2; ++i) {
    const int n = count(polygon);
    const Point in = polygon[i] - polygon[(i + n - 1) % n], out = polygon[(i + 1) % n] - polygon[i];
    if (std::abs(cross(in, out)) > same_place * std::max(norm(in), norm(out))) continue;
    polygon.erase(polygon.begin() + i);
    i = -1;
  }
  if (area(polygon) < 0) std::ranges::reverse(polygon);
  return polygon;
}

}  // namespace

std::vector<Region> pieces_inside(const Region& region, const Polygon& window) {
  const Point origin = window.front();
  bp::polygon_set_data<int> plan, holes, frame;
  plan.insert(on_grid(region.outline, origin));
  for (const Polygon& opening : region.openings) holes.insert(on_grid(opening, origin));
  frame.insert(on_grid(window, origin));
  using namespace bp::operators;
  plan -= holes;
  plan &= frame;
  std::vector<bp::polygon_with_holes_data<int>> found;
  plan.get(found);

  std::vector<Region> pieces;
  for (const auto& polygon : found) {
    Region piece{off_grid(polygon, origin)};
    for (auto hole = polygon.begin_holes(); hole != polygon.end_holes(); ++hole)
      piece.openings.push_back(off_grid(*hole, origin));
    if (piece.outline.size() > 2) pieces.push_back(std::move(piece));
  }
  return pieces;
}

}  // namespace floorfem::model
