// What a reader should doubt in the pairs of measured and predicted values.
#pragma once

#include <string>
#include <vector>

#include "validation/comparison/compare.hpp"

namespace floorfem::validation {

/// `finest` was compared with these modes.
std::vector<std::string> pair_notes(const std::vector<MeasuredMode>& modes,
                                    const TheoryComparison& finest);

}  // namespace floorfem::validation
