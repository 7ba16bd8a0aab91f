// What `solve --converge` adds to the text and the JSON.
#pragma once

#include <string>
#include <vector>

#include "analysis/convergence.hpp"
#include "output/formats/json.hpp"

namespace floorfem::output {

std::string convergence_text(const std::vector<analysis::Convergence>& models);

/// An object with a key for each model.
Json convergence_json(const std::vector<analysis::Convergence>& models);

}  // namespace floorfem::output
