// The strength of the layers: bending, shear and rolling shear of timber, and stresses in concrete.
#include "design/floors/layers.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "design/basis/floor_kind.hpp"
#include "design/basis/layup.hpp"
#include "design/en1992/stresses.hpp"
#include "design/floors/analysed_floor.hpp"
#include "design/floors/families.hpp"
#include "design/floors/options.hpp"
#include "design/hand/gamma_method.hpp"
#include "model/plan.hpp"

namespace floorfem::design {

namespace {

/// Of a layer that lies flat.
std::optional<double> flat_f_m(const materials::Material& material) {
  return material.strengths.f_m_flat ? material.strengths.f_m_flat : material.strengths.f_m;
}
std::optional<double> flat_f_v(const materials::Material& material) {
  return material.strengths.f_v_flat ? material.strengths.f_v_flat : material.strengths.f_v;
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
  check.of_layers = true;
  check.limit = design_strength(layer.factors, layer.timber, f_k, duration);
  check.unit = units::MPa;
  check.combination = layer.combination.name;
  check.steps = {{fmt::format("{},k", strength), f_k, units::MPa, layer.part.name},
                 {"k_mod", k_mod(layer.factors, duration, layer.timber), units::none, "table 3.1"},
                 {"gamma_M", gamma_M(layer.factors, layer.timber), units::none, "partial factor"},
                 {fmt::format("{},d", strength), check.limit, units::MPa,
                  fmt::format("k_mod {},k / gamma_M", strength)}};
  return check;
}

/// The mean of the axial stress over the boards along this layer's grain: at least N / A_net.
double mean_axial_stress(const model::Floor& floor, const Effects& effects, const PartEffects& like,
                         Peak PartEffects::*stress) {
  const model::Panel& panel = floor.panels[like.panel];
  const auto in_flange = [&](const PartEffects& part) { return part.layer >= count(panel.layers); };
  double force = 0, area = 0;
  for (const PartEffects& part : effects.parts) {
    if (part.panel != like.panel || part.layer < 0 || in_flange(part) != in_flange(like)) continue;
    const model::Layer& layer = layer_of(panel, part.layer);
    if (!flat_f_m(layer.material) || grains_cross(layer, layer_of(panel, like.layer))) continue;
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
                  "f_m", flat_f_m(layer.timber).value_or(0));
  const double size = k_h(layer.factors, layer.timber, model::thickness(layer.panel));
  check.limit *= size * k_sys;
  check.steps.push_back({"k_h", size, units::none, "size factor"});
  check.steps.push_back({"k_sys", k_sys, units::none, "system strength factor"});
  if (layer.panel.ribs.empty() && !is_composite(layer.panel)) return check;

  // As part of a composite section the panel has an axial force too, for which it is weaker.
  const double f_k =
      (in_tension ? f.f_t0 : f.f_c0).value_or(flat_f_m(layer.timber).value_or(0) / 2);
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
                            "f_v", flat_f_v(layer.timber).value_or(0));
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

std::vector<Check> timber_layer_checks(const model::Floor& floor, const Factors& factors,
                                       const CltOptions& options, const Effects& effects) {
  std::vector<Check> checks;
  for (const PartEffects& part : effects.parts) {
    if (part.layer < 0) continue;
    const model::Panel& panel = floor.panels[part.panel];
    const materials::Material& timber = material_of(floor, part);
    if (!flat_f_m(timber) || acts_as_concrete(timber)) continue;
    const LayerAtWork layer{panel,
                            part,
                            timber,
                            factors_of_panel(panel, factors),
                            effects.combination,
                            where_of(floor, part.panel)};
    keep_worst(checks, layer_bending(floor, effects, layer, options.k_sys));
    if (timber.strengths.f_m90 && part.across.value > 0)
      keep_worst(checks, layer_check(layer,
                                     {.id = "clt.bending",
                                      .name = "Panel bending",
                                      .demand = part.across.value,
                                      .clause = "EN 1995-1-1 6.1.6",
                                      .at = part.across.at},
                                     "f_m,90", *timber.strengths.f_m90));
    if (flat_f_v(timber)) keep_worst(checks, layer_shear(layer));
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

/// Timber that is not crossed spreads a load sideways only until it splits along the grain.
void list_split_timber(const model::Floor& floor, const Factors& factors, const Effects& effects,
                       Findings& findings) {
  if (effects.combination.concentrated) return;  // what splits under that sheds it to the span
  for (const PartEffects& part : effects.parts) {
    if (part.layer < 0 || !floor.panels[part.panel].ribs.empty()) continue;
    const materials::Material& timber = material_of(floor, part);
    if (!is_timber(timber) || is_cross_laminated(floor.panels[part.panel]) ||
        !timber.strengths.f_t90)
      continue;
    if (part.across.value >
        design_strength(factors, timber, *timber.strengths.f_t90, effects.combination.duration))
      leave_unchecked(
          findings,
          {"clt.across", "Timber across its grain",
           fmt::format("{} has {:.2g} MPa across its grain at x {:.2f}, y {:.2f} m, which splits "
                       "it; support it there, or give it a small E90 so that nothing relies on it",
                       part.name, part.across.value / 1e6, part.across.at.x, part.across.at.y)});
  }
}

std::vector<Check> layer_checks(const AnalysedFloor& analysed, const CltOptions& options,
                                model::Theory theory, const Effects& effects, Findings& findings) {
  const model::Floor& floor = analysed.floor;
  const Factors& factors = analysed.settings.factors;
  const FloorKind kind = kind_of(floor);
  const bool net = options.net_section && kind == FloorKind::clt && theory == model::Theory::hand &&
                   analysed.strip;
  std::vector<Check> checks = timber_layer_checks(
      floor, factors, options, net ? on_net_section(*analysed.strip, effects) : effects);
  for (Check& check : checks) {
    if (kind == FloorKind::clt && analysed.strip)
      add_section_forces(check, effects, length(analysed.strip->y));
    if (!net) continue;
    check.notes.emplace_back("on the net section, without slip in the cross layers");
    check.at.reset();
  }
  list_split_timber(floor, factors, effects, findings);
  for (const PartEffects& part : effects.parts) {
    if (kind != FloorKind::built_up || part.beam >= 0 ||
        !acts_as_concrete(material_of(floor, part)))
      continue;
    for (Check& check : concrete_stress_checks(material_of(floor, part), part, factors, findings)) {
      check.where = where_of(floor, part.panel);
      check.notes.push_back(fmt::format("It is worst in {}.", part.name));
      keep_worst(checks, std::move(check));
    }
  }
  return checks;
}

void list_layer_gaps(const model::Panel& panel, const model::Layer& layer, const Factors& factors,
                     Findings& findings) {
  const materials::Material& material = layer.material;
  if (acts_as_concrete(material)) return;
  const bool crossed = is_cross_laminated(panel),
             is_board = material.kind == materials::Kind::osb ||
                        material.kind == materials::Kind::particleboard;
  if (!acts_as_timber(material))
    leave_unchecked(findings, {"strength." + material.name, "Strength of " + material.name,
                               "give it a class of timber or concrete, or its strengths"});
  // A thin deck on ribs breaks in bending long before it does in shear.
  else if (!flat_f_m(material) || (!flat_f_v(material) && panel.ribs.empty()) ||
           (crossed && !material.strengths.f_rolling))
    leave_unchecked(findings, {"clt.strength", "Strength of " + material.name,
                               "give it a class, or f_m, f_v and f_rolling"});
  if (factors.service_class < 3 || !(crossed || is_board)) return;
  const std::string doubt =
      fmt::format("panel {} is {}, which is not for service class 3", panel.name,
                  crossed ? "cross-laminated" : "of " + material.name);
  add_notices(findings.warnings, {{"design.service_class", doubt}});
  leave_unchecked(findings, {"strength.wet", "Strength and creep when wet",
                             doubt + "; shelter it, or choose another material"});
}

}  // namespace

void check_layers(const AnalysedFloor& analysed, const CheckOptions& options, Findings& findings) {
  const model::Floor& floor = analysed.floor;
  for (const model::Panel& panel : floor.panels)
    for (const auto* layers : {&panel.layers, &panel.flange})
      for (const model::Layer& layer : *layers)
        list_layer_gaps(panel, layer, analysed.settings.factors, findings);
  check_with_each_model(
      analysed,
      [&](const ModelEffects& model) {
        std::vector<Check> checks = worst_at_ultimate(floor, model, [&](const Effects& effects) {
          return layer_checks(analysed, options.clt, model.theory, effects, findings);
        });
        // The shear right under Q_k is punching, which a plate's stresses do not decide.
        std::erase_if(checks,
                      [](const Check& check) { return check.id.ends_with("shear.concentrated"); });
        return checks;
      },
      findings);
  if (std::ranges::none_of(floor.panels, is_composite)) return;
  leave_unchecked(findings,
                  {"concrete.detailing", "Crack width, minimum bars and shear in the slab's plane",
                   "they have no method here", Gap::aside});
  leave_unchecked(
      findings, {"composite.climate", "Changes of climate, and the state at 3 to 7 years",
                 "only the start and the end of the service life are checked, in a steady climate",
                 Gap::aside});
}

}  // namespace floorfem::design
