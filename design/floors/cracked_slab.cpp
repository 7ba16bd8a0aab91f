// Finds how deep the slab is pulled, takes that depth out of it, and checks its bars.
#include "design/floors/cracked_slab.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "design/basis/floor_kind.hpp"
#include "model/plan.hpp"

namespace floorfem::design {

namespace {

/// One layer of concrete on top, on something else.
bool may_crack(const model::Panel& panel) {
  const model::Layer& top = panel.layers[0];
  if (!acts_as_concrete(top.material) || !top.material.strengths.f_ctm) return false;
  if (panel.layers.size() > 1) return !acts_as_concrete(panel.layers[1].material);
  return !panel.ribs.empty() && std::ranges::none_of(panel.ribs, [](const model::Member& rib) {
    return acts_as_concrete(main_material(rib.section));
  });
}

/// There the slab is pulled on top, and taking its underside away would not be that crack.
bool hogs_near(const AnalysedFloor& analysed, int panel, model::Point at) {
  constexpr double hogging_reach = 0.15;  // of the span
  const std::vector<Bay>& bays = analysed.actions.bays;
  const auto is_near = [&](const Bay& bay) {
    const model::Point step = hogging_reach * bay.span * bay.axis;
    return bay.panel == panel &&
           (contains(bay, at) || contains(bay, at + step) || contains(bay, at - step));
  };
  return std::ranges::count_if(bays, is_near) > 1 ||
         std::ranges::any_of(bays, [&](const Bay& bay) { return bay.overhang && is_near(bay); }) ||
         std::ranges::any_of(analysed.floor.supports, [](const model::Support& support) {
           return support.type == model::SupportType::clamped || support.rotational_stiffness > 0.0;
         });
}

}  // namespace

std::vector<SlabTension> slab_tensions(const AnalysedFloor& analysed, const ModelEffects& model) {
  const model::Floor& floor = analysed.floor;
  std::vector<SlabTension> found(floor.panels.size());
  const auto note = [&](const std::vector<Effects>& combinations) {
    for (const Effects& effects : combinations)
      for (const PartEffects& part : effects.parts) {
        if (part.layer != 0 || !may_crack(floor.panels[part.panel])) continue;
        const double stress = part.tension_along.value,
                     used = stress / f_ctd(analysed.settings.factors,
                                           material_of(floor, part).strengths.f_ctm.value_or(0));
        if (used > found[part.panel].used)
          found[part.panel] = {used, stress / std::max(2 * part.bending.value, stress), stress,
                               hogs_near(analysed, part.panel, part.tension_along.at)};
      }
  };
  note(model.ultimate);
  note(model.concentrated);
  if (model.long_term) note(model.long_term->ultimate);
  return found;
}

model::Floor with_cracks(model::Floor floor, const std::vector<double>& shares) {
  for (int p = 0; p < count(floor.panels); ++p) {
    if (shares[p] == 0) continue;
    model::Panel& panel = floor.panels[p];
    model::Layer& slab = panel.layers[0];
    const double depth = shares[p] * slab.thickness;
    slab.thickness -= depth;
    slab.material.density /= 1 - shares[p];
    if (panel.layers.size() > 1) {
      model::Connection below = connection_above(panel.layers[1]);
      below.gap += depth;
      panel.layers[1].connection = below;
      continue;
    }
    for (model::Member& rib : panel.ribs) rib.connection.gap += depth;
  }
  return floor;
}

void check_crack_bars(const AnalysedFloor& analysed, const std::vector<SlabTension>& uncracked,
                      const std::vector<double>& shares, Findings& findings) {
  double deepest = 0;
  for (int p = 0; p < count(shares); ++p) {
    if (shares[p] == 0) continue;
    const model::Layer& slab = analysed.floor.panels[p].layers[0];
    deepest = std::max(deepest, shares[p] * slab.thickness);
    const double pulled = uncracked[p].share * slab.thickness,
                 force = uncracked[p].stress * pulled / 2;
    double A_s = 0, resistance = 0;
    for (const model::Bars& bars : slab.bars) {
      if (bars.height > slab.thickness / 2 + model::same_place) continue;
      A_s += bars.area;
      resistance += bars.area * bars.f_y / analysed.settings.factors.gamma_s;
    }
    if (A_s == 0) {
      leave_unchecked(findings,
                      {"concrete.bars", "Bars across the cracks",
                       fmt::format("the slab cracks from below, and bars along the span must take "
                                   "{:.3g} kN/m; give its layer bars in its lower half",
                                   force / 1e3)});
      continue;
    }
    findings.checks.push_back(
        {.id = "concrete.bars",
         .name = "Bars across the cracks",
         .where = where_of(analysed.floor, p),
         .demand = force,
         .limit = resistance,
         .unit = units::kN_per_m,
         .clause = "statics",
         .steps = {{"sigma_ct", uncracked[p].stress, units::MPa, "in the uncracked slab"},
                   {"h_t", pulled, units::mm,
                    "the depth that it pulls; the force is sigma_ct h_t / 2"},
                   {"h_cr", shares[p] * slab.thickness, units::mm,
                    "the depth that is taken as cracked"},
                   {"A_s", A_s, units::mm2_per_m, "along the span, at f_y / gamma_s"}},
         .theory = analysed.models.front().theory});
  }
  findings.assumptions.push_back(fmt::format(
      "The slab cracks. For strength and deflection, its lowest {:.0f} mm carry nothing, all along "
      "the span; vibration and fire take it whole (design.cracking).",
      1e3 * deepest));
}

}  // namespace floorfem::design
