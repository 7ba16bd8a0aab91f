// Floors to mesh, and what must hold for every mesh.
#pragma once

#include <algorithm>
#include <map>

#include "base/numbers.hpp"
#include "check.hpp"
#include "mesh/generate.hpp"
#include "mesh/query/cell_map.hpp"
#include "mesh/query/locate.hpp"
#include "model/plan.hpp"

namespace test {

using namespace floorfem;
using model::Point;
using model::Segment;

inline model::Floor floor_of(const model::Polygon& outline) {
  return {.panels = {{.name = "p", .outline = outline}}};
}

inline void add_rib(model::Floor& floor, Point from, Point to) {
  floor.panels[0].ribs.push_back({.section = {{{{}, 0.1, 0.3}}}, .line = {from, to}});
}

inline void add_support(model::Floor& floor, Point from, Point to) {
  floor.supports.push_back({.name = "wall", .line = Segment{from, to}});
}

inline model::Patch footprint(Point at, double side) {
  return {.shape = model::Patch::Shape::point, .at = at, .footprint = side};
}

/// 8 x 7 m, with a stair opening, joists that the opening cuts, blocking and a skew beam.
inline model::Floor l_shaped_floor() {
  model::Floor floor = floor_of({{0, 0}, {8, 0}, {8, 4}, {5, 4}, {5, 7}, {0, 7}});
  floor.panels[0].openings = {model::rectangle({{1, 3}, {4.5, 5.7}})};
  for (int i = 0; i < 12; ++i)
    for (const Segment& part : parts_on(floor.panels[0], {{0, 0.3 + 0.6 * i}, {8, 0.3 + 0.6 * i}}))
      add_rib(floor, part.from, part.to);
  add_rib(floor, {3, 0.3}, {3, 6.9});
  add_support(floor, {0, -1}, {0, 9});
  add_support(floor, {8, 0}, {8, 4});
  floor.beams.push_back({.name = "beam", .line = {{5.8, -0.5}, {4.2, 7.5}}, .posts = {1}});
  return floor;
}

/// Applies `move` to every place of a floor of one panel.
template <class Move>
model::Floor moved(model::Floor floor, Move move) {
  const auto move_line = [&](Segment& line) { line = {move(line.from), move(line.to)}; };
  const auto move_polygon = [&](model::Polygon& polygon) {
    for (Point& p : polygon) p = move(p);
    if (area(polygon) < 0) std::reverse(polygon.begin(), polygon.end());
  };
  move_polygon(floor.panels[0].outline);
  for (auto& opening : floor.panels[0].openings) move_polygon(opening);
  for (auto& rib : floor.panels[0].ribs) move_line(rib.line);
  for (auto& support : floor.supports) move_line(*support.line);
  for (auto& beam : floor.beams) move_line(beam.line);
  return floor;
}

inline Point turned(Point p, double angle) {
  return std::cos(angle) * p + std::sin(angle) * left_of(p);
}

inline double total_weight(const std::vector<mesh::Sample>& samples) {
  double sum = 0;
  for (const mesh::Sample& sample : samples) sum += sample.weight;
  return sum;
}

inline double total_length(const mesh::Mesh& mesh, const std::vector<mesh::Edge>& sides) {
  double sum = 0;
  for (const mesh::Edge& side : sides) sum += chord(mesh, side);
  return sum;
}

/// Sides that one cell alone uses. A hanging node would add to them.
inline std::vector<mesh::Edge> boundary_of(const mesh::Mesh& mesh) {
  std::map<int, mesh::Edge> open;
  for (const mesh::Cell& cell : mesh.cells)
    for (int k = 0; k < 4; ++k)
      if (const mesh::Edge side = side_of(cell, k); open.erase(side[1]) == 0) open[side[1]] = side;
  std::vector<mesh::Edge> sides;
  sides.reserve(open.size());
  for (const auto& [middle, side] : open) sides.push_back(side);
  return sides;
}

/// An unbroken chain of sides runs from one end of the line to the other.
inline void check_followed(const mesh::Mesh& mesh, const mesh::Index& index, const Segment& line,
                           double tolerance) {
  const std::vector<mesh::Edge> sides = edges_on(mesh, index, 0, line);
  BOOST_REQUIRE(!sides.empty());
  CHECK_ABSOLUTE(distance(mesh.nodes[sides.front()[0]], line.from), 0.0, tolerance);
  CHECK_ABSOLUTE(distance(mesh.nodes[sides.back()[2]], line.to), 0.0, tolerance);
  for (size_t i = 1; i < sides.size(); ++i) BOOST_REQUIRE_EQUAL(sides[i - 1][2], sides[i][0]);
}

/// For a floor of one straight-sided panel. `tolerance` is how far a line may have been snapped.
inline void check_mesh(const model::Floor& floor, const mesh::Mesh& mesh, double size,
                       double tolerance = 1e-9) {
  const model::Panel& panel = floor.panels[0];
  const mesh::Index index = make_index(mesh);
  BOOST_CHECK(std::ranges::all_of(
      mesh.cells, [&](const mesh::Cell& cell) { return mesh::is_valid(points_of(mesh, cell)); }));
  BOOST_CHECK_LE(longest_side(mesh), size + tolerance);
  CHECK_RELATIVE(total_weight(samples(mesh, index, {})), area(panel), 1e-11);
  double perimeter = 0;
  for (const Segment& edge : edges(panel)) perimeter += length(edge);
  CHECK_RELATIVE(total_length(mesh, boundary_of(mesh)), perimeter, 1e-11);

  for (const model::Member& rib : panel.ribs) check_followed(mesh, index, rib.line, tolerance);
  std::vector<Segment> lines;
  for (const auto& support : floor.supports)
    if (support.line) lines.push_back(*support.line);
  for (const auto& beam : floor.beams) lines.push_back(beam.line);
  for (const Segment& line : lines)
    for (const Segment& part : parts_on(panel, line)) check_followed(mesh, index, part, tolerance);
}

}  // namespace test
