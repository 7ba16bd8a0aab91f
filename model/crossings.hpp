// Where the ribs of a panel meet, and which of two is cut.
#pragma once

#include <vector>

#include "model/floor.hpp"

namespace floorfem::model {

struct Crossing {
  enum class Kind {
    cut,          ///< in two, with a piece on each side of the other
    ends,         ///< against the other, or inside it
    both_through  ///< and they deflect together
  };
  Kind kind = Kind::cut;
  int rib = 0, other = 0;           ///< the other one runs through
  double on_rib = 0, on_other = 0;  ///< distances from their starts to where the centre lines meet
};

/// A rib that ends at another is fastened to it. Of two that cross, the one to be cut is, by the
/// first rule that decides: the one that says so or has an `end_stiffness`; the shallower; the one
/// that meets more ribs; the later. It runs through too if it says so, or if both are isotropic and
/// neither asks to be cut.
std::vector<Crossing> crossings_of(const Panel& panel);

}  // namespace floorfem::model
