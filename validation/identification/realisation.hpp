// Poles by the subspace methods: ERA for free decays, covariance-driven SSI for ambient records.
#pragma once

#include "validation/identification/stabilisation.hpp"

namespace floorfem::validation {

/// The sets are of one kind, and share their poles.
void add_realised_poles(const std::vector<const Lines*>& sets, Diagram& diagram);

}  // namespace floorfem::validation
