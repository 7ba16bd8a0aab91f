// Where a concentrated load does most harm.
#pragma once

#include <vector>

#include "design/basis/bays.hpp"

namespace floorfem::design {

/// A place on a rib or a beam. The load may be moved a little along `line`, but not onto `support`.
struct MemberPlace {
  model::Segment line;
  double at = 0;
  double width = 0;  ///< of the member
  std::optional<double>
      support;  ///< that it stands beside, for shear; else it is there for bending
};

/// In the middle of each span, at each free end and beside each support of the ribs. Of ribs that
/// are alike, only the outer and the middle ones are tried.
std::vector<MemberPlace> places_on_ribs(const model::Floor& floor);

/// Likewise on the beams that the deck lies on.
std::vector<MemberPlace> places_on_beams(const model::Floor& floor);

/// The softest point of a bay, and those at its two sides, moved so that a square fits the floor.
std::vector<model::Point> places_in(const model::Floor& floor, const Bay& bay, double footprint);

}  // namespace floorfem::design
