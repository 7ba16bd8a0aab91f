// The map of one cell from its natural coordinates to the plan, and back.
#pragma once

#include <array>

#include "mesh/mesh.hpp"

namespace floorfem::mesh {

/// Where a cell's nine nodes are. Natural coordinates travel as a Point, with x = r and y = s.
using CellPoints = std::array<Point, 9>;

CellPoints points_of(const Mesh& mesh, const Cell& cell);

/// Side k runs from corner k to the next.
inline Edge side_of(const Cell& cell, int k) {
  return {cell.nodes[k], cell.nodes[4 + k], cell.nodes[(k + 1) % 4]};
}

/// The distance between a side's ends.
inline double chord(const Mesh& mesh, const Edge& side) {
  return distance(mesh.nodes[side[0]], mesh.nodes[side[2]]);
}

double longest_side(const Mesh& mesh, const Cell& cell);
double longest_side(const Mesh& mesh);

/// The nine nodes of the straight-sided cell with these corners.
CellPoints straight_cell(const std::array<Point, 4>& corners);

/// How far the middles of the sides lie from the middles of their chords, at most.
double bulge(const CellPoints& points);

Point to_plan(const CellPoints& points, Point natural);

/// Plan area per natural area.
double jacobian(const CellPoints& points, Point natural);

/// The inverse of to_plan. For a point well outside the cell, some coordinates outside it.
Point to_natural(const CellPoints& points, Point p);

/// The Jacobian is positive at every node and every Gauss point.
bool is_valid(const CellPoints& points);

}  // namespace floorfem::mesh
