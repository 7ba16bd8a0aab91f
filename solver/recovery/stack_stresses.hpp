// Stresses in the layers of the plate.
#pragma once

#include "solver/plate/model.hpp"
#include "solver/recovery/recovered.hpp"

namespace floorfem::solver {

/// For each load case. The fields hold the stresses at the nodes. These grow without bound at the
/// end of a wall or the corner of an opening as the mesh is refined, so in the extremes a stress
/// counts for no more than its mean over a section twice as wide as the stack is thick.
std::vector<Recovered> recover_stack(const model::Floor& floor, const PlateModel& plate, int panel,
                                     int stack, const Eigen::MatrixXd& displacements);

}  // namespace floorfem::solver
