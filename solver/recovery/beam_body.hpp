// The layered beam as a body to draw, and the fields on it.
#pragma once

#include "solver/beam/model.hpp"
#include "solver/recovery/moving_body.hpp"

namespace floorfem::solver {

/// One bar for each layer and rib, with a section at each node of the cubic fields.
MovingBody draw_beam(const model::Strip& strip, const BeamModel& beam);

/// In the order of draw_beam's points. At an element's end, the mean of the two sides.
std::vector<Field> beam_fields(const model::Strip& strip, const BeamModel& beam,
                               const AlongSpan& along);

}  // namespace floorfem::solver
