// What `compare` prints, and its JSON in SI units.
#pragma once

#include <string>

#include "output/formats/json.hpp"
#include "validation/comparison/compare.hpp"

namespace floorfem::output {

std::string comparison_text(const validation::Comparison& comparison);
Json comparison_json(const validation::Comparison& comparison);

}  // namespace floorfem::output
