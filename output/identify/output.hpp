// What `identify` prints and writes, and its JSON in SI units.
#pragma once

#include <string>

#include "output/formats/json.hpp"
#include "validation/identification/identify.hpp"

namespace floorfem::output {

std::string identification_text(const validation::Identification& found);
Json identification_json(const validation::Identification& found);
/// The curves that the report draws.
Json identification_figures(const validation::Identification& found);
/// Tables of modes and shapes, as `compare` reads them.
std::string identified_modes_csv(const validation::Identification& found);

}  // namespace floorfem::output
