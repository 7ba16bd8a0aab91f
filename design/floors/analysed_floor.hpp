// All that a family of checks is given, and the steps that the families share.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "design/basis/actions.hpp"
#include "design/basis/check.hpp"
#include "design/basis/effects.hpp"
#include "design/basis/settings.hpp"
#include "design/hand/method.hpp"
#include "model/strip.hpp"

namespace floorfem::design {

struct AnalysedFloor {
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
void check_with_each_model(const AnalysedFloor& analysed,
                           const std::function<std::vector<Check>(const ModelEffects&)>& checks_by,
                           Findings& findings);

}  // namespace floorfem::design
