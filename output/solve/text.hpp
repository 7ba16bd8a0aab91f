// What `solve` prints.
#pragma once

#include <string>

#include "analysis/solution.hpp"

namespace floorfem::output {

std::string solution_text(const model::Floor& floor, const analysis::Solution& solution,
                          bool with_stresses);

}  // namespace floorfem::output
