// Makes a plan exact. Coordinates are typed to the millimetre, so a corner that was meant to lie on
// a skew wall misses it a little, and two walls are not quite parallel. Snapping finds what was
// meant, and moves the points by the least that makes it true. All that follows can then take two
// places as the same by one tolerance, `same_place`.
#pragma once

#include <functional>
#include <map>
#include <utility>
#include <vector>

#include "model/geometry/geometry.hpp"

namespace floorfem::model {

/// How far a point may miss a line when both are typed to the millimetre: root 2 of that.
inline constexpr double typed_within = 1.5e-3;

/// A plan as it was typed. Where two things are to meet and one can stay, the earlier stays.
struct Sketch {
  std::vector<Segment> edges;  ///< of the panels
  std::vector<Segment> lines;  ///< walls, beams, ribs, and lines of load or mass
  std::vector<Point> posts;    ///< and columns
  std::vector<Point> places;   ///< of loads, masses and probes, which follow the rest
};

struct Snapping {
  std::map<std::pair<double, double>, Point> moved;  ///< by the typed x and y
  double largest_move = 0;
};

/// Where a point of the sketch has gone. Any other stays.
Point snapped(const Snapping& snapping, Point typed);
Segment snapped(const Snapping& snapping, const Segment& typed);

/// Moves nothing in a plan that is exact. If the outcome is not `acceptable`, as when it closes a
/// narrow slit, less and less is taken as meant; in the end nothing is.
Snapping snap(const Sketch& sketch, const std::function<bool(const Snapping&)>& acceptable);

}  // namespace floorfem::model
