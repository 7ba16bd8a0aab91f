// The vibration checks of a floor: from the formulas, and again from the plate model.
#include <algorithm>
#include <utility>

#include <fmt/core.h>

#include "design/basis/floor_kind.hpp"
#include "design/basis/layup.hpp"
#include "design/floors/analysed_floor.hpp"
#include "design/floors/families.hpp"
#include "design/floors/options.hpp"
#include "design/vibration/floor_dynamics.hpp"
#include "model/plan.hpp"

namespace floorfem::design {

namespace {

bool is_concrete_floor(const model::Floor& floor) { return kind_of(floor) == FloorKind::concrete; }

bool has_joists(const model::Panel& panel) {
  return !panel.ribs.empty() && !is_cross_laminated(panel) && !is_composite(panel);
}

double default_damping(const model::Floor& floor, const VibrationRules& rules, bool floating) {
  if (rules.method == VibrationMethod::edition_2004) return 0.01;
  if (is_concrete_floor(floor)) return 0.015;
  if (rules.joisted) return floating ? 0.03 : 0.02;
  return floating ? 0.04 : 0.025;
}

VibrationRules rules_for(const AnalysedFloor& analysed, const VibrationOptions& options) {
  const std::vector<model::Panel>& panels = analysed.floor.panels;
  const Building building = options.building.value_or(
      analysed.settings.category.name == "A" ? Building::multi_family : Building::other);
  const double pace = options.long_walk ? 2.5 : building == Building::other ? 2.0 : 1.5;
  VibrationRules rules{
      .method = options.method.value_or(VibrationMethod::edition_2004),
      .b = options.b,
      .walking_frequency = options.walking_frequency.value_or(pace),
      .build_up = options.build_up.value_or(options.long_walk ? 0.8 : 0.4),
      .joisted = options.joisted.value_or(std::any_of(panels.begin(), panels.end(), has_joists)),
      .multi_family = building == Building::multi_family,
      .limits = options.limits};
  rules.level = options.level.value_or(rules.level);
  rules.damping =
      options.damping.value_or(default_damping(analysed.floor, rules, options.floating_layer));
  return rules;
}

/// The rules applied to one set of values.
struct VibrationView {
  model::Theory theory;
  DynamicsFound found;
  VibrationVerdict verdict;
};

VibrationView view_of(model::Theory theory, DynamicsFound found, const VibrationRules& rules) {
  if (rules.method == VibrationMethod::edition_2004)
    return {theory, found, vibration_2004(found.dynamics, rules)};
  if (const auto level = level_reached(found.dynamics, rules))
    found.steps.push_back({"level", static_cast<double>(*level), units::none,
                           *level > 0 ? "performance level reached: " + level_numerals()[*level - 1]
                                      : "no performance level is reached"});
  return {theory, found, vibration_at_level(found.dynamics, rules)};
}

void set_beside(const VibrationView& other, std::vector<Check>& checks, Findings& findings) {
  for (const Check& second : other.verdict.checks) {
    const auto same = std::find_if(checks.begin(), checks.end(),
                                   [&](const Check& check) { return check.id == second.id; });
    if (same != checks.end())
      same->beside.push_back({other.theory, second.demand, utilisation(second)});
    else if (!passes(second))
      findings.warnings.push_back(
          {"design.models_disagree",
           fmt::format("{} fails ({:.0f} %) with the values of the {}; design.vibration.basis says "
                       "which decide",
                       second.id, 100 * utilisation(second),
                       other.theory == model::Theory::plate ? "plate" : "formulas")});
  }
}

void state_vibration_assumptions(const AnalysedFloor& analysed, const VibrationOptions& options,
                                 const VibrationRules& rules, Findings& findings) {
  if (!options.method)
    findings.assumptions.emplace_back(
        "Vibration is by EN 1995-1-1:2004, whose limits are for homes (design.vibration.method).");
  if (rules.method != VibrationMethod::edition_2004 && !options.level)
    findings.assumptions.emplace_back(
        "Performance level IV is asked for (design.vibration.level).");
  findings.assumptions.emplace_back(
      rules.method == VibrationMethod::draft_2021
          ? "The draft's vibration rules are those of a 2023 Lund thesis, not read from the draft."
          : "The vibration rules were read from public implementations, not from the standard.");
  if (is_concrete_floor(analysed.floor))
    findings.assumptions.emplace_back(
        "Vibration rules for timber are applied to a concrete slab, taken as uncracked.");
}

}  // namespace

double imposed_share_in_mass(const CheckOptions& all) {
  const VibrationOptions& options = all.vibration;
  const bool permanent_only =
      options.method.value_or(VibrationMethod::edition_2004) == VibrationMethod::edition_2004;
  return options.imposed_share.value_or(permanent_only ? 0 : 0.1);
}

void check_vibration(const AnalysedFloor& analysed, const CheckOptions& all, Findings& findings) {
  const VibrationOptions& options = all.vibration;
  const auto give_up = [&](const std::string& reason) {
    leave_unchecked(findings, {"vibration", "Vibration", reason});
  };
  if (!options.wanted) return give_up("design.vibration.method is \"none\"");
  if (!options.method && is_concrete_floor(analysed.floor))
    return give_up("EN 1992 has no rule for it; design.vibration.method applies those for timber");

  const VibrationRules rules = rules_for(analysed, options);
  const auto uniform = as_uniform_floor(analysed.floor, options);
  std::vector<VibrationView> views;
  std::optional<double> aspect;
  double span = 0;
  for (const Bay& bay : analysed.actions.bays) span = std::max(span, bay.span);
  if (const auto* floor = std::get_if<UniformFloor>(&uniform)) {
    views.push_back(
        view_of(model::Theory::hand, dynamics_by_formulas(*floor, rules.method), rules));
    aspect = views[0].found.dynamics.aspect.value_or(0) * length(bounds(analysed.floor).y) /
             floor->width;
    span = floor->span;
  } else if (!analysed.plate) {
    return give_up(fmt::format("the formulas do not apply, since {}; run the plate model",
                               std::get<std::string>(uniform)));
  }
  if (analysed.plate)
    views.insert(
        options.from_plate ? views.begin() : views.end(),
        view_of(model::Theory::plate, dynamics_by_plate(*analysed.plate, span, aspect), rules));
  else if (options.from_plate)
    return give_up("design.vibration.basis is \"plate\", but the plate model did not run");

  std::vector<Check> checks = views[0].verdict.checks;
  for (Check& check : checks) {
    check.theory = views[0].theory;
    if (const auto* reason = std::get_if<std::string>(&uniform))
      check.notes.push_back("from the plate: the formulas do not apply, since " + *reason);
  }
  if (views.size() > 1) set_beside(views[1], checks, findings);
  for (Check& check : checks) findings.checks.push_back(std::move(check));
  for (const NotChecked& entry : views[0].verdict.out_of_range) leave_unchecked(findings, entry);
  for (VibrationView& view : views)
    findings.calculations.push_back({&view == views.data() ? "vibration" : "vibration.beside",
                                     view.theory == model::Theory::plate
                                         ? "Vibration, from the plate"
                                         : "Vibration, from the formulas",
                                     std::move(view.found.steps)});
  state_vibration_assumptions(analysed, options, rules, findings);
}

}  // namespace floorfem::design
