// The plate's own frequency, modal mass and stiffness, for the vibration checks.
#pragma once

#include <optional>
#include <vector>

#include "design/basis/bays.hpp"
#include "design/basis/effects.hpp"
#include "solver/results.hpp"

namespace floorfem::analysis {

/// The floor's modes, and 1 kN in the middle of each span of each panel and on each cantilever.
solver::Result solve_for_vibration(model::Floor floor, const std::vector<design::Bay>& bays);

/// Nothing if none of the modes is vertical.
std::optional<design::PlateDynamics> plate_dynamics(const solver::Result& plate);

}  // namespace floorfem::analysis
