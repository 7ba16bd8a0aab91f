// Reads the [design] table of a model file.
#pragma once

#include "design/floors/design_input.hpp"
#include "model/document/document.hpp"

namespace floorfem::design {

/// The defaults where there is no [design] table. Throws InputError with all the faults in it.
DesignInput read_design_input(const model::Document& document, const model::Floor& floor);

}  // namespace floorfem::design
