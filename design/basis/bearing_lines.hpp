// What a floor rests on, as lines of its plan.
#pragma once

#include <optional>
#include <vector>

#include "model/floor.hpp"

namespace floorfem::design {

struct BearingLine {
  model::Segment line;          ///< without length for a column
  int support = -1, beam = -1;  ///< one of them is an index
  double width = 0;             ///< of its bearing; 0 where it is ideal or not known
};

inline bool is_column(const BearingLine& bearing) { return length(bearing.line) == 0; }

/// The walls, columns and beams that the panels lie on.
std::vector<BearingLine> bearing_lines(const model::Floor& floor);

/// The first of them that a ray meets, as a distance from its start.
std::optional<double> distance_ahead(const std::vector<BearingLine>& lines, model::Point from,
                                     model::Point direction);

/// Every place at which the floor or its frame stands on the ground.
std::vector<model::Point> footholds(const model::Floor& floor);

}  // namespace floorfem::design
