// How large a plate's equations will be, before they are made. Each figure errs on the low side,
// so that nothing is refused that would run.
#pragma once

#include <vector>

#include "model/floor.hpp"

namespace floorfem::model {

struct PlateSize {
  double freedoms = 0;
  double matrix_entries = 0;  ///< in the lower triangle of the stiffness
  double factor_entries = 0;  ///< in its Cholesky factor
};

/// `cells` has the number for each panel.
PlateSize plate_size(const Floor& floor, const std::vector<double>& cells);

/// For square cells of this size.
PlateSize plate_size(const Floor& floor, double cell_size);

}  // namespace floorfem::model
