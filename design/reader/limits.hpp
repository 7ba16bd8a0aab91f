// Reads [design.limits].
#pragma once

#include <string>
#include <vector>

#include "design/basis/settings.hpp"
#include "model/document/table.hpp"

namespace floorfem::design {

DeflectionLimits read_limits(const model::Table& table, std::optional<double> camber,
                             std::vector<std::string>& assumptions);

}  // namespace floorfem::design
