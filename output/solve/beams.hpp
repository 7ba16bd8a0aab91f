// The supporting beams, for the terminal.
#pragma once

#include <string>

#include "model/floor.hpp"
#include "solver/results.hpp"

namespace floorfem::output {

/// The extremes of each beam in each load case. Of many beams with one section, one row has the
/// largest of them all. Empty without beams.
std::string beams_text(const model::Floor& floor, const solver::Result& plate);

}  // namespace floorfem::output
