// The plate's own frequency, modal mass and stiffness, for the vibration checks.
#pragma once

#include <optional>
#include <vector>

#include "design/basis/bays.hpp"
#include "design/basis/effects.hpp"
#include "solver/results.hpp"

namespace floorfem::analysis {

/// The floor's modes, and 1 kN at the softest place of each bay. Where there are ribs, it stands on
/// one, as it does in the rules that set its limit.
solver::Result solve_for_vibration(model::Floor floor, const std::vector<design::Bay>& bays);

/// Nothing if none of the modes is vertical.
std::optional<design::PlateDynamics> plate_dynamics(const solver::Result& plate);

}  // namespace floorfem::analysis
