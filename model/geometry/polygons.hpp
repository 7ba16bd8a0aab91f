// Whether polygons are well formed and clear of each other.
#pragma once

#include <optional>

#include "model/geometry/geometry.hpp"

namespace floorfem::model {

/// A place where two segments cross or touch.
std::optional<Point> meeting_point(const Segment& a, const Segment& b);
/// A place where the boundary crosses, touches or doubles back on itself.
std::optional<Point> self_crossing(const Polygon& polygon);
/// A place where the two boundaries cross or touch.
std::optional<Point> boundary_crossing(const Polygon& a, const Polygon& b);

/// The area that both cover. They need not be convex.
double common_area(const Polygon& a, const Polygon& b);

/// Of neighbouring corners no further apart than this, the first stays.
Polygon without_repeats(Polygon corners, double apart);

}  // namespace floorfem::model
