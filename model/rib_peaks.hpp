// How much the rolling shear over a rib exceeds its mean over the floor's width.
#pragma once

#include "model/strip.hpp"

namespace floorfem::model {

/// Fills StripPart::rib_peaks.
void add_rib_peaks(Strip& strip);

}  // namespace floorfem::model
