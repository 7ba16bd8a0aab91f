// What the mesh of one panel must follow, gathered from the whole floor.
#pragma once

#include <vector>

#include "mesh/mesh.hpp"
#include "model/floor.hpp"

namespace floorfem::mesh {

/// How fine one panel's mesh is to be.
struct Fineness {
  /// No cell side is longer. A grid splits each stretch between its fixed lines into
  /// ceil(length / size) equal cells. An imported mesh is halved until it holds. Local
  /// refinement comes afterwards, and may cut a cell along its diagonal.
  double size = 0;
  /// Width of one row of thin cells along edges whose twist is not held, for the boundary layer
  /// of a shear-flexible plate. None where it is 0 or over a third of the cell beside the edge.
  double edge_strip = 0;
  /// Cells under point loads, point supports and point masses shrink to this many footprints,
  /// and grade outward from there. 0 leaves them alone.
  double spot_size = 0;
  /// Width of the first row of cells beside a wall or beam that the floor runs over, where the
  /// moment has a ridge. 0 leaves them alone.
  double ridge_strip = 0;
  bool has_bands = false;  ///< it is of crossed boards
  /// Cells at inner corners and at the ends of walls are no larger, unless this is 0.
  double corner_size = 0;
  /// For each rib, whether cell sides are to follow its two sides. May be empty.
  std::vector<bool> rib_sides;
};

/// Rows of cells on both sides of a line, which end at these distances from it.
struct Rows {
  model::Segment line;
  std::vector<double> reaches;  ///< descending
};

/// A place at which cells are to be no larger than `size`.
struct Focus {
  Point at;
  double size = 0;
  double width = 0;  ///< of the square that wants cells of that size; 0 for a point
};

struct NamedLine {
  model::Segment line;
  std::string name;  ///< for messages
};

struct Layout {
  Fineness fineness;
  double detail = 0;                 ///< finest_detail of the floor
  std::vector<NamedLine> lines;      ///< cell sides lie on these; each is on the panel
  std::vector<Point> corners;        ///< cell corners lie on these, as on the ends of the lines
  std::vector<model::Segment> held;  ///< where a line support holds the twist
  std::vector<const model::ImportedMesh::Group*> held_groups;
  /// Footprints, bearings, and the ends of ribs that stop just short of a support.
  std::vector<Focus> spots;
  /// Where the exact solution is singular: re-entrant corners, and the ends of supports that are
  /// loose or meet an edge at an obtuse angle.
  std::vector<Focus> singular;
  std::vector<Rows> rows;
};

/// For the panel with this index. Points into `floor`.
Layout layout_of(const model::Floor& floor, int index, const Fineness& fineness);

}  // namespace floorfem::mesh
