// From the [design] table and the model's load cases to the permanent and variable loads.
#include "design/basis/actions.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "base/numbers.hpp"
#include "base/text.hpp"
#include "model/plan.hpp"

namespace floorfem::design {

namespace {

using Cases = std::vector<const model::LoadCase*>;

bool is_listed(const std::vector<std::string>& names, const std::string& name) {
  return std::ranges::count(names, name) > 0;
}

bool is_even(const model::LoadCase& load_case) {
  return load_case.strains.empty() &&
         std::ranges::all_of(load_case.forces, [](const model::Patch& patch) {
           return patch.shape == model::Patch::Shape::area && region_of(patch).empty() &&
                  patch.panel < 0;
         });
}

void add_case(model::LoadCase& to, const model::LoadCase& from) {
  to.forces.insert(to.forces.end(), from.forces.begin(), from.forces.end());
  to.strains.insert(to.strains.end(), from.strains.begin(), from.strains.end());
}

bool is_named_as(const model::LoadCase& load_case, std::initializer_list<const char*> words) {
  return std::ranges::any_of(words, [&](const char* word) {
    return lowercase(load_case.name).find(word) != std::string::npos;
  });
}

std::string names_of(const Cases& cases) {
  std::vector<std::string> names;
  for (const model::LoadCase* load_case : cases) names.push_back(load_case->name);
  return word_list(names, "and");
}

/// Of the cases that nobody classified, the one that is most likely the imposed load; or null.
const model::LoadCase* likely_imposed(const model::Floor& floor, const Settings& settings,
                                      Cases cases) {
  const auto says_so = [](const model::LoadCase* one) {
    return is_named_as(*one, {"imposed", "live"});
  };
  if (const auto named = std::ranges::find_if(cases, says_so); named != cases.end()) return *named;
  if (settings.imposed || !settings.imposed_cases.empty()) return nullptr;
  std::erase_if(cases, [](const model::LoadCase* one) {
    return !is_even(*one) || is_named_as(*one, {"permanent", "dead", "screed", "finish", "ceiling",
                                                "services", "topping"});
  });
  return cases.empty() ? nullptr : std::ranges::max(cases, {}, [&](const model::LoadCase* one) {
    return total_load(floor, *one);
  });
}

struct SortedCases {
  Cases permanent, imposed;
};

/// Cases that nobody classified all act together, since leaving one out would be the unsafe guess.
SortedCases sort_cases(const model::Floor& floor, const Settings& settings, Findings& findings) {
  SortedCases sorted;
  Cases unknown, strains;
  for (const model::LoadCase& load_case : floor.cases) {
    const std::string& name = load_case.name;
    if (load_case.self_weight || is_listed(settings.ignored_cases, name) ||
        std::ranges::count(settings.factors.other_actions, name, &VariableAction::load_case) > 0)
      continue;
    (is_listed(settings.permanent_cases, name) ? sorted.permanent
     : is_listed(settings.imposed_cases, name) ? sorted.imposed
     : load_case.forces.empty()                ? strains
                                               : unknown)
        .push_back(&load_case);
  }
  if (unknown.empty() && strains.empty()) return sorted;
  std::vector<std::string> taken;
  if (const model::LoadCase* imposed = likely_imposed(floor, settings, unknown)) {
    sorted.imposed.push_back(imposed);
    std::erase(unknown, imposed);
    taken.push_back(imposed->name + " as the imposed load");
  }
  sorted.permanent.insert(sorted.permanent.end(), unknown.begin(), unknown.end());
  if (!unknown.empty()) taken.push_back(names_of(unknown) + " as permanent");
  if (!strains.empty()) taken.push_back(names_of(strains) + " as not acting");
  const std::string reason = fmt::format(
      "the checks take {}; list each in design.permanent_cases, design.imposed_cases "
      "or design.ignored_cases",
      word_list(taken, "and"));
  findings.warnings.push_back(
      {"design.cases_unclassified", "nobody classified some load cases, so " + reason});
  leave_unchecked(findings, {"actions.other_cases", "Load cases that are not classified", reason});
  return sorted;
}

/// Beyond self-weight.
model::LoadCase added_permanent(const model::Floor& floor, const Settings& settings,
                                const Cases& cases, Findings& findings) {
  model::LoadCase loads;
  if (settings.permanent) loads.forces.push_back({.intensity = *settings.permanent});
  for (const model::LoadCase* load_case : cases) add_case(loads, *load_case);
  model::LoadCase weights;
  for (model::Patch mass : floor.masses) {
    mass.intensity *= floor.analysis.gravity;
    if (!mass.of_a_load) weights.forces.push_back(mass);
  }
  const double weight = total_load(floor, weights);
  if (settings.permanent || !settings.permanent_cases.empty()) {
    if (weight > 1.05 * std::abs(total_load(floor, loads)))
      findings.warnings.push_back(
          {"design.mass_without_weight",
           fmt::format("the [[mass]] entries weigh {:.3g} kN, more than the permanent loads of "
                       "[design]; a mass is no load, so add any that is missing",
                       weight / 1e3)});
    return loads;
  }
  add_case(loads, weights);
  if (loads.forces.empty())
    findings.assumptions.emplace_back(
        "The only permanent load is self-weight: no finishes or services (design.permanent).");
  else if (!weights.forces.empty())
    findings.assumptions.push_back(
        fmt::format("The permanent loads are self-weight and the weight of the [[mass]] entries, "
                    "{:.2f} kN/m2 on average (design.permanent).",
                    weight / plan_area(floor) / 1e3));
  return loads;
}

void state_imposed_loads(const Settings& settings, Findings& findings) {
  const Category& category = settings.category;
  if (!settings.imposed)
    findings.assumptions.push_back(
        fmt::format("The imposed load is that of category {}, {:g} kN/m2 (design.imposed).",
                    category.name, category.q_k / 1e3));
  // Of the recommended values, that for offices and the size of the square were in no source.
  if (!settings.concentrated)
    findings.assumptions.push_back(fmt::format(
        "The concentrated load is {:g} kN{}, on an assumed square of 50 mm (design.concentrated).",
        category.Q_k / 1e3,
        category.name == "B" && category.Q_k == categories()[1].Q_k ? ", which no source confirmed"
                                                                    : ""));
}

void impose_span(double span, std::vector<Bay>& bays, Findings& findings) {
  constexpr double clearly_longer = 1.1;
  double longest = 0;
  for (Bay& bay : bays) {
    if (bay.overhang) continue;
    longest = std::max({longest, bay.span, bay.carried_span});
    bay.carried_span = span;
  }
  if (longest > 0 && span > clearly_longer * longest)
    findings.warnings.push_back(
        {"design.long_span",
         fmt::format("design.span is {:.3g} m, but the longest span on the plan is {:.3g} m; the "
                     "limits on deflection are so much wider",
                     span, longest)});
}

Calculation actions_calculation(const Actions& actions, const Factors& factors) {
  Calculation shown{"actions", "Actions, per area of floor"};
  shown.steps = {
      {"g_k", actions.g_k, units::kN_per_m2, "self-weight and other permanent loads"},
      {"q_k", actions.q_k, units::kN_per_m2,
       fmt::format("imposed load and partitions, on the worst of {} bays", actions.bays.size())},
      {"Q_k", actions.concentrated, units::kN, "in place of that, at the worst place"}};
  if (actions.bays.size() == 1) shown.steps[1].formula = "imposed load and partitions";
  std::vector<LoadCombination> combinations = ultimate_combinations(factors);
  combinations.insert(combinations.end(),
                      {characteristic(factors), frequent(factors), quasi_permanent(factors)});
  for (const LoadCombination& combination : combinations)
    shown.steps.push_back(
        {combination.name, combine(combination, actions.g_k, actions.q_k), units::kN_per_m2,
         fmt::format("{:.4g} g_k + {:.4g} q_k", combination.permanent, combination.imposed)});
  return shown;
}

}  // namespace

double plan_area(const model::Floor& floor) { return total(floor, model::Patch{.intensity = 1}); }

Actions actions_on(const model::Floor& floor, const Settings& settings, Findings& findings) {
  const SortedCases cases = sort_cases(floor, settings, findings);
  Actions actions{.bays = bays_of(floor),
                  .permanent = added_permanent(floor, settings, cases.permanent, findings),
                  .pressure = settings.imposed.value_or(settings.category.q_k),
                  .partitions = settings.partitions,
                  .concentrated = settings.concentrated.value_or(settings.category.Q_k)};
  if (settings.span) impose_span(*settings.span, actions.bays, findings);
  state_imposed_loads(settings, findings);
  if (!floor.construction.propped) {
    constexpr double usual_work = 750;
    actions.casting = floor.construction.load.value_or(usual_work);
    if (!floor.construction.load)
      findings.assumptions.emplace_back(
          "The work on the wet concrete weighs 0.75 kN/m2, which no source confirmed "
          "(construction.load).");
  }

  const double area = plan_area(floor);
  actions.uniform = is_even(actions.permanent) && settings.factors.other_actions.empty();
  actions.masses_weigh = !settings.permanent && settings.permanent_cases.empty() &&
                         std::ranges::count(floor.masses, false, &model::Patch::of_a_load) > 0;
  actions.permanent.name = "permanent";
  actions.permanent.self_weight = true;
  actions.g_k = total_load(floor, actions.permanent) / area;
  for (const model::LoadCase* load_case : cases.imposed) {
    const double mean = total_load(floor, *load_case) / area;
    actions.q_k = std::max(actions.q_k, mean);
    if (is_even(*load_case) && mean >= 0) {
      actions.pressure = std::max(actions.pressure, mean);
    } else {
      actions.uniform = false;
      actions.alternatives.push_back(*load_case);
    }
  }
  if (!actions.alternatives.empty())
    findings.assumptions.push_back(
        fmt::format("The even imposed load and the imposed cases ({}) are alternatives, and never "
                    "act together. Loads that do belong in one case, or in design.variable.",
                    names_of(cases.imposed)));
  actions.q_k = std::max(actions.q_k, actions.pressure) + settings.partitions;
  actions.pressure += settings.partitions;
  for (const VariableAction& action : settings.factors.other_actions)
    actions.others.push_back(
        *std::ranges::find(floor.cases, action.load_case, &model::LoadCase::name));
  findings.calculations.push_back(actions_calculation(actions, settings.factors));
  return actions;
}

std::vector<model::Patch> vibrating_masses(const model::Floor& floor, const Actions& actions,
                                           VibratingLoads loads, Findings& findings) {
  std::vector<model::Patch> masses = actions.permanent.forces;
  masses.push_back({.intensity = loads.partitions + (actions.masses_weigh ? 0 : loads.imposed)});
  if (actions.masses_weigh && loads.imposed > 0)
    findings.assumptions.emplace_back(
        "The [[mass]] entries are taken to include the part of the imposed load that vibrates.");
  std::erase_if(masses, [](const model::Patch& patch) { return patch.intensity <= 0; });
  for (model::Patch& mass : masses) mass.intensity /= floor.analysis.gravity;
  // The file may describe the same finishes twice, so the two are never added.
  constexpr double rounding = 1e-9;
  const double own = total_load(floor, {.forces = floor.masses}),
               of_loads = total_load(floor, {.forces = masses});
  if (own <= (1 + rounding) * of_loads) {
    if (own > 0 && own < (1 - rounding) * of_loads)
      findings.assumptions.emplace_back(
          "The mass that vibrates is the structure and the loads of [design], which outweigh the "
          "model's own masses; those are left out.");
    return masses;
  }
  findings.assumptions.emplace_back(
      "The mass that vibrates is the structure and the model's own masses; no load is added.");
  return floor.masses;
}

}  // namespace floorfem::design
