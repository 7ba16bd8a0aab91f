// What a sketch means: which of its points are one, which lines are parallel, square or in line,
// and which points lie on which lines.
#pragma once

#include <map>
#include <optional>
#include <vector>

#include "model/geometry/snap.hpp"

namespace floorfem::model {

struct PlanRelations {
  struct Vertex {
    Point at;
    bool follows = false;  ///< only loads, masses or probes are here
    std::vector<int> lines;
  };
  /// Directions that are parallel or square to each other.
  struct Family {
    Point direction;
    bool along_axes = false;  ///< it is exactly x
  };
  /// An endless line, with dot(normal, point) = offset.
  struct Line {
    int family = 0;
    bool across = false;  ///< its normal is the family's direction, and not square to it
    double offset = 0;
    /// It runs exactly along x or y, as the first of its segments was typed; and that is an edge.
    bool exact = false, is_edge = false;
  };

  std::vector<Vertex> vertices;
  std::map<std::pair<double, double>, int> vertex_of;  ///< by the typed x and y
  std::vector<Family> families;
  std::vector<Line> lines;
};

inline Point normal_of(const PlanRelations::Line& line, Point direction) {
  return line.across ? direction : left_of(direction);
}

/// What holds to within `reach`. Nothing if a line is so short that its ends would be one.
std::optional<PlanRelations> relations_in(const Sketch& sketch, double reach);

}  // namespace floorfem::model
