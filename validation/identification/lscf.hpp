// Poles of frequency responses, by the least-squares complex frequency-domain method (LSCF).
#pragma once

#include "validation/identification/stabilisation.hpp"

namespace floorfem::validation {

/// The sets share their poles.
void add_lscf_poles(const std::vector<const Lines*>& sets, Diagram& diagram);

}  // namespace floorfem::validation
