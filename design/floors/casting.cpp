// The timber or steel of a floor without props, under the wet concrete and the work on it.
#include "design/floors/families.hpp"
#include "design/floors/layers.hpp"
#include "design/floors/members.hpp"

namespace floorfem::design {

void check_casting(const AnalysedFloor& analysed, const CheckOptions& options, Findings& findings) {
  if (!analysed.actions.casting) return;
  const Factors& factors = analysed.settings.factors;
  check_with_each_model(
      analysed,
      [&](const ModelEffects& model) {
        const Effects effects = model.casting.value_or(Effects{});
        std::vector<Check> checks =
            timber_layer_checks(analysed.floor, factors, options.clt, effects);
        for (const PartEffects& part : effects.parts)
          if (part.layer < 0)
            keep_worst(checks,
                       member_checks(analysed.floor, options, factors, part, effects, findings));
        for (Check& check : checks) {
          check.id += ".casting";
          check.name += ", while cast";
          check.combination = effects.combination.name;
        }
        return checks;
      },
      findings);
  findings.assumptions.emplace_back(
      "While it is cast, the formwork holds the ribs sideways, and the slab has its drawn "
      "thickness: concrete that is added to level it is not counted.");
}

}  // namespace floorfem::design
