// Cross-laminated and other all-timber panels: bending, shear, rolling shear and deflection.
#include <algorithm>
#include <cmath>
#include <utility>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "design/basis/floor_kind.hpp"
#include "design/basis/layup.hpp"
#include "design/en1995/deflection.hpp"
#include "design/floors/analysed_floor.hpp"
#include "design/floors/families.hpp"
#include "design/floors/options.hpp"
#include "design/hand/gamma_method.hpp"
#include "model/plan.hpp"

namespace floorfem::design {

namespace {

bool has_timber_strengths(const materials::Material& material) {
  return material.strengths.f_m && material.strengths.f_v;
}

/// One layer under one combination.
struct LayerAtWork {
  const model::Panel& panel;
  const PartEffects& part;
  const materials::Material& timber;
  Factors factors;
  const LoadCombination& combination;
  std::string where;
};

Check layer_check(const LayerAtWork& layer, Check check, const char* strength, double f_k) {
  const Duration duration = layer.combination.duration;
  check.where = layer.where;
  check.limit = design_strength(layer.factors, layer.timber, f_k, duration);
  check.unit = units::MPa;
  check.combination = layer.combination.name;
  check.steps = {{fmt::format("{},k", strength), f_k, units::MPa, layer.part.name},
                 {"k_mod", k_mod(layer.factors, duration), units::none, "table 3.1"},
                 {"gamma_M", gamma_M(layer.factors, layer.timber), units::none, "partial factor"},
                 {fmt::format("{},d", strength), check.limit, units::MPa,
                  fmt::format("k_mod {},k / gamma_M", strength)}};
  return check;
}

/// The mean of the axial stress over the boards along this layer's grain: at least N / A_net.
double mean_axial_stress(const model::Floor& floor, const Effects& effects, const PartEffects& like,
                         Peak PartEffects::*stress) {
  const std::vector<model::Layer>& layers = floor.panels[like.panel].layers;
  double force = 0, area = 0;
  for (const PartEffects& part : effects.parts) {
    if (part.panel != like.panel || part.layer < 0) continue;
    const model::Layer& layer = layers[part.layer];
    if (!has_timber_strengths(layer.material) || grains_cross(layer, layers[like.layer])) continue;
    force += (part.*stress).value * layer.thickness;
    area += layer.thickness;
  }
  return force / area;
}

Check layer_bending(const model::Floor& floor, const Effects& effects, const LayerAtWork& layer,
                    double k_sys) {
  const materials::Strengths& f = layer.timber.strengths;
  const bool in_tension = layer.part.tension.value >= layer.part.compression.value;
  Check check =
      layer_check(layer,
                  {.id = "clt.bending",
                   .name = "Panel bending",
                   .demand = std::max(layer.part.tension.value, layer.part.compression.value),
                   .clause = "EN 1995-1-1 6.1.6",
                   .at = (in_tension ? layer.part.tension : layer.part.compression).at},
                  "f_m", f.f_m.value_or(0));
  const double size = k_h(layer.factors, layer.timber, model::thickness(layer.panel));
  check.limit *= size * k_sys;
  check.steps.push_back({"k_h", size, units::none, "size factor"});
  check.steps.push_back({"k_sys", k_sys, units::none, "system strength factor"});
  if (layer.panel.ribs.empty() && !is_composite(layer.panel)) return check;

  // As part of a composite section the panel has an axial force too, for which it is weaker.
  const double f_k = (in_tension ? f.f_t0 : f.f_c0).value_or(f.f_m.value_or(0) / 2);
  const double f_d = design_strength(layer.factors, layer.timber, f_k, layer.combination.duration);
  const double axial =
      std::min(check.demand, mean_axial_stress(floor, effects, layer.part,
                                               in_tension ? &PartEffects::axial_tension
                                                          : &PartEffects::axial_compression));
  check.steps.push_back({"sigma", check.demand, units::MPa, "at the face"});
  check.steps.push_back({"sigma_0", axial, units::MPa, "the mean over the boards that carry"});
  check.steps.push_back({"f_0,d", f_d, units::MPa, in_tension ? "in tension" : "in compression"});
  check.demand += axial * (check.limit / f_d - 1);
  check.steps.push_back(
      {"sigma_eq", check.demand, units::MPa, "sigma - sigma_0 + sigma_0 k_h k_sys f_m,d / f_0,d"});
  check.clause = "EN 1995-1-1 6.2.3";
  return check;
}

Check layer_shear(const LayerAtWork& layer) {
  Check check = layer_check(layer,
                            {.id = "clt.shear",
                             .name = "Panel shear",
                             .demand = layer.part.shear.value,
                             .clause = "EN 1995-1-1 6.1.7",
                             .at = layer.part.shear.at},
                            "f_v", layer.timber.strengths.f_v.value_or(0));
  const double cracks = k_cr(layer.factors, layer.timber);
  check.limit *= cracks;
  check.steps.push_back({"k_cr", cracks, units::none, "crack factor, on f_v,d"});
  return check;
}

/// The whole cross-section takes part, as if the cross layers did not give in shear.
Effects on_net_section(const model::Strip& strip, Effects effects) {
  std::vector<CarryingPart> parts = carrying_parts(strip.parts, strip.x);
  for (CarryingPart& part : parts) part.rolling_slip = 0;
  const SectionState unit = gamma_section(parts, length(strip.x)).per_moment;
  const WholeSection whole = effects.whole.value_or(WholeSection{});
  effects.parts.clear();
  for (int i = 0; i < count(parts); ++i) {
    const model::StripPart& part = strip.parts[parts[i].strip_part];
    const auto [top, bottom, shear] = stresses_in(part.section, forces_in(parts, i, unit, unit));
    PartEffects& along =
        effects.parts.emplace_back(PartEffects{{.name = part.name, .layer = part.layers.front()}});
    along.tension.value = largest_moment(whole) * std::max(std::abs(top), std::abs(bottom));
    along.shear.value = whole.shear_force * shear;
    if (part.above < 0 || !strip.parts[part.above].cross_layer) continue;
    const model::StripPart& layer = strip.parts[part.above];
    PartEffects& across = effects.parts.emplace_back(
        PartEffects{{.name = layer.name, .layer = layer.layers.front()}});
    across.rolling_shear.value = whole.shear_force * std::abs(unit.forces[i]) / length(strip.y);
  }
  return effects;
}

/// The same check as a section force against a resistance, per width.
void add_section_forces(Check& check, const Effects& effects, double width) {
  if (!effects.whole || check.demand <= 0) return;
  const bool bending = check.id == "clt.bending";
  const double force =
      (bending ? largest_moment(*effects.whole) : effects.whole->shear_force) / width;
  const Unit unit = bending ? units::kNm_per_m : units::kN_per_m;
  check.steps.push_back({bending ? "M_Ed" : "V_Ed", force, unit, "the largest"});
  check.steps.push_back({bending ? "M_Rd" : "V_Rd", force / utilisation(check), unit,
                         "at which the stress reaches its limit"});
}

}  // namespace

std::vector<Check> clt_strength_checks(const model::Floor& floor, const Factors& factors,
                                       const CheckOptions& options, const Effects& effects) {
  std::vector<Check> checks;
  for (const PartEffects& part : effects.parts) {
    const model::Panel& panel = floor.panels[part.panel];
    const materials::Material& timber = material_of(floor, part);
    if (part.layer < 0 || !has_timber_strengths(timber)) continue;
    const LayerAtWork layer{panel,
                            part,
                            timber,
                            factors_of_panel(panel, factors),
                            effects.combination,
                            floor.panels.size() > 1 ? panel.name : ""};
    keep_worst(checks, layer_bending(floor, effects, layer, options.clt.k_sys));
    keep_worst(checks, layer_shear(layer));
    if (timber.strengths.f_rolling && is_cross_laminated(panel))
      keep_worst(checks, layer_check(layer,
                                     {.id = "clt.rolling_shear",
                                      .name = "Rolling shear",
                                      .demand = part.rolling_shear.value,
                                      .clause = "EN 1995-1-1 6.1.7",
                                      .at = part.rolling_shear.at},
                                     "f_r", *timber.strengths.f_rolling));
  }
  return checks;
}

namespace {

std::vector<Check> timber_panel_checks(const AnalysedFloor& analysed, const CheckOptions& options,
                                       double creep, const ModelEffects& model) {
  const bool net = options.clt.net_section && model.theory == model::Theory::hand && analysed.strip;
  std::vector<Check> checks;
  for (const Effects& effects : model.ultimate) {
    for (Check& check :
         clt_strength_checks(analysed.floor, analysed.settings.factors, options,
                             net ? on_net_section(*analysed.strip, effects) : effects)) {
      add_section_forces(check, effects, length(bounds(analysed.floor).y));
      if (net) {
        check.notes.emplace_back("on the net section, without slip in the cross layers");
        check.at.reset();
      }
      keep_worst(checks, std::move(check));
    }
  }
  for (Check& check :
       timber_deflections({model.characteristic.deflections, model.frequent.deflections,
                           model.quasi_permanent.deflections},
                          creep, analysed.actions.bays, analysed.settings.limits))
    checks.push_back(std::move(check));
  return checks;
}

}  // namespace

void check_clt(const AnalysedFloor& analysed, const CheckOptions& options, Findings& findings) {
  const Factors& factors = analysed.settings.factors;
  double creep = 0;
  for (const model::Panel& panel : analysed.floor.panels) {
    creep = std::max(creep, k_def(factors_of_panel(panel, factors)));
    const bool crossed = is_cross_laminated(panel);
    if (crossed && factors.service_class == 3)
      findings.warnings.push_back(
          {"design.service_class",
           fmt::format("panel {} is cross-laminated, which is not for service class 3",
                       panel.name)});
    for (const model::Layer& layer : panel.layers)
      if (!has_timber_strengths(layer.material) || (crossed && !layer.material.strengths.f_rolling))
        leave_unchecked(findings, {"clt.strength", "Strength of " + layer.material.name,
                                   "give it a class, or f_m, f_v and f_rolling"});
  }
  check_with_each_model(
      analysed,
      [&](const ModelEffects& model) {
        return timber_panel_checks(analysed, options, creep, model);
      },
      findings);
  leave_unchecked(findings, {"clt.support", "Panel at its supports",
                             "compression across the grain, and punching at point supports"});
}

}  // namespace floorfem::design
