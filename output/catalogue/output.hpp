// The built-in catalogue, for the terminal and as JSON.
#pragma once

#include <string>
#include <vector>

#include "output/formats/json.hpp"

namespace floorfem::output {

/// The entries whose name or group has one of the filters in it; all without any.
Json catalogue_json(const std::vector<std::string>& filters);

/// With `values`, a row for each entry; otherwise their names, by source.
std::string catalogue_text(const Json& catalogue, bool values);

}  // namespace floorfem::output
