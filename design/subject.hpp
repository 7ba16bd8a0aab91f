// All that a family of checks is given, and the steps that the families share.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "design/actions.hpp"
#include "design/check.hpp"
#include "design/effects.hpp"
#include "design/hand_method.hpp"
#include "design/settings.hpp"
#include "model/strip.hpp"

namespace floorfem::design {

struct Subject {
  model::Floor floor;  ///< with the vibrating masses
  Settings settings;
  Actions actions;
  std::optional<model::Strip> strip;  ///< of that floor, where it is one
  std::optional<HandResult> hand;     ///< of that strip, where the method applies
  /// Never empty. The first is checked with: the hand method inside its assumptions, otherwise
  /// the beam, otherwise the plate.
  std::vector<ModelEffects> models;
  std::optional<PlateDynamics> plate;  ///< where the plate model ran
};

/// Adds the checks that `checks_by` gives for the first model. The same checks by the other
/// models, matched by `id` and `where`, go beside them.
void check_with_each_model(const Subject& subject,
                           const std::function<std::vector<Check>(const ModelEffects&)>& checks_by,
                           Findings& findings);

/// Completes `check` for the bay that comes nearest to its span / `ratio`: its demand, limit, unit
/// and last steps. `deflections` has one value for each bay.
Check against_span(Check check, const std::vector<double>& deflections,
                   const std::vector<Bay>& bays, double ratio);

}  // namespace floorfem::design
