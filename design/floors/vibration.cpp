// The vibration checks of a floor: from the formulas, and again from the plate model.
#include <algorithm>
#include <utility>

#include <fmt/core.h>

#include "design/basis/floor_kind.hpp"
#include "design/basis/layup.hpp"
#include "design/floors/analysed_floor.hpp"
#include "design/floors/families.hpp"
#include "design/floors/options.hpp"
#include "design/hand/widths.hpp"
#include "design/vibration/clt_span.hpp"
#include "design/vibration/floor_dynamics.hpp"
#include "model/plan.hpp"

namespace floorfem::design {

namespace {

bool is_concrete_floor(const model::Floor& floor) { return kind_of(floor) == FloorKind::concrete; }

bool has_joists(const model::Panel& panel) {
  return !panel.ribs.empty() && !is_cross_laminated(panel) && !is_composite(panel);
}

double default_damping(const model::Floor& floor, const VibrationRules& rules, bool floating) {
  if (rules.method == VibrationMethod::uk) return 0.02;
  if (!has_levels(rules.method)) return 0.01;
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
  rules.level = options.level.value_or(rules.method == VibrationMethod::austria ? 1 : rules.level);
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
  if (rules.method == VibrationMethod::uk)
    return {theory, found, vibration_uk(found.dynamics, rules)};
  if (rules.method == VibrationMethod::austria)
    return {theory, found, vibration_austria(found.dynamics, rules)};
  if (const auto level = level_reached(found.dynamics, rules))
    found.steps.push_back({"level", static_cast<double>(*level), units::none,
                           *level > 0 ? "performance level reached: " + level_numerals()[*level - 1]
                                      : "no performance level is reached"});
  return {theory, found, vibration_at_level(found.dynamics, rules)};
}

/// With `both`, the worse of the two decides.
void set_beside(const VibrationView& other, bool both, std::vector<Check>& checks) {
  for (Check second : other.verdict.checks) {
    second.theory = other.theory;
    const auto same = std::ranges::find(checks, second.id, &Check::id);
    if (same == checks.end()) {
      if (both) checks.push_back(std::move(second));
      continue;
    }
    if (both && utilisation(second) > utilisation(*same)) std::swap(*same, second);
    same->beside.push_back({second.theory, second.demand, utilisation(second)});
  }
}

void list_beyond_scope(const AnalysedFloor& analysed, const VibrationRules& rules,
                       Findings& findings) {
  const std::string& category = analysed.settings.category.name;
  const bool is_covered = category == "A" || category == "B" || category == "C1" ||
                          category == "C3" || category.starts_with('D');
  if (has_levels(rules.method) ? !is_covered : category == "C4" || category == "C5")
    leave_unchecked(
        findings,
        {"vibration.scope", "Vibration in category " + category,
         "the rules are for walking, and do not cover this use; it needs a study of its own"});
}

void state_vibration_assumptions(const AnalysedFloor& analysed, const VibrationOptions& options,
                                 const VibrationRules& rules, Findings& findings) {
  if (!options.method)
    findings.assumptions.emplace_back(
        "Vibration is by EN 1995-1-1:2004, whose limits are for homes (design.vibration.method).");
  if (rules.method == VibrationMethod::uk && !options.damping)
    findings.assumptions.emplace_back(
        "The damping is 2 %, which no source confirmed for the UK annex "
        "(design.vibration.damping).");
  if (rules.method == VibrationMethod::uk && !options.k_amp)
    findings.assumptions.emplace_back(
        "k_amp is 1.05, which holds for solid joists on a simple span only "
        "(design.vibration.k_amp).");
  if (rules.method == VibrationMethod::austria && !options.level)
    findings.assumptions.emplace_back("Floor class I is asked for (design.vibration.level).");
  if (has_levels(rules.method) && !options.level)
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

VibratingLoads vibrating_loads(const VibrationOptions& options, const Actions& actions) {
  const VibrationMethod method = options.method.value_or(VibrationMethod::edition_2004);
  const double share = options.imposed_share.value_or(has_levels(method) ? 0.1 : 0);
  return {share * (actions.q_k - actions.partitions),
          method == VibrationMethod::edition_2025 ? actions.partitions : 0};
}

void check_vibration(const AnalysedFloor& analysed, const CheckOptions& all, Findings& findings) {
  const VibrationOptions& options = all.vibration;
  const auto give_up = [&](const std::string& reason, Gap gap) {
    leave_unchecked(findings, {"vibration", "Vibration", reason, gap});
  };
  const Gap lacking = options.method || options.basis ? Gap::asked : Gap::needed;
  if (!options.wanted) return give_up("design.vibration.method is \"none\"", Gap::waived);
  if (!options.method && is_concrete_floor(analysed.floor))
    return give_up("EN 1992 has no rule for it; design.vibration.method applies those for timber",
                   Gap::aside);
  if (options.method && limits_span(*options.method)) {
    list_beyond_scope(analysed, {.method = *options.method}, findings);
    return check_clt_spans(analysed.vibrating, analysed.actions.bays, options, findings);
  }
  if (options.basis == VibrationBasis::plate && !analysed.plate)
    return give_up("design.vibration.basis is \"plate\", but the plate model did not run", lacking);

  const VibrationRules rules = rules_for(analysed, options);
  const std::vector<Bay>& bays = analysed.actions.bays;
  const auto uniform = as_uniform_floor(analysed.vibrating, bays, options);
  std::vector<VibrationView> views;
  if (analysed.plate) {
    const UniformFloor bay =
        uniform_bay(analysed.vibrating, span_at(bays, analysed.plate->mode_peak), options);
    views.push_back(view_of(
        model::Theory::plate,
        dynamics_by_plate(*analysed.plate, bay, options.basis == VibrationBasis::plate), rules));
  }
  // With a stiffness or a width of the user's, the plate is not the floor that is meant.
  const bool overridden =
      (options.EI_L || options.EI_T || options.width || options.width_is_span) &&
      options.basis != VibrationBasis::plate;
  if (const auto* floor = std::get_if<UniformFloor>(&uniform))
    views.insert(overridden ? views.begin() : views.end(),
                 view_of(model::Theory::hand, dynamics_by_formulas(*floor, options), rules));
  if (views.empty())
    return give_up(fmt::format("the formulas do not apply, since {}; run the plate model",
                               std::get<std::string>(uniform)),
                   lacking);

  std::vector<Check> checks = views[0].verdict.checks;
  for (Check& check : checks) {
    check.theory = views[0].theory;
    if (check.theory == model::Theory::plate && analysed.plate)
      check.at = check.id == "vibration.stiffness" ? analysed.plate->at : analysed.plate->mode_peak;
  }
  const bool prescribed = options.basis ? options.basis == VibrationBasis::formulas
                                        : rules.method == VibrationMethod::uk ||
                                              rules.method == VibrationMethod::austria;
  if (views.size() > 1) set_beside(views[1], prescribed && !overridden, checks);
  for (Check& check : checks) findings.checks.push_back(std::move(check));
  for (const NotChecked& entry : views[0].verdict.out_of_range) leave_unchecked(findings, entry);
  for (VibrationView& view : views)
    findings.calculations.push_back({&view == views.data() ? "vibration" : "vibration.beside",
                                     view.theory == model::Theory::plate
                                         ? "Vibration, from the plate"
                                         : "Vibration, from the formulas",
                                     std::move(view.found.steps)});
  list_beyond_scope(analysed, rules, findings);
  state_vibration_assumptions(analysed, options, rules, findings);
  const auto is_blocked = [&](const model::Panel& panel) {
    return std::ranges::any_of(panel.ribs, [&](const model::Member& rib) {
      return !runs_along(rib, main_direction(panel));
    });
  };
  if (std::ranges::any_of(analysed.floor.panels, is_blocked))
    findings.assumptions.emplace_back(
        "Blocking counts in the plate's frequency and deflection, and not in the formulas.");
}

}  // namespace floorfem::design
