// Brings an imported mesh's nodes onto the lines of the plan that they all but lie on.
#pragma once

#include <vector>

#include "model/floor.hpp"

namespace floorfem::model {

/// Returns the largest move. A node moves by no more than `reach`, nor by over a quarter of the
/// shortest side that ends at it, so that no cell folds.
double fit_to_lines(ImportedMesh& mesh, const std::vector<Segment>& lines, double reach);

}  // namespace floorfem::model
