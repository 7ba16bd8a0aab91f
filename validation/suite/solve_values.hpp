// The results of `solve` under the names that case files use.
#pragma once

#include "model/floor.hpp"
#include "validation/suite/computation.hpp"

namespace floorfem::validation {

/// Runs only the models that the wanted names begin with.
Values solve_floor_values(model::Floor floor, const std::vector<std::string>& wanted);

Values solve_values(const Request& request);

}  // namespace floorfem::validation
