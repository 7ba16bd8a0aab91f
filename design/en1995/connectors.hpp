// The connectors between the parts of a built-up section.
#pragma once

#include <optional>
#include <vector>

#include "design/basis/check.hpp"
#include "design/basis/composite_details.hpp"
#include "design/basis/factors.hpp"

namespace floorfem::design {

/// The force along the joint against the connector's characteristic resistance.
Check connector_shear(double force, double resistance, const Factors& factors, Duration duration);

/// Without a resistance: against the most that one could be, the mean failure load of its tests.
Check connector_failure(double force, double mean_failure_load, const Factors& factors,
                        Duration duration);

/// An inclined screw takes the force along the joint as tension, and friction is left out.
Check screw_withdrawal(double force, const InclinedScrew& screw, double density_k,
                       const Factors& factors, Duration duration);
Check screw_tension(double force, const InclinedScrew& screw, const Factors& factors);

/// EN 1995-1-1, 8.7.2(3) and (4): the sizes that its formula for withdrawal covers.
bool withdrawal_rule_covers(const InclinedScrew& screw);

}  // namespace floorfem::design
