// The keys of [response] that say who walks where, and what is allowed.
#pragma once

#include "model/document/table.hpp"
#include "model/response_settings.hpp"

namespace floorfem::model {

void read_footfall(const Table& response, const Floor& floor, ResponseSettings& settings);

/// Harmonic n of jumping as half sines that last the share `contact` of each beat, over their mean.
double jumping_coefficient(int n, double contact);

}  // namespace floorfem::model
