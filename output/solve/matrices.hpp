// The plate's stiffness and mass as Matrix Market files.
#pragma once

#include <string>

#include "solver/results.hpp"

namespace floorfem::output {

/// stiffness.mtx, mass.mtx and equations.csv. The plate has its matrices.
void write_matrices(const std::string& directory, const solver::Result& plate);

}  // namespace floorfem::output
