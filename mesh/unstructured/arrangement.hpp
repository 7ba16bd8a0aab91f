// An outline and the lines on it as a plane graph, whose links meet only at their ends.
#pragma once

#include <array>
#include <vector>

#include "model/geometry/geometry.hpp"

namespace floorfem::mesh {

struct Arrangement {
  struct Link {
    int from = 0, to = 0;
    bool on_outline = false;  ///< it then runs anticlockwise
  };
  std::vector<model::Point> points;
  std::vector<Link> links;
};

Arrangement arrangement_of(const model::Polygon& outline);

/// Returns the point within `reach` of `p`, if there is one. Otherwise adds `p`: on a link, which
/// it splits, if one is that close.
int add_point(Arrangement& graph, model::Point p, double reach);

/// The line passes through the points that lie on it, and splits the links that it crosses.
void add_line(Arrangement& graph, const model::Segment& line);

inline model::Segment segment_of(const Arrangement& graph, const Arrangement::Link& link) {
  return {graph.points[link.from], graph.points[link.to]};
}

}  // namespace floorfem::mesh
