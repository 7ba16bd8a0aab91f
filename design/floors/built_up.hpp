// Floors of several parts that work together: concrete on ribs or on CLT, and joisted floors.
#pragma once

#include <string>

#include "design/floors/analysed_floor.hpp"
#include "design/floors/design_input.hpp"

namespace floorfem::design {

/// Deflection and strength, in the short and the long term.
void check_built_up(const AnalysedFloor& analysed, const DesignInput& input, Findings& findings);

/// The gamma section of one state of the floor, step by step.
Calculation section_calculation(std::string id, std::string name, const model::Strip& strip,
                                const HandResult& hand);

}  // namespace floorfem::design
