// Forces and imposed strains on the plate.
#pragma once

#include "solver/plate/model.hpp"

namespace floorfem::solver {

/// Upward forces on every freedom.
Eigen::VectorXd plate_load(const model::Floor& floor, const PlateModel& plate,
                           const model::LoadCase& load_case);

/// The stress-free strain (xx, yy, xy) of a layer in a load case.
Eigen::Vector3d layer_strain(const model::Floor& floor, const model::LoadCase& load_case, int panel,
                             int layer);

double rib_strain(const model::LoadCase& load_case, int panel, int rib);

}  // namespace floorfem::solver
