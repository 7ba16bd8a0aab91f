// Where beams meet each other and the supports, and which of them carries which.
#pragma once

#include <vector>

#include "model/floor.hpp"

namespace floorfem::model {

/// A place of the plan with two or more of: beams, walls and columns.
struct Junction {
  struct Arm {
    int beam = 0;
    double at = 0;  ///< from its start
    int end = -1;   ///< 0 at its start, 1 at its end; negative where it runs through
    bool posted = false;
  };
  Point at;
  std::vector<Arm> arms;
  int support = -1;  ///< a column there, or else a wall
};

/// With the ends of the beams, even where they meet nothing.
std::vector<Junction> junctions_of(const Floor& floor);

/// Fills in the rests of the beams that are `resting`, and marks the columns under them. At a
/// junction they rest on the support; failing that on a beam with a post there, or on the stiffest
/// that runs through, or on the stiffest.
void rest_beams(const std::vector<bool>& resting, Floor& floor);

/// The arms of a junction that lie in one straight line with this one, itself included.
std::vector<Junction::Arm> in_line_with(const Floor& floor, const Junction& junction,
                                        const Junction::Arm& arm);

/// Where a beam is held up, ascending: its posts, and its rests.
std::vector<double> bearing_points(const Member& beam);

}  // namespace floorfem::model
