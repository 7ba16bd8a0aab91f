// From the [design] table and the model's load cases to the permanent and imposed loads.
#include "design/basis/actions.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "model/plan.hpp"

namespace floorfem::design {

namespace {

bool is_listed(const std::vector<std::string>& names, const std::string& name) {
  return std::find(names.begin(), names.end(), name) != names.end();
}

bool covers_all(const model::Patch& patch) {
  return patch.shape == model::Patch::Shape::area && !patch.box && patch.panel < 0;
}

bool is_even(const model::LoadCase& load_case) {
  return load_case.strains.empty() &&
         std::all_of(load_case.forces.begin(), load_case.forces.end(), covers_all);
}

double plan_area(const model::Floor& floor) { return total(floor, model::Patch{.intensity = 1}); }

void add_scaled(model::LoadCase& to, const model::LoadCase& from, double factor) {
  if (factor == 0) return;
  for (model::Patch patch : from.forces) {
    patch.intensity *= factor;
    to.forces.push_back(patch);
  }
  for (model::ImposedStrain strain : from.strains) {
    strain.along *= factor;
    strain.across *= factor;
    to.strains.push_back(strain);
  }
}

/// As forces, so that it can take a factor.
model::LoadCase self_weight_of(const model::Floor& floor) {
  model::LoadCase weight{.name = "permanent"};
  const double g = floor.analysis.gravity;
  const auto add_line = [&](const model::Segment& line, double mass) {
    weight.forces.push_back(
        {.shape = model::Patch::Shape::line, .intensity = g * mass, .line = line});
  };
  for (int i = 0; i < count(floor.panels); ++i) {
    weight.forces.push_back({.intensity = g * mass_per_area(floor.panels[i]), .panel = i});
    for (const model::Member& rib : floor.panels[i].ribs)
      add_line(rib.line, mass_per_length(rib.section));
  }
  for (const model::Member& beam : floor.beams) add_line(beam.line, mass_per_length(beam.section));
  return weight;
}

/// The permanent loads that the [design] table states, beyond self-weight.
model::LoadCase stated_permanent(const model::Floor& floor, const Settings& settings) {
  model::LoadCase loads;
  if (settings.permanent) loads.forces.push_back({.intensity = *settings.permanent});
  for (const model::LoadCase& load_case : floor.cases)
    if (is_listed(settings.permanent_cases, load_case.name)) add_scaled(loads, load_case, 1);
  return loads;
}

model::LoadCase added_permanent(const model::Floor& floor, const Settings& settings,
                                Findings& findings) {
  model::LoadCase loads = stated_permanent(floor, settings);
  if (settings.permanent || !settings.permanent_cases.empty()) return loads;
  add_scaled(loads, {.forces = floor.masses}, floor.analysis.gravity);
  findings.assumptions.push_back(
      floor.masses.empty()
          ? "The only permanent load is self-weight: no finishes or services (design.permanent)."
          : fmt::format("The permanent loads are self-weight and the weight of the [[mass]] "
                        "entries, {:.2f} kN/m2 on average (design.permanent).",
                        total_load(floor, loads) / plan_area(floor) / 1e3));
  return loads;
}

double stated_imposed(const Settings& settings) {
  return settings.imposed.value_or(settings.category.q_k);
}

/// The cases that are imposed loads. Where the table is silent on all loads but the permanent
/// pressure, every case is one: leaving a load out would be the unsafe guess.
std::vector<const model::LoadCase*> imposed_cases_of(const model::Floor& floor,
                                                     const Settings& settings, Findings& findings) {
  const bool silent = !settings.imposed && settings.imposed_cases.empty();
  std::vector<const model::LoadCase*> cases;
  std::string guessed, unused;
  const auto add_name = [](std::string& list, const std::string& name) {
    list += (list.empty() ? "" : ", ") + name;
  };
  for (const model::LoadCase& load_case : floor.cases) {
    if (load_case.self_weight || is_listed(settings.permanent_cases, load_case.name)) continue;
    const bool guess = silent && load_case.strains.empty();
    if (guess) add_name(guessed, load_case.name);
    if (guess || is_listed(settings.imposed_cases, load_case.name))
      cases.push_back(&load_case);
    else
      add_name(unused, load_case.name);
  }
  if (!settings.imposed)
    findings.assumptions.push_back(
        fmt::format("The imposed load is that of category {}, {:g} kN/m2 (design.imposed).",
                    settings.category.name, stated_imposed(settings) / 1e3));
  if (!guessed.empty())
    findings.warnings.push_back(
        {"design.cases_unclassified",
         fmt::format("each load case ({}) is taken as an imposed load that replaces the category's "
                     "where it is worse, and none as permanent; say which is which in "
                     "design.imposed_cases and design.permanent_cases",
                     guessed)});
  if (!unused.empty())
    leave_unchecked(findings, {"actions.other_cases", "Load cases " + unused,
                               "they are in neither design.permanent_cases nor "
                               "design.imposed_cases"});
  return cases;
}

/// Which bays are loaded: all, every other one, and both sides of each inner support with every
/// other one beyond.
std::set<std::vector<bool>> arrangements(int bays) {
  std::set<std::vector<bool>> patterns{std::vector<bool>(bays, true)};
  for (int support = 0; support <= bays && bays > 1; ++support) {
    std::vector<bool> beside(bays), opposite(bays);
    for (int i = 0; i < bays; ++i) {
      beside[i] = (i >= support ? i - support : support - 1 - i) % 2 == 0;
      opposite[i] = !beside[i];
    }
    patterns.insert(beside);
    if (support == 0) patterns.insert(opposite);
  }
  return patterns;
}

void add_even_alternatives(const model::Floor& floor, double pressure, Actions& actions) {
  for (const std::vector<bool>& loaded : arrangements(count(actions.bays))) {
    model::LoadCase& alternative = actions.imposed.emplace_back();
    for (int i = 0; i < count(loaded); ++i)
      if (loaded[i])
        alternative.forces.push_back(
            {.intensity = pressure, .box = model::Box{actions.bays[i].x, bounds(floor).y}});
  }
}

/// The force in those patches that do not reach across the floor.
double narrow_force(const model::Floor& floor, const model::LoadCase& load_case) {
  const model::Range y = bounds(floor).y;
  double force = 0;
  for (const model::Patch& patch : load_case.forces) {
    model::Range covered = patch.box ? patch.box->y : y;
    if (patch.shape == model::Patch::Shape::line)
      covered = model::bounds({patch.line.from, patch.line.to}).y;
    if (patch.shape == model::Patch::Shape::point || !contains(covered, y.from) ||
        !contains(covered, y.to))
      force += std::abs(total(floor, patch));
  }
  return force;
}

void list_missing_actions(const model::Floor& floor, const Settings& settings, const Bay& bay,
                          Findings& findings) {
  leave_unchecked(findings, {"actions.concentrated", "The category's concentrated load Q_k",
                             "give it as a load case, and list that in design.imposed_cases"});
  if (spans_along_x(floor)) return;
  leave_unchecked(findings, {"actions.arrangement", "Imposed load on part of the floor",
                             "the supports are not all lines across the floor, so the whole of it "
                             "is loaded; give other arrangements in design.imposed_cases"});
  if (!settings.span)
    findings.assumptions.push_back(
        fmt::format("The span for the deflection limits is {:.2f} m, twice the largest distance "
                    "from the floor to a support (design.span).",
                    bay.span));
}

}  // namespace

Actions actions_on(const model::Floor& floor, const Settings& settings, Findings& findings) {
  Actions actions{.bays = bays_of(floor), .permanent = self_weight_of(floor)};
  for (Bay& bay : actions.bays)
    if (!bay.overhang) bay.span = settings.span.value_or(bay.span);
  list_missing_actions(floor, settings, actions.bays.front(), findings);

  const double area = plan_area(floor);
  const model::LoadCase added = added_permanent(floor, settings, findings);
  add_scaled(actions.permanent, added, 1);
  actions.g_k = total_load(floor, actions.permanent) / area;
  actions.uniform = is_even(added);

  double pressure = stated_imposed(settings), narrow = 0;
  for (const model::LoadCase* load_case : imposed_cases_of(floor, settings, findings)) {
    const double mean = total_load(floor, *load_case) / area;
    actions.q_k = std::max(actions.q_k, mean + settings.partitions);
    if (is_even(*load_case) && mean >= 0) {
      pressure = std::max(pressure, mean);
      continue;
    }
    actions.uniform = false;
    narrow = std::max(narrow, narrow_force(floor, *load_case));
    actions.imposed.push_back(*load_case);
    if (settings.partitions > 0)
      actions.imposed.back().forces.push_back({.intensity = settings.partitions});
  }
  add_even_alternatives(floor, pressure + settings.partitions, actions);
  actions.q_k = std::max(actions.q_k, pressure + settings.partitions);
  constexpr double noticeable = 0.1;  // of the permanent load
  actions.narrow = narrow + narrow_force(floor, added) > noticeable * actions.g_k * area;

  Calculation shown{"actions", "Actions, per area of floor"};
  shown.steps = {{"g_k", actions.g_k, units::kN_per_m2, "self-weight and other permanent loads"},
                 {"q_k", actions.q_k, units::kN_per_m2, "imposed load and partitions"}};
  std::vector<LoadCombination> combinations = ultimate_combinations(settings.factors);
  for (const auto of : {characteristic, frequent, quasi_permanent})
    combinations.push_back(of(settings.factors));
  for (const LoadCombination& combination : combinations)
    shown.steps.push_back(
        {combination.name, combine(combination, actions.g_k, actions.q_k), units::kN_per_m2,
         fmt::format("{:.4g} g_k + {:.4g} q_k", combination.permanent, combination.imposed)});
  findings.calculations.push_back(shown);
  return actions;
}

model::LoadCase combined_case(const Actions& actions, const LoadCombination& combination,
                              int alternative) {
  model::LoadCase load_case{.name = combination.name};
  add_scaled(load_case, actions.permanent, combination.permanent);
  add_scaled(load_case, actions.imposed[alternative], combination.imposed);
  add_scaled(load_case, {.strains = actions.shrinkage}, combination.shrinkage);
  return load_case;
}

std::vector<model::Patch> vibrating_masses(const model::Floor& floor, const Settings& settings,
                                           double imposed_share, Findings& findings) {
  model::LoadCase loads = stated_permanent(floor, settings), masses;
  loads.forces.push_back({.intensity = imposed_share * stated_imposed(settings)});
  std::erase_if(loads.forces, [](const model::Patch& patch) { return patch.intensity <= 0; });
  add_scaled(masses, loads, 1 / floor.analysis.gravity);
  if (floor.masses.empty()) return masses.forces;
  // The file may describe the same finishes twice, so the two are never added.
  const bool own = total_load(floor, {.forces = floor.masses}) >= total_load(floor, masses);
  findings.assumptions.emplace_back(
      own ? "The mass that vibrates is the structure and the model's own masses; no load is added."
          : "The mass that vibrates is the structure and the loads of [design], which outweigh the "
            "model's own masses; those are left out.");
  return own ? floor.masses : masses.forces;
}

}  // namespace floorfem::design
