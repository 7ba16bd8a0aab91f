// The results of the three models as JSON, in SI units.
#pragma once

#include "analysis/solution.hpp"
#include "output/formats/json.hpp"

namespace floorfem::output {

/// An object with "hand", "beam" and "plate" where they ran, "left_out" and "notes".
Json solution_json(const model::Floor& floor, const analysis::Solution& solution);

}  // namespace floorfem::output
