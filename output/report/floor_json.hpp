// The floor as it was understood, for the report's drawings and tables. SI units.
#pragma once

#include "model/floor.hpp"
#include "output/formats/json.hpp"

namespace floorfem::output {

/// Its form is `Floor` in report/types.d.ts. A rigid stiffness is the text "rigid".
Json floor_json(const model::Floor& floor);

}  // namespace floorfem::output
