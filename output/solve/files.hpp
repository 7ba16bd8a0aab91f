// The files that `solve --out` writes beside result.json and report.html.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "analysis/solution.hpp"
#include "base/notice.hpp"

namespace floorfem::output {

/// beam.vtu, plate.vtu, along-span.csv and the animations, as far as the solution has them; any
/// of these from an earlier run are removed. `animated` is a mode number of the finest model.
/// Returns warnings.
Notices write_solution_files(const std::string& directory, const analysis::Solution& solution,
                             std::optional<long> animated);

}  // namespace floorfem::output
