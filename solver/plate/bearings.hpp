// Supports with a width. They carry the underside of the ribs, or else of the slab, with an even
// pressure, so the floor can rock on them.
#pragma once

#include <vector>

#include "solver/members/restraint.hpp"
#include "solver/plate/model.hpp"

namespace floorfem::solver {

/// A line support with a `bearing`, on these cell sides of one panel. It restrains the vertical
/// movement, and that across the line; `across` is the direction for the latter.
void add_wall_bearing(const model::Floor& floor, const model::Support& support, int ground,
                      int panel, const std::vector<mesh::Edge>& edges, model::Point across,
                      PlateModel& plate);

/// Lets a rib over the column's centre rest on it. False if there is none.
bool rest_rib_on_column(const model::Floor& floor, int panel, model::Point at, double bearing,
                        double stiffness, int ground, PlateModel& plate);

/// The give of the slab's underside on a column, per unit of force on the part that it covers.
double column_give(const model::Panel& panel, model::Point at, double bearing);

}  // namespace floorfem::solver
