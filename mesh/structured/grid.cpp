// Chooses the stations along a rectangle's two sides, and crosses them.
#include "mesh/structured/grid.hpp"

#include <algorithm>

#include "base/numbers.hpp"
#include "base/quad9.hpp"
#include "mesh/sizing/limits.hpp"
#include "mesh/sizing/spacing.hpp"

namespace floorfem::mesh {
namespace {

/// Distances (u, v) along two sides of a rectangle.
struct GridFrame {
  Point origin, along_u, along_v;
  Point extent;

  Point to_plan(Point local) const { return origin + local.x * along_u + local.y * along_v; }
  Point to_local(Point p) const { return {dot(p - origin, along_u), dot(p - origin, along_v)}; }
};

/// u is the side that runs most nearly along x.
std::optional<GridFrame> rectangle_frame(const model::Polygon& outline) {
  if (outline.size() != 4) return std::nullopt;
  const auto corner = [&](int k) { return outline[k % 4]; };
  int first = 0;
  for (int k = 1; k < 4; ++k)
    if (unit(corner(k + 1) - corner(k)).x > unit(corner(first + 1) - corner(first)).x) first = k;
  const Point u = corner(first + 1) - corner(first);
  const Point v = corner(first + 3) - corner(first);
  const Point excess = (corner(first + 2) - corner(first + 1)) - v;
  const Point extent{norm(u), norm(v)};
  const double out_of_true =
      std::max(norm(excess), std::abs(dot(u, v)) / std::max(extent.x, extent.y));
  if (out_of_true > model::same_place) return std::nullopt;
  return GridFrame{corner(first),
                   {u.x / extent.x, u.y / extent.x},
                   {v.x / extent.y, v.y / extent.y},

                   extent};
}

/// Adds a station unless it is off the ends or has a neighbour within `clearance`.
void insert_station(std::vector<double>& stations, double at, double clearance) {
  const auto next = std::lower_bound(stations.begin(), stations.end(), at);
  if (next == stations.begin() || next == stations.end()) return;
  if (*next - at > clearance && at - *(next - 1) > clearance) stations.insert(next, at);
}

/// Whether supports hold the twist along the whole of one side.
bool is_held(const Layout& layout, const GridFrame& frame, double Point::*across, double at) {
  const auto along = across == &Point::x ? &Point::y : &Point::x;
  std::vector<std::pair<double, double>> stretches;
  for (const auto& [from, to] : layout.held) {
    const Point a = frame.to_local(from);
    const Point b = frame.to_local(to);
    if (std::abs(a.*across - at) <= model::same_place &&
        std::abs(b.*across - at) <= model::same_place)
      stretches.emplace_back(std::minmax(a.*along, b.*along));
  }
  std::sort(stretches.begin(), stretches.end());
  double reached = 0;
  for (const auto& [from, to] : stretches)
    if (from <= reached + model::same_place) reached = std::max(reached, to);
  return reached >= frame.extent.*along - model::same_place;
}

/// The grid lines that the layout fixes along one axis, and the sides of its footprints where
/// these leave no sliver.
std::vector<double> fixed_stations(const Layout& layout, const GridFrame& frame,
                                   double Point::*axis) {
  constexpr double sliver = 0.31;  // of a cell; odd, so that round dimensions are not on the limit
  std::vector<double> stations{0, frame.extent.*axis};
  const auto local = [&](Point p) { return frame.to_local(p).*axis; };
  for (const auto& [line, name] : layout.lines)
    if (std::abs(local(line.from) - local(line.to)) <= model::same_place)
      insert_station(stations, (local(line.from) + local(line.to)) / 2, model::same_place);
  for (const auto& [line, name] : layout.lines)
    if (std::abs(local(line.from) - local(line.to)) > model::same_place)
      for (const Point end : {line.from, line.to})
        insert_station(stations, local(end), model::same_place);
  for (const Point corner : layout.corners)
    insert_station(stations, local(corner), model::same_place);
  // The narrowest first, so that it is the wide rows of two near lines that give way.
  std::vector<std::pair<double, double>> rows;
  for (const auto& [line, reaches] : layout.rows)
    if (std::abs(local(line.from) - local(line.to)) <= model::same_place)
      for (const double reach : reaches) rows.emplace_back(reach, local(line.from));
  std::ranges::sort(rows);
  for (const auto& [reach, centre] : rows)
    for (const double side : {-1, 1})
      insert_station(stations, centre + side * reach, sliver * reach);
  for (const Focus& spot : layout.spots)
    if (spot.width > 0)
      for (const double side : {-0.5, 0.5})
        insert_station(stations, local(spot.at) + side * spot.width, sliver * spot.size);
  return stations;
}

std::vector<double> grid_stations(const Layout& layout, const GridFrame& frame,
                                  double Point::*axis) {
  std::vector<double> centres;
  double smallest = layout.fineness.size;
  for (const Focus& spot : layout.spots) {
    centres.push_back(frame.to_local(spot.at).*axis);
    smallest = std::min(smallest, spot.size);
  }
  const auto size_at = [&](double at) {
    double size = layout.fineness.size;
    for (size_t i = 0; const Focus& spot : layout.spots) {
      const double beyond = std::abs(at - centres[i++]) - spot.width / 2;
      size = std::min(size, grown(spot.size, std::max(0.0, beyond)));
    }
    return size;
  };

  const std::vector<double> fixed = fixed_stations(layout, frame, axis);
  std::vector<double> stations{0};
  for (size_t i = 1; i < fixed.size(); ++i) {
    const double from = fixed[i - 1];
    for (const double cut :
         cuts_along(fixed[i] - from, smallest, [&](double s) { return size_at(from + s); }))
      stations.push_back(from + cut);
    stations.push_back(fixed[i]);
  }

  const double strip = layout.fineness.edge_strip;
  const double end = stations.back();
  const auto needs_strip = [&](double at, double cell) {
    return strip > 0 && 3 * strip <= cell + model::same_place && !is_held(layout, frame, axis, at);
  };
  const bool at_start = needs_strip(0, stations[1]);
  if (needs_strip(end, end - stations[stations.size() - 2]))
    insert_station(stations, end - strip, 0);
  if (at_start) insert_station(stations, strip, 0);
  return stations;
}

/// The stations, with the middle of each cell between them.
std::vector<double> with_middles(const std::vector<double>& stations) {
  std::vector<double> all{stations.front()};
  for (size_t i = 1; i < stations.size(); ++i)
    all.insert(all.end(), {(stations[i - 1] + stations[i]) / 2, stations[i]});
  return all;
}

}  // namespace

std::optional<Mesh> tensor_grid(const model::Panel& panel, const Layout& layout) {
  const std::optional<GridFrame> frame = rectangle_frame(panel.outline);
  if (!frame || !panel.openings.empty()) return std::nullopt;
  for (const auto& [line, name] : layout.lines) {
    const Point step = frame->to_local(line.to) - frame->to_local(line.from);
    if (std::min(std::abs(step.x), std::abs(step.y)) > model::same_place) return std::nullopt;
  }

  const std::vector<double> us = with_middles(grid_stations(layout, *frame, &Point::x));
  const std::vector<double> vs = with_middles(grid_stations(layout, *frame, &Point::y));
  check_cell_count((count(us) - 1.0) * (count(vs) - 1.0) / 4);

  Mesh mesh;
  mesh.nodes.reserve(us.size() * vs.size());
  for (const double v : vs)
    for (const double u : us) mesh.nodes.push_back(frame->to_plan({u, v}));
  mesh.node_panel.resize(mesh.nodes.size());
  for (int j = 1; j < count(vs); j += 2)
    for (int i = 1; i < count(us); i += 2) {
      Cell& cell = mesh.cells.emplace_back();
      for (int k = 0; k < 9; ++k)
        cell.nodes[k] = (j + quad9::node_s[k]) * count(us) + i + quad9::node_r[k];
    }
  return mesh;
}

}  // namespace floorfem::mesh
