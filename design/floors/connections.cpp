// The connectors between the parts of a floor, and the joints between its panels.
#include <cmath>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "design/en1995/connectors.hpp"
#include "design/floors/families.hpp"

namespace floorfem::design {

namespace {

std::vector<Check> screw_checks(const InclinedScrew& screw, const materials::Material& timber,
                                double force, const Factors& factors, Duration duration,
                                Findings& findings) {
  std::vector<Check> checks;
  const auto density = timber.strengths.density_k;
  if (density && withdrawal_rule_covers(screw))
    checks.push_back(screw_withdrawal(force, screw, *density, factors, duration));
  else
    leave_unchecked(findings, {"screw.withdrawal", "Screw withdrawal",
                               density ? "the formula covers diameters of 6 to 12 mm, cores of 0.6 "
                                         "to 0.75 of that, and 6 diameters of thread or more"
                                       : "the timber needs a class, or density_k",
                               Gap::asked});
  checks.push_back(screw_tension(force, screw, factors));
  return checks;
}

std::vector<Check> connector_checks(const AnalysedFloor& analysed, const CompositeDetails& details,
                                    const PartEffects& part, Duration duration,
                                    Findings& findings) {
  const model::Connection* connection = connection_of(analysed.floor, part);
  if (connection == nullptr || !is_spring(connection->connector)) return {};
  const materials::Connector& connector = connection->connector;
  const Factors& factors = analysed.settings.factors;
  const double force = part.connector_force.value;
  const bool are_screws = details.screws && part.beam < 0;
  std::vector<Check> checks;
  if (are_screws)
    checks = screw_checks(*details.screws, material_of(analysed.floor, part), force, factors,
                          duration, findings);
  if (connector.resistance)
    checks.insert(checks.begin(), connector_shear(force, *connector.resistance, factors, duration));
  else if (connector.mean_failure_load && !are_screws)
    checks.push_back(connector_failure(force, *connector.mean_failure_load, factors, duration));
  for (Check& check : checks) {
    check.at = part.connector_force.at;
    check.where = part.beam >= 0 ? part.name : where_of(analysed.floor, part.panel);
    check.notes.push_back(fmt::format("It is worst in {}.", part.name));
  }
  return checks;
}

std::vector<Check> joint_checks(const AnalysedFloor& analysed, const Effects& effects) {
  const Factors& factors = analysed.settings.factors;
  const double modification = k_mod(factors, effects.combination.duration);
  std::vector<Check> checks;
  const auto add = [&](const char* id, const char* name, const Peak& demand, double resistance,
                       Unit unit) {
    keep_worst(
        checks,
        Check{.id = id,
              .name = name,
              .demand = demand.value,
              .limit = modification * resistance / factors.gamma_connection,
              .unit = unit,
              .clause = "EN 1995-1-1 (2.17)",
              .steps = {{"R_k", resistance, unit, "as given"},
                        {"k_mod", modification, units::none, "table 3.1"},
                        {"gamma_M", factors.gamma_connection, units::none, "for connections"}},
              .at = demand.at});
  };
  for (int j = 0; j < count(effects.joints); ++j) {
    const model::Joint& joint = analysed.floor.joints[j];
    if (joint.resistance)
      add("joint.force", "Force in the panel joints", effects.joints[j].force, *joint.resistance,
          units::kN_per_m);
    if (joint.moment_resistance)
      add("joint.moment", "Moment in the panel joints", effects.joints[j].moment,
          *joint.moment_resistance, units::kNm_per_m);
  }
  return checks;
}

void list_unchecked_connectors(const model::Floor& floor, const CompositeDetails& details,
                               Effects worst, Findings& findings) {
  std::ranges::stable_sort(worst.parts, std::greater(),
                           [](const PartEffects& part) { return part.connector_force.value; });
  for (const PartEffects& part : worst.parts) {
    const model::Connection* connection = connection_of(floor, part);
    if (connection == nullptr) continue;
    const materials::Connector& connector = connection->connector;
    if (is_rigid(connector))
      leave_unchecked(
          findings,
          {"connector.rigid", "Rigid joints between parts",
           "they are taken as glue, which is stronger than the timber beside it", Gap::aside});
    else if (is_spring(connector) && !connector.resistance && (!details.screws || part.beam >= 0))
      leave_unchecked(findings,
                      {"connector.force", "Connector force",
                       fmt::format("the force reaches {:.3g} kN, but connector {} has no "
                                   "resistance; give its characteristic one, or [design.screws]",
                                   part.connector_force.value / 1e3, connector.name)});
  }
  if (details.screws)
    leave_unchecked(findings, {"screw.head", "The screws' heads and spacing",
                               "their hold in the part above, and the distances of EN 1995-1-1, "
                               "table 8.6, have no method here",
                               Gap::aside});
}

void list_unchecked_joints(const model::Floor& floor, const Effects& worst, Findings& findings) {
  const auto leave = [&](const std::string& reason) {
    leave_unchecked(findings, {"joints", "Strength of the joints between panels", reason});
  };
  double force = -1, moment = -1;
  for (int j = 0; j < count(worst.joints); ++j) {
    const model::Joint& joint = floor.joints[j];
    const std::array stiffnesses{joint.vertical_stiffness, joint.shear_stiffness,
                                 joint.axial_stiffness};
    if (std::isinf(joint.vertical_stiffness) || std::isinf(joint.rotational_stiffness))
      leave("the force in a rigid joint is not known; give its stiffness and its resistance");
    if (!joint.resistance && std::ranges::max(stiffnesses) > 0)
      force = std::max(force, worst.joints[j].force.value);
    if (!joint.moment_resistance && joint.rotational_stiffness > 0)
      moment = std::max(moment, worst.joints[j].moment.value);
  }
  if (force >= 0)
    leave(fmt::format("the force reaches {:.3g} kN/m; give each joint a resistance", force / 1e3));
  if (moment >= 0)
    leave(fmt::format("the moment reaches {:.3g} kNm/m; give each joint a moment_resistance",
                      moment / 1e3));
}

}  // namespace

void check_connections(const AnalysedFloor& analysed, const CompositeDetails& details,
                       Findings& findings) {
  check_with_each_model(
      analysed,
      [&](const ModelEffects& model) {
        return worst_at_ultimate(analysed.floor, model, [&](const Effects& effects) {
          std::vector<Check> checks = joint_checks(analysed, effects);
          for (const PartEffects& part : effects.parts)
            keep_worst(checks, connector_checks(analysed, details, part,
                                                effects.combination.duration, findings));
          return checks;
        });
      },
      findings);
  const ModelEffects& model = analysed.models.front();
  Effects worst = model.ultimate.front();
  for (const Effects& effects : model.ultimate) worst = envelope(std::move(worst), effects);
  if (model.long_term)
    for (const Effects& effects : model.long_term->ultimate)
      if (effects.parts.size() == worst.parts.size()) worst = envelope(std::move(worst), effects);
  list_unchecked_connectors(analysed.floor, details, worst, findings);
  list_unchecked_joints(analysed.floor, worst, findings);
}

}  // namespace floorfem::design
