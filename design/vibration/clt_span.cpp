// Both rules are fits to tests of bare panels on walls. docs/checks/vibration.md gives the sources.
#include "design/vibration/clt_span.hpp"

#include <cmath>

#include "base/numbers.hpp"
#include "design/basis/floor_kind.hpp"
#include "design/basis/layup.hpp"
#include "design/hand/widths.hpp"
#include "design/vibration/uniform_floor.hpp"
#include "model/plan.hpp"
#include "model/units/us_customary.hpp"

namespace floorfem::design {

double vibration_span(VibrationMethod method, double EI, double mass) {
  if (method == VibrationMethod::csa_o86) return 0.11 * std::pow(EI, 0.29) / std::pow(mass, 0.12);
  // In ft, from lbf in2 per ft and lb per ft2.
  using model::foot, model::inch, model::pound;
  return foot * std::pow(EI * foot / (pound * standard_gravity * square(inch)), 0.293) /
         (13.34 * std::pow(mass * square(foot) / pound, 0.122));
}

void check_clt_spans(const model::Floor& floor, const std::vector<Bay>& bays,
                     const VibrationOptions& options, Findings& findings) {
  const VibrationMethod method = options.method.value_or(VibrationMethod::csa_o86);
  const bool is_csa = method == VibrationMethod::csa_o86;
  const auto not_covered = [&](const char* id, const char* name) {
    leave_unchecked(
        findings,
        {id, name,
         "the rule for the span does not cover it; choose another design.vibration.method",
         Gap::asked});
  };
  for (const Bay& bay : bays) {
    if (bay.overhang) {
      not_covered("vibration.overhang", "Vibration of an overhang");
      continue;
    }
    const UniformFloor uniform = uniform_bay(floor, bay, options);
    if (uniform.on_beams || bay.carried_span > bay.span + model::same_place)
      not_covered("vibration.supports", "Vibration of the supporting beams");
    for (int p = 0; p < count(floor.panels); ++p) {
      const model::Panel& panel = floor.panels[p];
      const auto is_in_bay = [&](const model::Polygon& cell) {
        return area_inside(panel, cell) > bay.area / 100;
      };
      if (std::ranges::none_of(bay.cells, is_in_bay)) continue;
      if (!is_cross_laminated(panel) || !panel.ribs.empty() || is_composite(panel)) {
        not_covered("vibration.scope", "Vibration of a panel that is not plain CLT");
        continue;
      }
      model::Panel bare = panel;
      std::erase_if(bare.layers, [](const model::Layer& layer) {
        return layer.floating || !has_grain(layer.material);
      });
      bare.layers[0].connection.reset();
      const double EI = options.EI_L.value_or(
                       stiffness_of(bare, bay.axis, uniform.span, uniform.width, true).along),
                   mass = mass_per_area(is_csa ? panel : bare),
                   longest = vibration_span(method, EI, mass);
      keep_worst(
          findings.checks,
          {.id = "vibration.span",
           .name = "Span for vibration",
           .where = floor.panels.size() > 1 ? panel.name : "",
           .demand = uniform.span,
           .limit = longest,
           .unit = units::m,
           .clause = is_csa ? "CSA O86-19 A.8.5.3" : "US Mass Timber Floor Vibration Design Guide",
           .steps = {{"EI", EI, units::MNm2_per_m, "of the timber, without shear"},
                     {"m", mass, units::kg_per_m2,
                      is_csa ? "of all the panel's layers" : "of the timber"},
                     {"L_v", longest, units::m,
                      is_csa ? "0.11 EI^0.29 / m^0.12"
                             : "EI^0.293 / (13.34 w^0.122), in ft, lbf in2/ft and psf"}},
           .at = bay.softest});
    }
  }
  findings.assumptions.emplace_back(
      "The rule for the span was read from public implementations. No increase is taken for "
      "continuity or partitions.");
}

}  // namespace floorfem::design
