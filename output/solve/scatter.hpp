// What scatter adds to the text and to the JSON of `solve`.
#pragma once

#include <string>

#include "analysis/scatter.hpp"
#include "output/formats/json.hpp"

namespace floorfem::output {

std::string scatter_text(const analysis::Scatter& scatter);
Json scatter_json(const analysis::Scatter& scatter);

}  // namespace floorfem::output
