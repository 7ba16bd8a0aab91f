// The same floor with the stiffness that it has at the ultimate limit state, and after creep.
// Every model is solved again with these, so none needs a creep formula of its own.
#pragma once

#include <optional>
#include <vector>

#include "design/basis/actions.hpp"
#include "design/basis/check.hpp"
#include "design/basis/settings.hpp"
#include "model/floor.hpp"

namespace floorfem::design {

/// Without its floating layers, whose weight joins the permanent loads; and without load cases,
/// masses and probes.
model::Floor structure_of(model::Floor floor, Actions& actions);

/// 2 A / u of all the concrete layers together. On another layer they dry from the top only.
double slab_notional_size(const model::Panel& panel, model::Point span);

/// The k_def of what is no concrete: 0 for metal, and timber's for anything as light as wood.
std::optional<double> creep_of(const materials::Material& material, const Factors& factors);

/// Connectors have K_u, by default 2/3 of K_ser (EN 1995-1-1, 2.2.2), and joints 2/3 likewise.
model::Floor at_ultimate_state(model::Floor floor);

struct AgedFloor {
  model::Floor floor;  ///< with effective moduli
  /// Of concrete in composite panels, along the span, from assembly to the end of the service life.
  std::vector<model::ImposedStrain> shrinkage;
};

/// Nothing where the creep of a material is unknown, which is then listed in `findings`. Otherwise
/// the steps and the assumptions are added there.
std::optional<AgedFloor> after_creep(const model::Floor& floor, const Settings& settings,
                                     Findings& findings);

}  // namespace floorfem::design
