#pragma once

#include "solver/drawing.hpp"
#include "solver/plate_model.hpp"

namespace floorfem::solver {

/// For each panel its stacks' mid-surfaces and then its ribs; supporting beams last.
Drawing draw_plate(const model::Floor& floor, const PlateModel& plate);

}  // namespace floorfem::solver
