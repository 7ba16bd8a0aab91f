// The supporting beams' forces, deflections and reactions.
#pragma once

#include "solver/plate/model.hpp"
#include "solver/results.hpp"

namespace floorfem::solver {

/// Fills CaseResult::beams. Each element has `beam_points` values, from its start to its end.
void add_frame_forces(const model::Floor& floor, const PlateModel& plate, const double* values,
                      CaseResult& result);

inline constexpr int beam_points = 5;

}  // namespace floorfem::solver
