// Which checks each part of a built-up floor gets.
#include "design/floors/built_up.hpp"

#include <algorithm>
#include <utility>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "design/basis/deflection_limit.hpp"
#include "design/basis/floor_kind.hpp"
#include "design/en1992/stresses.hpp"
#include "design/en1995/connectors.hpp"
#include "design/en1995/ribs.hpp"
#include "design/floors/families.hpp"
#include "design/floors/slab_across.hpp"
#include "materials/catalogue.hpp"

namespace floorfem::design {

namespace {

void append(std::vector<Check>& to, const std::vector<Check>& more) {
  to.insert(to.end(), more.begin(), more.end());
}

Check final_deflection(const AnalysedFloor& analysed, const LongTermEffects& effects) {
  std::vector<double> totals;
  totals.reserve(effects.deflections.size());
  for (const FinalDeflection& in_bay : effects.deflections) totals.push_back(total(in_bay));
  const std::vector<Bay>& bays = analysed.actions.bays;
  Check check = against_span({.id = "deflection.final",
                              .name = "Final deflection",
                              .clause = "EN 1995-1-1 7.2",
                              .combination = "characteristic, long term"},
                             totals, bays, analysed.settings.limits.final);
  const FinalDeflection& worst = effects.deflections[governing_bay(totals, bays)];
  std::vector<Step> parts = {
      {"w_qp", worst.lasting, units::mm, "quasi-permanent loads, with effective moduli"},
      {"w_rest", worst.passing, units::mm, "(1 - psi_2) Q, short term"}};
  if (effects.shrinkage)
    parts.push_back({"w_cs", worst.shrinkage, units::mm, "shrinkage, with effective moduli"});
  check.steps.insert(check.steps.begin(), parts.begin(), parts.end());
  return check;
}

std::vector<Check> built_up_deflections(const AnalysedFloor& analysed, const ModelEffects& model) {
  const DeflectionLimits& limits = analysed.settings.limits;
  const auto at_once = [&](const char* id, const char* name, const Effects& effects, double ratio) {
    return against_span({.id = id,
                         .name = name,
                         .clause = "EN 1995-1-1 7.2",
                         .combination = effects.combination.name},
                        effects.deflections, analysed.actions.bays, ratio);
  };
  std::vector<Check> checks{at_once("deflection.instantaneous", "Instantaneous deflection",
                                    model.characteristic, limits.instantaneous)};
  if (limits.frequent)
    checks.push_back(
        at_once("deflection.frequent", "Frequent deflection", model.frequent, *limits.frequent));
  if (model.long_term) checks.push_back(final_deflection(analysed, *model.long_term));
  return checks;
}

std::string without_resistance(const materials::Connector& connector, double force) {
  std::string reason = fmt::format(
      "the force reaches {:.3g} kN, but connector {} has no resistance; give its characteristic "
      "one, or [design.screws]",
      force / 1e3, connector.name);
  if (connector.mean_failure_load)
    reason +=
        fmt::format(" (tests failed at {:g} kN on average)", *connector.mean_failure_load / 1e3);
  return reason;
}

std::vector<Check> joint_checks(const AnalysedFloor& analysed, const DesignInput& input,
                                const PartEffects& part, Duration duration, Findings& findings) {
  const model::Connection* connection = connection_of(analysed.floor, part);
  if (!connection || !is_spring(connection->connector)) return {};
  const Factors& factors = analysed.settings.factors;
  const double force = part.connector_force.value;
  std::vector<Check> checks;
  if (const auto resistance = connection->connector.resistance)
    checks.push_back(connector_shear(force, *resistance, factors, duration));
  if (!input.composite.screws) return checks;

  const InclinedScrew& screw = *input.composite.screws;
  const auto density = material_of(analysed.floor, part).strengths.density_k;
  if (density && withdrawal_rule_covers(screw))
    checks.push_back(screw_withdrawal(force, screw, *density, factors, duration));
  else
    leave_unchecked(findings, {"screw.withdrawal", "Screw withdrawal",
                               density ? "the formula covers diameters of 6 to 12 mm, cores of 0.6 "
                                         "to 0.75 of that, and 6 diameters of thread or more"
                                       : "the timber needs a class, or density_k"});
  checks.push_back(screw_tension(force, screw, factors));
  return checks;
}

std::vector<Check> part_checks(const AnalysedFloor& analysed, const DesignInput& input,
                               const PartEffects& part, const Effects& effects,
                               Findings& findings) {
  const Factors& factors = analysed.settings.factors;
  const model::Panel& panel = analysed.floor.panels[part.panel];
  const materials::Material& material = material_of(analysed.floor, part);
  std::vector<Check> checks;
  if (acts_as_concrete(material))
    checks = concrete_stress_checks(material, part, factors, findings);
  else if (!acts_as_timber(material))
    leave_unchecked(findings, {"strength." + material.name, "Strength of " + material.name,
                               "only timber and concrete have methods here"});
  else if (part.rib >= 0)
    checks = rib_checks(panel.ribs[part.rib], part, effects, factors, findings);
  for (Check& check : joint_checks(analysed, input, part, effects.combination.duration, findings)) {
    check.at = part.connector_force.at;
    checks.push_back(std::move(check));
  }
  for (Check& check : checks) {
    check.where = analysed.floor.panels.size() > 1 ? panel.name : "";
    check.combination = effects.combination.name;
    check.notes.push_back(fmt::format("It is worst in {}.", part.name));
  }
  return checks;
}

/// The worst of each check over the combinations.
std::vector<Check> strength_checks_in(const std::vector<Effects>& combinations,
                                      const AnalysedFloor& analysed, const DesignInput& input,
                                      Findings& findings) {
  std::vector<Check> worst;
  for (const Effects& effects : combinations) {
    std::vector<Check> checks =
        clt_strength_checks(analysed.floor, analysed.settings.factors, input.options, effects);
    for (const PartEffects& part : effects.parts)
      append(checks, part_checks(analysed, input, part, effects, findings));
    for (Check& check : checks) keep_worst(worst, std::move(check));
  }
  return worst;
}

void list_unchecked_joints(const AnalysedFloor& analysed, const DesignInput& input,
                           Findings& findings) {
  const ModelEffects& model = analysed.models.front();
  Effects worst = model.ultimate.front();
  for (const Effects& effects : model.ultimate) worst = envelope(worst, effects);
  if (model.long_term)
    for (const Effects& effects : model.long_term->ultimate) worst = envelope(worst, effects);
  std::stable_sort(worst.parts.begin(), worst.parts.end(), [](const auto& a, const auto& b) {
    return a.connector_force.value > b.connector_force.value;
  });
  for (const PartEffects& part : worst.parts) {
    const model::Connection* connection = connection_of(analysed.floor, part);
    if (!connection) continue;
    const materials::Connector& connector = connection->connector;
    if (is_rigid(connector))
      leave_unchecked(findings, {"connector.rigid", "Rigid joints between parts",
                                 "a glue line or a rigid connection has no method here"});
    else if (is_spring(connector) && !connector.resistance && !input.composite.screws)
      leave_unchecked(findings, {"connector.force", "Connector force",
                                 without_resistance(connector, part.connector_force.value)});
  }
  if (input.composite.screws)
    leave_unchecked(findings, {"screw.head", "The screws' heads and spacing",
                               "their hold in the part above, and the distances of EN 1995-1-1, "
                               "table 8.6, have no method here"});
}

void add_long_term_calculations(const ModelEffects& model, Findings& findings) {
  if (!model.long_term) return;
  const Effects& lasting = model.long_term->lasting;
  if (lasting.whole)
    findings.calculations.push_back(
        {"lasting",
         "Quasi-permanent forces, which act on the long-term section",
         {{"M_qp", lasting.whole->sagging_moment, units::kNm, "sagging, on the whole width"},
          {"V_qp", lasting.whole->shear_force, units::kN, "on the whole width"}}});
  if (!model.long_term->shrinkage || model.theory == model::Theory::plate) return;
  Calculation shown{"shrinkage", "Shrinkage alone; tension is positive"};
  const std::vector<PartEffects>& parts = model.long_term->shrinkage->parts;
  for (int i = 0; i < count(parts); ++i) {
    const PartEffects& part = parts[i];
    const double axial = part.axial_tension.value >= part.axial_compression.value
                             ? part.axial_tension.value
                             : -part.axial_compression.value;
    if (part.bending.value > 0)
      shown.steps.insert(shown.steps.end(), {{fmt::format("sigma_{}", i + 1), axial, units::MPa,
                                              "at the centroid of " + part.name},
                                             {fmt::format("sigma_m,{}", i + 1), part.bending.value,
                                              units::MPa, "bending in " + part.name}});
    if (part.connector_force.value > 0)
      shown.steps.push_back({fmt::format("F_{}", i + 1), part.connector_force.value, units::kN,
                             "in the end connector, against the force from the loads"});
  }
  findings.calculations.push_back(shown);
}

}  // namespace

void check_built_up(const AnalysedFloor& analysed, const DesignInput& input, Findings& findings) {
  const auto& panels = analysed.floor.panels;
  const bool composite = std::any_of(panels.begin(), panels.end(), is_composite);
  check_with_each_model(
      analysed,
      [&](const ModelEffects& model) {
        std::vector<Check> checks = built_up_deflections(analysed, model);
        append(checks, strength_checks_in(model.ultimate, analysed, input, findings));
        if (!model.long_term) return checks;
        for (Check& check :
             strength_checks_in(model.long_term->ultimate, analysed, input, findings)) {
          // Timber alone creeps evenly, so its stresses change too little for rows of their own.
          if (composite) {
            check.id += ".long_term";
            check.name += ", long term";
          } else {
            check.combination += ", long term";
          }
          keep_worst(checks, std::move(check));
        }
        return checks;
      },
      findings);
  add_long_term_calculations(analysed.models.front(), findings);
  list_unchecked_joints(analysed, input, findings);
  check_slab_across(analysed, input.composite.slab, findings);
  if (!composite) return;
  leave_unchecked(findings,
                  {"concrete.detailing", "Crack width, minimum bars and shear in the slab's plane",
                   "they have no method here"});
  leave_unchecked(findings,
                  {"composite.climate", "Changes of climate, and the state at 3 to 7 years",
                   "only the start and the end of the service life are checked, in a "
                   "steady climate"});
}

Calculation section_calculation(std::string id, std::string name, const model::Strip& strip,
                                const HandResult& hand) {
  Calculation shown{std::move(id), std::move(name)};
  shown.steps.push_back({"l", hand.span, units::m, "effective length, EN 1995-1-1 B.1.2"});
  for (int i = 0; i < count(hand.parts); ++i) {
    const HandPart& part = hand.parts[i];
    const model::StripPart& source = strip.parts[part.strip_part];
    const auto add = [&](const char* symbol, double value, Unit unit, const std::string& meaning) {
      shown.steps.push_back({fmt::format("{}_{}", symbol, i + 1), value, unit, meaning});
    };
    add("E", source.section.EA / source.section.area, units::GPa, part.name);
    if (source.above >= 0 && is_spring(source.connection.connector))
      add("K", source.connection.connector.k_ser, units::kN_per_mm,
          fmt::format("of one connector, in {:.3g} rows", source.rows));
    add("gamma", part.gamma, units::none, "as (B.5)");
    add("a", part.a, units::mm, "its centroid below the neutral axis, as (B.6)");
  }
  shown.steps.push_back({"EI_ef", hand.EI_ef, units::MNm2, "sum of E I + gamma E A a^2 (B.1)"});
  return shown;
}

}  // namespace floorfem::design
