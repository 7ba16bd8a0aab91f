// Signed strains, forces and slip in the plate's stacks and ribs.
#pragma once

#include "solver/plate/model.hpp"
#include "solver/results.hpp"

namespace floorfem::solver {

/// Gives every load case its `stacks` and `members`, panel by panel. Each element has its own
/// values at its nodes, so jumps show.
void add_plate_forces(const model::Floor& floor, const PlateModel& plate,
                      const Eigen::MatrixXd& displacements, int cases_with_stacks, Result& result);

}  // namespace floorfem::solver
