// What a checker needs to follow a built-up section.
#pragma once

#include "design/floors/analysed_floor.hpp"

namespace floorfem::design {

/// The gamma section of one state of the floor, step by step.
Calculation section_calculation(std::string id, std::string name, const model::Strip& strip,
                                const HandResult& hand);

/// The forces that last and those of shrinkage, where the model is of a strip.
void add_long_term_calculations(const ModelEffects& model, Findings& findings);

}  // namespace floorfem::design
