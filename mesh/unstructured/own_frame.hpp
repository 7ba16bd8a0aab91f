// A panel drawn in a frame that depends on its shape alone, so that moved, turned and mirrored
// copies of it give Gmsh the same input.
#pragma once

#include <vector>

#include "mesh/sizing/layout.hpp"

namespace floorfem::mesh {

/// An origin and two unit vectors at right angles, which may be left-handed.
struct Frame {
  Point origin, x, y;
};

inline Point from_frame(const Frame& frame, Point p) {
  return frame.origin + p.x * frame.x + p.y * frame.y;
}

/// All in the frame's coordinates, and each list in an order that follows from them.
struct LocalPlan {
  Frame frame;
  model::Polygon outline;  ///< anticlockwise, from the origin
  std::vector<model::Segment> opening_sides, lines;
  std::vector<Point> corners;
  std::vector<Focus> spots;
};

LocalPlan in_own_frame(const model::Panel& panel, const Layout& layout);

}  // namespace floorfem::mesh
