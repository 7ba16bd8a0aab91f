// A few words on each mode, from the nodal lines that cross two sections through its peak.
#pragma once

#include "model/floor.hpp"
#include "solver/results.hpp"

namespace floorfem::solver {

void name_beam_modes(bool free, Result& result);

void name_plate_modes(const model::Floor& floor, const std::vector<model::Point>& peaks,
                      Result& result);

}  // namespace floorfem::solver
