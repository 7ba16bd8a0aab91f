// Stresses, slip and connector forces in the plate's layers and ribs.
#pragma once

#include "solver/recovery/moving_body.hpp"
#include "solver/plate/model.hpp"

namespace floorfem::solver {

/// Gives every load case its extremes, from each element's own values at its nodes. Returns,
/// for each case, the means at the nodes, in the order of the points of draw_plate.
std::vector<std::vector<FieldValues>> add_plate_stresses(const model::Floor& floor,
                                                         const PlateModel& plate,
                                                         const Eigen::MatrixXd& displacements,
                                                         Result& result);

}  // namespace floorfem::solver
