// The plate as a body to draw, and the fields on it.
#pragma once

#include "solver/plate/model.hpp"
#include "solver/recovery/moving_body.hpp"

namespace floorfem::solver {

/// For each panel its stacks' mid-surfaces and then its ribs; supporting beams last.
MovingBody draw_plate(const model::Floor& floor, const PlateModel& plate);

/// The stresses of a load case on that body: at each node, the mean over the elements that meet.
std::vector<Field> plate_fields(const model::Floor& floor, const PlateModel& plate,
                                const CaseResult& loaded);

}  // namespace floorfem::solver
