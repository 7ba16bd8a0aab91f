// How strongly people feel vertical vibration at each frequency.
#pragma once

#include "model/response_settings.hpp"

namespace floorfem::solver {

/// The gain of the weighting filter, with its band limits.
double filter_gain(model::Weighting weighting, double f);

/// The straight-line forms that the design guides use. Wg is also the shape of the base curve.
double straight_wb(double f);
double straight_wg(double f);

}  // namespace floorfem::solver
