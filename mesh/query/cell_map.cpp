// Evaluates and inverts a cell's quadratic map.
#include "mesh/query/cell_map.hpp"

#include <algorithm>

#include "base/gauss.hpp"
#include "base/quad9.hpp"

namespace floorfem::mesh {
namespace {

/// Position relative to the centre node, which keeps the digits of a cell far from the origin.
struct MapValue {
  Point offset, along_r, along_s;
};

MapValue map_at(const CellPoints& points, Point natural) {
  const quad9::Shape shape = quad9::shape(natural.x, natural.y);
  MapValue value;
  for (int i = 0; i < 8; ++i) {
    const Point offset = points[i] - points[8];
    value.offset = value.offset + shape.N[i] * offset;
    value.along_r = value.along_r + shape.dr[i] * offset;
    value.along_s = value.along_s + shape.ds[i] * offset;
  }
  return value;
}

}  // namespace

CellPoints points_of(const Mesh& mesh, const Cell& cell) {
  CellPoints points;
  for (int i = 0; i < 9; ++i) points[i] = mesh.nodes[cell.nodes[i]];
  return points;
}

double longest_side(const Mesh& mesh, const Cell& cell) {
  double longest = 0;
  for (int k = 0; k < 4; ++k) longest = std::max(longest, chord(mesh, side_of(cell, k)));
  return longest;
}

double longest_side(const Mesh& mesh) {
  double longest = 0;
  for (const Cell& cell : mesh.cells) longest = std::max(longest, longest_side(mesh, cell));
  return longest;
}

CellPoints straight_cell(const std::array<Point, 4>& corners) {
  CellPoints points;
  for (int k = 0; k < 4; ++k) {
    points[k] = corners[k];
    points[4 + k] = 0.5 * (corners[k] + corners[(k + 1) % 4]);
  }
  points[8] = 0.5 * (points[4] + points[6]);
  return points;
}

double bulge(const CellPoints& points) {
  double largest = 0;
  for (int k = 0; k < 4; ++k)
    largest = std::max(largest, distance(points[4 + k], 0.5 * (points[k] + points[(k + 1) % 4])));
  return largest;
}

Point to_plan(const CellPoints& points, Point natural) {
  return points[8] + map_at(points, natural).offset;
}

double jacobian(const CellPoints& points, Point natural) {
  const MapValue value = map_at(points, natural);
  return cross(value.along_r, value.along_s);
}

// Newton's method, kept near the cell, where the map is one to one.
Point to_natural(const CellPoints& points, Point p) {
  constexpr double reach = 1.5;
  Point natural;
  for (int iteration = 0; iteration < 40; ++iteration) {
    const auto [offset, along_r, along_s] = map_at(points, natural);
    const double determinant = cross(along_r, along_s);
    if (determinant <= 0) {
      natural = 0.8 * natural;
      continue;
    }
    const Point miss = (p - points[8]) - offset;
    const Point next{std::clamp(natural.x + cross(miss, along_s) / determinant, -reach, reach),
                     std::clamp(natural.y + cross(along_r, miss) / determinant, -reach, reach)};
    constexpr double last_step = 1e-11;  // of a cell
    const bool settled = distance(natural, next) < last_step;
    natural = next;
    if (settled) break;
  }
  return natural;
}

bool is_valid(const CellPoints& points) {
  for (int i = 0; i < 9; ++i) {
    const Point node{1.0 * quad9::node_r[i], 1.0 * quad9::node_s[i]};
    if (!(jacobian(points, node) > 0 && jacobian(points, gauss3[2].at * node) > 0)) return false;
  }
  return true;
}

}  // namespace floorfem::mesh
