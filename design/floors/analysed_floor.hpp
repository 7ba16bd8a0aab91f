// All that a family of checks is given, and the steps that the families share.
#pragma once

#include <functional>
#include <optional>

#include "design/basis/actions.hpp"
#include "design/basis/effects.hpp"
#include "design/hand/method.hpp"
#include "model/strip.hpp"

namespace floorfem::design {

struct AnalysedFloor {
  model::Floor floor;      ///< what carries: without floating layers, load cases and masses
  model::Floor vibrating;  ///< all of it, with the vibrating masses
  Settings settings;
  Actions actions;
  std::optional<model::Strip> strip;  ///< of `floor`, where it is one
  std::optional<HandResult> hand;     ///< of that strip, where the method applies
  /// Never empty. The most faithful comes first, and decides: plate, then beam, then hand method.
  std::vector<ModelEffects> models;
  std::optional<PlateDynamics> plate;  ///< where the plate model ran
};

/// Adds the checks that `checks_by` gives for the first model. The same checks by the other
/// models, matched by `id` and `where`, go beside them.
void check_with_each_model(const AnalysedFloor& analysed,
                           const std::function<std::vector<Check>(const ModelEffects&)>& checks_by,
                           Findings& findings);

/// The worst of each check over the ultimate combinations, with Q_k and in the long term. Q_k has
/// rows of its own but for bending, and so has the long term of a floor with concrete on timber.
std::vector<Check> worst_at_ultimate(
    const model::Floor& floor, const ModelEffects& model,
    const std::function<std::vector<Check>(const Effects&)>& checks_in);

/// Check::where for a panel: its name, if the floor has several.
inline std::string where_of(const model::Floor& floor, int panel) {
  return floor.panels.size() > 1 ? floor.panels[panel].name : "";
}

}  // namespace floorfem::design
