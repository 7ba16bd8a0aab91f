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
         std::ranges::any_of(analysed.floor.supports, model::holds_a_moment);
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
        if (used <= found[part.panel].used) continue;
        const double share = stress / std::max(2 * part.bending.value, stress),
                     mean = std::max(stress / 2, stress - part.bending.value);
        found[part.panel] = {used, share, stress,
                             mean * share * floor.panels[part.panel].layers[0].thickness,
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

double bars_resistance(const model::Layer& slab, const Factors& factors) {
  double force = 0;
  for (const model::Bars& bars : slab.bars)
    if (bars.height <= slab.thickness / 2 + model::same_place)
      force += bars.area * bars.f_y / factors.gamma_s;
  return force;
}

void rest_tension_on_bars(const AnalysedFloor& analysed, Findings& findings) {
  const std::vector<SlabTension> left = slab_tensions(analysed, analysed.models.front());
  for (int p = 0; p < count(left); ++p)
    for (Check& check : findings.checks) {
      const double resistance =
          bars_resistance(analysed.floor.panels[p].layers[0], analysed.settings.factors);
      if (!check.id.starts_with("concrete.tension") || passes(check) ||
          check.where != where_of(analysed.floor, p) || left[p].used <= 1 || resistance == 0)
        continue;
      check.name += ", on the bars";
      check.demand = left[p].force;
      check.limit = resistance;
      check.unit = units::kN_per_m;
      check.clause = "statics";
      check.beside.clear();
      check.notes = {
          "What is left of the slab cracks here too. The bars take all its tension, as if it had "
          "its whole depth."};
    }
}

void check_crack_bars(const AnalysedFloor& analysed, const std::vector<SlabTension>& uncracked,
                      const std::vector<double>& shares, Findings& findings) {
  double deepest = 0;
  for (int p = 0; p < count(shares); ++p) {
    if (shares[p] == 0) continue;
    const model::Layer& slab = analysed.floor.panels[p].layers[0];
    deepest = std::max(deepest, shares[p] * slab.thickness);
    const double force = uncracked[p].force,
                 resistance = bars_resistance(slab, analysed.settings.factors);
    if (resistance == 0) {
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
                   {"h_t", uncracked[p].share * slab.thickness, units::mm,
                    "the depth that is pulled; the demand is its force"},
                   {"h_cr", shares[p] * slab.thickness, units::mm,
                    "the depth that is taken as cracked"},
                   {"F_sd", resistance, units::kN_per_m,
                    "A_s f_y / gamma_s, of the bars in the lower half"}},
         .theory = analysed.models.front().theory});
  }
  findings.assumptions.push_back(fmt::format(
      "The slab cracks. For strength and deflection, its lowest {:.0f} mm carry nothing, all along "
      "the span; vibration and fire take it whole (design.cracking).",
      1e3 * deepest));
}

}  // namespace floorfem::design
