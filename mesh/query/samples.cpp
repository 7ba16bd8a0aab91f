// Integration points over the areas, lines and points that loads and masses cover.
#include <algorithm>

#include "base/gauss.hpp"
#include "base/numbers.hpp"
#include "mesh/query/cell_map.hpp"
#include "mesh/query/locate.hpp"
#include "mesh/query/search.hpp"
#include "model/msh/plan.hpp"

namespace floorfem::mesh {
namespace {

model::Polygon polygon_of(const CellPoints& points) {
  model::Polygon polygon;
  for (int k = 0; k < 4; ++k)
    model::append_side(polygon, points[k], points[4 + k], points[(k + 1) % 4]);
  return polygon;
}

Sample sample_at(int cell, const CellPoints& points, Point p, double weight) {
  const Point natural = to_natural(points, p);
  return {{cell, natural.x, natural.y}, weight};
}

/// A fan of triangles, each a collapsed square of 5 x 5 points: exact to total degree 8, which
/// is that of a product of two shape functions.
void add_polygon_samples(int cell, const CellPoints& points, const model::Polygon& polygon,
                         std::vector<Sample>& all) {
  for (size_t i = 2; i < polygon.size(); ++i) {
    const Point a = polygon[i - 1] - polygon[0];
    const Point b = polygon[i] - polygon[0];
    if (std::abs(cross(a, b)) < square(model::same_place) / 100) continue;
    for (const GaussPoint& out : gauss5)
      for (const GaussPoint& across : gauss5) {
        const double u = (1 + out.at) / 2;
        const double v = (1 + across.at) / 2;
        all.push_back(sample_at(cell, points, polygon[0] + u * (a + v * (b - a)),
                                out.weight * across.weight / 4 * u * cross(a, b)));
      }
  }
}

std::vector<Sample> area_samples(const Mesh& mesh, const Index& index, const model::Polygon& window,
                                 int panel) {
  const std::vector<model::Segment> limits = model::sides(window);
  std::vector<Sample> all;
  for (const int cell :
       cells_near(mesh, index, window.empty() ? index.box : model::bounds(window), panel)) {
    const CellPoints points = points_of(mesh, mesh.cells[cell]);
    constexpr double rounding = 1e-12;
    const auto inside = [&](Point p) {
      return std::ranges::all_of(limits, [&](const model::Segment& side) {
        return cross(side.to - side.from, p - side.from) >= -rounding;
      });
    };
    if (!std::ranges::all_of(points, inside)) {
      add_polygon_samples(cell, points, model::clip(polygon_of(points), window), all);
    } else {
      for (const Sample& sample : samples(mesh, cell)) all.push_back(sample);
    }
  }
  return all;
}

/// One place of `p` on each panel that holds it.
std::vector<Place> one_place_per_panel(const Mesh& mesh, const Index& index, Point p, int panel) {
  std::vector<Place> places = places_of(mesh, index, p, panel);
  const auto same_panel = [&](const Place& a, const Place& b) {
    return mesh.cells[a.cell].panel == mesh.cells[b.cell].panel;
  };
  places.erase(std::unique(places.begin(), places.end(), same_panel), places.end());
  return places;
}

/// Distances along the line at which it passes from one cell to another, and its ends.
std::vector<double> cell_crossings(const Mesh& mesh, const Index& index, const model::Segment& line,
                                   int panel) {
  std::vector<double> stations{0, length(line)};
  const Point along = direction(line);
  for (const int cell : cells_near(mesh, index, model::bounds({line.from, line.to}), panel)) {
    const model::Polygon polygon = polygon_of(points_of(mesh, mesh.cells[cell]));
    for (const auto& [a, b] : model::sides(polygon)) {
      const double da = cross(along, a - line.from);
      const double db = cross(along, b - line.from);
      const bool touches = std::abs(da) <= model::same_place;
      if (!touches && (da * db > 0 || std::abs(db) <= model::same_place)) continue;
      const double s = station(line, touches ? a : a + (da / (da - db)) * (b - a));
      if (s > 0 && s < length(line)) stations.push_back(s);
    }
  }
  std::sort(stations.begin(), stations.end());
  constexpr double rounding = 1e-12;  // metres
  const auto same = [](double a, double b) { return b - a < rounding; };
  stations.erase(std::unique(stations.begin(), stations.end(), same), stations.end());
  return stations;
}

std::vector<Sample> line_samples(const Mesh& mesh, const Index& index, const model::Segment& line,
                                 int panel) {
  std::vector<Sample> all;
  const std::vector<double> stations = cell_crossings(mesh, index, line, panel);
  for (size_t i = 1; i < stations.size(); ++i) {
    const model::Range stretch{stations[i - 1], stations[i]};
    const Point centre = point_at(line, middle(stretch));
    const std::vector<Place> places = one_place_per_panel(mesh, index, centre, panel);
    for (const Place& place : places) {
      const CellPoints points = points_of(mesh, mesh.cells[place.cell]);
      if (distance(position(mesh, place), centre) > model::same_place &&
          !contains(polygon_of(points), centre))
        continue;
      const double half = length(stretch) / 2;
      for (const auto& [at, weight] : gauss5)
        all.push_back(sample_at(place.cell, points, point_at(line, middle(stretch) + at * half),
                                weight * half / count(places)));
    }
  }
  return all;
}

std::vector<Sample> point_samples(const Mesh& mesh, const Index& index, const model::Patch& patch) {
  std::vector<Sample> all;
  if (patch.footprint > model::same_place)
    all = area_samples(mesh, index, square_around(patch.at, patch.footprint, patch.axis),
                       patch.panel);
  if (all.empty())
    for (const Place& place : one_place_per_panel(mesh, index, patch.at, patch.panel))
      all.push_back({place, 1});
  double sum = 0;
  for (const Sample& sample : all) sum += sample.weight;
  for (Sample& sample : all) sample.weight /= sum;
  return all;
}

}  // namespace

std::vector<Sample> samples(const Mesh& mesh, const Index& index, const model::Patch& patch) {
  if (patch.shape == model::Patch::Shape::point) return point_samples(mesh, index, patch);
  if (patch.shape == model::Patch::Shape::line)
    return line_samples(mesh, index, patch.line, patch.panel);
  return area_samples(mesh, index, region_of(patch), patch.panel);
}

std::vector<Sample> samples(const Mesh& mesh, int cell) {
  const CellPoints points = points_of(mesh, mesh.cells[cell]);
  std::vector<Sample> all;
  all.reserve(9);
  for (const GaussPoint& s : gauss3)
    for (const GaussPoint& r : gauss3)
      all.push_back({{cell, r.at, s.at}, r.weight * s.weight * jacobian(points, {r.at, s.at})});
  return all;
}

}  // namespace floorfem::mesh
