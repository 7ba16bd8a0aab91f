#pragma once

#include "solver/recovery/moving_body.hpp"
#include "solver/plate/model.hpp"

namespace floorfem::solver {

/// For each panel its stacks' mid-surfaces and then its ribs; supporting beams last.
MovingBody draw_plate(const model::Floor& floor, const PlateModel& plate);

}  // namespace floorfem::solver
