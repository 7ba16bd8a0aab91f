// The result of `floorfem check`, for the terminal and as JSON.
#pragma once

#include <string>

#include "analysis/check.hpp"
#include "output/formats/json.hpp"

namespace floorfem::output {

/// With `steps`, every calculation follows the table.
std::string check_text(const model::Floor& floor, const analysis::CheckResult& result, bool steps);

Json check_json(const analysis::CheckResult& result);

}  // namespace floorfem::output
