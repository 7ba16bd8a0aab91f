// Sorts the cells into buckets, and searches those.
#include "mesh/query/locate.hpp"

#include <algorithm>
#include <limits>

#include "base/numbers.hpp"
#include "mesh/query/cell_map.hpp"
#include "mesh/query/search.hpp"
#include "mesh/sizing/limits.hpp"

namespace floorfem::mesh {
namespace {

int bucket_of(model::Range range, int buckets, double value) {
  return static_cast<int>(
      std::clamp((value - range.from) / length(range) * buckets, 0.0, buckets - 1.0));
}

template <class Visit>
void visit_buckets(const Index& index, const model::Box& box, Visit visit) {
  const int first = bucket_of(index.box.x, index.nx, box.x.from);
  const int last = bucket_of(index.box.x, index.nx, box.x.to);
  const int top = bucket_of(index.box.y, index.ny, box.y.to);
  for (int j = bucket_of(index.box.y, index.ny, box.y.from); j <= top; ++j)
    for (int i = first; i <= last; ++i) visit(j * index.nx + i);
}

model::Box widened(const model::Box& box, double margin) {
  return {{box.x.from - margin, box.x.to + margin}, {box.y.from - margin, box.y.to + margin}};
}

model::Box box_around(const CellPoints& points) {
  const auto [left, right] = std::ranges::minmax(points, {}, &Point::x);
  const auto [low, high] = std::ranges::minmax(points, {}, &Point::y);
  return widened({{left.x, right.x}, {low.y, high.y}}, 2 * bulge(points));
}

/// The place on the cell's sides that is nearest to a point outside it.
Point nearest_on_sides(const CellPoints& points, Point p) {
  constexpr std::array<Point, 4> corners{{{-1, -1}, {1, -1}, {1, 1}, {-1, 1}}};
  Point best;
  double least = std::numeric_limits<double>::infinity();
  for (int k = 0; k < 4; ++k) {
    const model::Segment side{points[k], points[(k + 1) % 4]};
    const double t = std::clamp(station(side, p) / length(side), 0.0, 1.0);
    const Point natural = corners[k] + t * (corners[(k + 1) % 4] - corners[k]);
    const double gap = distance(to_plan(points, natural), p);
    if (gap < least) {
      least = gap;
      best = natural;
    }
  }
  return best;
}

}  // namespace

double beside_reach(const Index& index) { return 2 * finest_detail(index.box); }

Index make_index(const Mesh& mesh) {
  Index index;
  if (mesh.cells.empty()) return index;
  index.box = model::bounds(mesh.nodes);
  const double buckets = std::max(1.0, count(mesh.cells) / 2.0);
  const double aspect = length(index.box.x) / length(index.box.y);
  index.nx = static_cast<int>(std::clamp(std::sqrt(buckets * aspect), 1.0, buckets));
  index.ny = static_cast<int>(std::max(1.0, buckets / index.nx));
  index.cells.resize(static_cast<size_t>(index.nx) * index.ny);

  index.boxes.reserve(mesh.cells.size());
  for (const Cell& cell : mesh.cells) index.boxes.push_back(box_around(points_of(mesh, cell)));
  const double reach = beside_reach(index);
  for (int cell = 0; cell < count(mesh.cells); ++cell)
    visit_buckets(index, widened(index.boxes[cell], reach),
                  [&](int bucket) { index.cells[bucket].push_back(cell); });
  return index;
}

std::vector<int> cells_near(const Mesh& mesh, const Index& index, const model::Box& box,
                            int panel) {
  std::vector<int> cells;
  if (index.cells.empty()) return cells;
  visit_buckets(index, box, [&](int bucket) {
    for (const int cell : index.cells[bucket])
      if (panel < 0 || mesh.cells[cell].panel == panel) cells.push_back(cell);
  });
  std::sort(cells.begin(), cells.end());
  cells.erase(std::unique(cells.begin(), cells.end()), cells.end());
  return cells;
}

std::vector<Place> places_of(const Mesh& mesh, const Index& index, Point p, int panel,
                             double reach) {
  std::vector<std::pair<double, Place>> found;
  if (index.cells.empty()) return {};
  const int bucket =
      bucket_of(index.box.y, index.ny, p.y) * index.nx + bucket_of(index.box.x, index.nx, p.x);
  for (const int cell : index.cells[bucket]) {
    const model::Box box = widened(index.boxes[cell], reach);
    if (!contains(box.x, p.x) || !contains(box.y, p.y)) continue;
    if (panel >= 0 && mesh.cells[cell].panel != panel) continue;
    const CellPoints points = points_of(mesh, mesh.cells[cell]);
    Point natural = to_natural(points, p);
    natural = {std::clamp(natural.x, -1.0, 1.0), std::clamp(natural.y, -1.0, 1.0)};
    if (distance(to_plan(points, natural), p) > model::same_place)
      natural = nearest_on_sides(points, p);
    const double gap = distance(to_plan(points, natural), p);
    if (gap <= reach + bulge(points)) found.push_back({gap, {cell, natural.x, natural.y}});
  }
  std::vector<Place> places;
  for (const auto& [gap, place] : found)
    if (gap <= model::same_place) places.push_back(place);
  if (places.empty() && !found.empty())
    places.push_back(std::ranges::min(found, {}, &std::pair<double, Place>::first).second);
  return places;
}

Point position(const Mesh& mesh, const Place& place) {
  return to_plan(points_of(mesh, mesh.cells[place.cell]), {place.r, place.s});
}

std::optional<Place> locate(const Mesh& mesh, const Index& index, Point p, int panel,
                            double reach) {
  std::vector<Place> places = places_of(mesh, index, p, panel);
  if (places.empty() && reach > model::same_place) places = places_of(mesh, index, p, panel, reach);
  if (places.empty()) return std::nullopt;
  return places.front();
}

}  // namespace floorfem::mesh
