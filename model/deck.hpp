// A deck that is described once and laid as several panels.
#pragma once

#include <optional>
#include <vector>

#include "model/floor.hpp"

namespace floorfem::model {

struct Deck {
  int panel = 0;
  double width = 0, length = 0;  ///< of its panels; 0 for no joints that way
  Point along{1, 0};             ///< their length
  Joint joint;                   ///< between each two that touch
};

/// How many panels that makes, at most.
double panels_in(const Floor& floor, const Deck& deck);

/// Replaces the deck's panel by its pieces, which come last in the floor but for the first. Loads,
/// ribs and joints follow.
void lay_deck(const Deck& deck, Floor& floor);

}  // namespace floorfem::model
