// The curves that show an identification: the record, its spectrum with the fit, and the poles.
#pragma once

#include "validation/identification/identify.hpp"
#include "validation/identification/impacts.hpp"
#include "validation/identification/selection.hpp"
#include "validation/identification/stabilisation.hpp"

namespace floorfem::validation {

/// At most a few thousand points, which keep every high and low.
Curve thinned(const Curve& curve);

void draw_record(const TimeRecord& record, const std::vector<Stretch>& decays,
                 IdentificationFigures& figures);

void draw_fit(const std::vector<Lines>& sets, const Selection& selection, const Diagram& diagram,
              IdentificationFigures& figures);

}  // namespace floorfem::validation
