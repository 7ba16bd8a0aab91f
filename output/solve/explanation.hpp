// What `solve --explain` adds to the text and to the JSON.
#pragma once

#include <string>

#include "analysis/explain.hpp"
#include "output/formats/json.hpp"

namespace floorfem::output {

std::string explanation_text(const model::Floor& floor, const analysis::Explanation& explanation);
Json explanation_json(const model::Floor& floor, const analysis::Explanation& explanation);

}  // namespace floorfem::output
