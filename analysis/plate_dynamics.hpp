// The plate's own frequency, modal mass and stiffness, for the vibration checks.
#pragma once

#include <optional>
#include <vector>

#include "design/basis/bays.hpp"
#include "design/basis/effects.hpp"
#include "solver/results.hpp"

namespace floorfem::analysis {

/// The floor with 1 kN at the softest place of each bay as its load cases, and a further probe
/// under each. Where there are ribs, it stands on one, as it does in the rules that set its limit.
model::Floor with_walking_loads(model::Floor floor, const std::vector<design::Bay>& bays);

/// Nothing if none of the modes is vertical.
std::optional<design::PlateDynamics> plate_dynamics(const solver::Result& plate);

}  // namespace floorfem::analysis
