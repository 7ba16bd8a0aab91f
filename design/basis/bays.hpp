// A floor divided into spans and overhangs.
#pragma once

#include <vector>

#include "model/floor.hpp"

namespace floorfem::design {

struct Bay {
  model::Range x;
  double span = 0;  ///< twice the length of an overhang
  bool overhang = false;
};

/// `supports` are places in x, in any order; there is at least one.
std::vector<Bay> bays_between(model::Range x, std::vector<double> supports);

/// Where the supports are not all lines across the whole floor, it is one bay. Its span is then
/// twice the largest distance from a point of the floor to the nearest support, which is the span
/// of a one-way floor and the shorter span of one on four edges.
std::vector<Bay> bays_of(const model::Floor& floor);

/// Every support and supporting beam is a line across the whole floor, at right angles to x.
bool spans_along_x(const model::Floor& floor);

/// One span along x on two supports that leave it free to rotate and to shorten. It may run a
/// little past them.
bool is_simple_span(const model::Floor& floor);

/// An overhang this short is only the floor's seat on its support.
bool is_seat(const Bay& bay, const std::vector<Bay>& bays);

struct FreePoint {
  model::Point at;
  double distance = 0;  ///< to the nearest support or supporting beam
};

/// A grid over every panel, with its corners.
std::vector<FreePoint> grid_points(const model::Floor& floor);

}  // namespace floorfem::design
