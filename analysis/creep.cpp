// Lays out the stages and the steps of time, and sets the effective-modulus method beside the beam.
#include "analysis/creep.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "analysis/named_case.hpp"
#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "design/basis/creep_laws.hpp"
#include "design/basis/states.hpp"
#include "design/hand/method.hpp"
#include "model/casting.hpp"
#include "model/plan.hpp"
#include "solver/creep.hpp"

namespace floorfem::analysis {

namespace {

using materials::day;

/// Ages that differ by less than this share are one.
constexpr double same_age = 1e-9;

/// The strip has a case for each of `loaded_at`.
struct Timeline {
  model::Strip strip;
  std::vector<double> loaded_at;
  std::vector<design::CreepLaw> laws;  ///< of its parts
  design::CreepLaw of_connectors;
  double assembly = 0, loading = 0, end = 0;
  bool shrinks = true;
};

model::Floor staged_floor(const model::Floor& floor, const design::Settings& settings,
                          const CreepRequest& request, Timeline& line, CreepHistory& history) {
  design::Findings findings;
  design::Settings own = settings;
  if (request.only_case) own.permanent_cases = {case_named(floor, request.only_case).name};
  design::Actions actions = actions_on(floor, own, findings);
  if (request.only_case) actions.permanent = case_named(floor, request.only_case);
  if (!actions.permanent.strains.empty())
    throw InputError(
        "creep takes no strains from load cases, only the shrinkage of design.long_term; list them "
        "in design.ignored_cases");
  design::Actions unchanged = actions;
  model::Floor staged = structure_of(floor, request.only_case ? unchanged : actions);
  staged.probes = floor.probes;
  if (request.only_case) {
    staged.cases = {actions.permanent};
    staged.construction.propped = true;
    line.loaded_at = {line.loading};
    line.shrinks = false;
    history.stages = {{"case " + actions.permanent.name + " comes on", line.loading}};
    history.assumptions.emplace_back("The case acts alone, without self-weight and shrinkage.");
    return staged;
  }
  const double lasting = settings.factors.psi_2 * actions.pressure;
  model::LoadCase later{"finishes", actions.permanent.forces};
  later.forces.push_back({.intensity = lasting});
  for (int i = 0; i < count(actions.others); ++i)
    for (model::Patch patch : actions.others[i].forces) {
      patch.intensity *= settings.factors.other_actions[i].psi_2;
      later.forces.push_back(patch);
    }
  staged.cases = {{.name = "self-weight", .self_weight = true}, later};
  const bool propped = floor.construction.propped;
  line.loaded_at = {propped ? line.loading : 0,
                    floor.construction.finishes_laid.value_or(line.loading)};
  if (!propped && line.loaded_at[1] < line.assembly)
    throw InputError(
        "construction.finishes_laid: the concrete has not set by then; give a later age");
  history.stages = {
      {propped ? "it takes its own weight" : "it is cast without props", line.loaded_at[0]},
      {"finishes and the lasting imposed load come on", line.loaded_at[1]}};
  history.assumptions.push_back(
      fmt::format("The lasting imposed load is psi_2 q_k, {:.3g} kN/m2, on the whole floor. "
                  "`check` adds the rest of it.",
                  lasting / 1e3));
  if (!actions.alternatives.empty())
    history.assumptions.emplace_back("Imposed cases that are not spread evenly are left out.");
  if (propped && std::ranges::any_of(floor.panels, model::has_cast_layer))
    history.assumptions.emplace_back(
        "The props carry the weight, but do not restrain the shrinkage (construction.propped).");
  history.warnings = findings.warnings;
  return staged;
}

Timeline timeline_of(const model::Floor& floor, const design::Settings& settings,
                     const CreepRequest& request, CreepHistory& history) {
  Timeline line{.of_connectors = connector_creep_law(settings),
                .assembly = age_at_assembly(settings.long_term),
                .loading = age_at_loading(settings.long_term),
                .end = settings.long_term.service_life};
  if (line.loading < line.assembly)
    throw InputError(
        "design.long_term: the floor is loaded before slab and timber act together; give a later "
        "age_at_loading");
  const model::Floor staged = staged_floor(floor, settings, request, line, history);
  auto strip = model::as_strip(staged);
  if (const auto* reason = std::get_if<std::string>(&strip))
    throw InputError("creep follows the layered beam, which does not apply: " + *reason +
                     ". `floorfem check` gives the end of the service life for any floor");
  line.strip = std::get<model::Strip>(std::move(strip));
  for (const model::StripPart& part : line.strip.parts)
    line.laws.push_back(creep_law(part.material, part.ribs.empty(), staged.panels[0], settings));
  return line;
}

/// Creep is fastest after each change, so the steps grow from there in equal ratios.
std::vector<solver::TimeStep> time_steps(const Timeline& line, const CreepRequest& request) {
  constexpr double first_step = 0.001 * day;
  std::vector<double> changes = line.loaded_at;
  if (line.shrinks) changes.push_back(line.assembly);
  std::ranges::sort(changes);
  changes.push_back(line.end);
  std::vector<double> ages = changes;
  for (int c = 0; c + 1 < count(changes); ++c)
    for (int i = 0;; ++i) {
      const double age = changes[c] + first_step * std::pow(10, 1.0 * i / request.steps_per_decade);
      if (age >= changes[c + 1]) break;
      ages.push_back(age);
    }
  for (const double duration : request.durations)
    ages.push_back(std::min(line.loading + duration, line.end));
  for (const double age : usual_ages)
    if (age > changes.front() && age < line.end) ages.push_back(age);
  std::ranges::sort(ages);

  std::vector<solver::TimeStep> steps;
  solver::TimeStep step{.factors = std::vector(line.loaded_at.size(), 0.0),
                        .strains = std::vector(line.laws.size(), 0.0)};
  for (const double age : ages) {
    if (!steps.empty() && age <= (1 + same_age) * step.age) continue;
    step.age = age;
    for (int p = 0; line.shrinks && p < count(line.laws); ++p)
      step.strains[p] = -line.laws[p].shrinkage(age);
    steps.push_back(step);
    for (int c = 0; c < count(line.loaded_at); ++c)
      if (step.factors[c] == 0 && line.loaded_at[c] <= (1 + same_age) * age) {
        step.factors[c] = 1;
        steps.push_back(step);
      }
  }
  return steps;
}

/// By the trapezoidal rule. What is cast takes no stress until it has set.
solver::Compliance over_a_step(const design::CreepLaw& law, double sets_at) {
  return [&law, sets_at](double age, model::Range applied) {
    if (applied.from < (1 - same_age) * sets_at) return 1 / model::wet_stiffness;
    return (law.compliance(age, applied.from) + law.compliance(age, applied.to)) / 2;
  };
}

model::Strip with_effective_moduli(const Timeline& line, double age, double loaded_at) {
  model::Strip strip = line.strip;
  for (int p = 0; p < count(strip.parts); ++p) {
    const double since = model::is_cast(strip.parts[p].material)
                             ? std::max(loaded_at, std::min(line.loading, age))
                             : loaded_at;
    scale_stiffness(strip.parts[p], 1 / line.laws[p].compliance(age, since));
    strip.parts[p].connection.connector.k_ser /= line.of_connectors.compliance(age, loaded_at);
  }
  return strip;
}

/// Each load acts on the floor with the moduli for its own duration, as in `check`.
std::optional<double> deflection_by_hand(const Timeline& line, const solver::TimeStep& step) {
  std::vector<double> sum;
  const auto add = [&](const model::Strip& strip, int load_case, double factor) {
    const auto hand = design::hand_method(strip);
    const auto* result = std::get_if<design::HandResult>(&hand);
    if (result == nullptr) return;
    const std::vector<double>& own = result->cases[load_case].deflection;
    sum.resize(own.size());
    for (int i = 0; i < count(own); ++i) sum[i] += factor * own[i];
  };
  for (int c = 0; c < count(line.loaded_at); ++c) {
    if (step.factors[c] == 0) continue;
    const model::Strip strip = with_effective_moduli(line, step.age, line.loaded_at[c]);
    const double left_wet = c > 0 || strip.propped ? 0
                            : step.age <= line.assembly
                                ? 1
                                : 1 / line.laws.back().compliance(step.age, 0);
    if (left_wet > 0) add(while_wet(strip), c, left_wet);
    if (left_wet < 1) add(strip, c, 1 - left_wet);
  }
  model::Strip shrinking = with_effective_moduli(line, step.age, std::min(line.loading, step.age));
  shrinking.cases[0].strains = step.strains;
  for (model::StripLoad& force : shrinking.cases[0].forces) force.total = 0;
  add(shrinking, 0, 1);
  if (sum.empty()) return std::nullopt;
  return std::ranges::max(sum, {}, [](double w) { return std::abs(w); });
}

CreptPart extremes_along(const solver::PartAlongSpan& along, const model::PartForces& member) {
  CreptPart found;
  for (int i = 0; i < count(along.N); ++i) {
    found.tension = std::max({found.tension, along.stress_top[i], along.stress_bottom[i]});
    found.compression =
        std::max({found.compression, -along.stress_top[i], -along.stress_bottom[i]});
    if (std::abs(along.N[i]) > std::abs(found.axial_force)) found.axial_force = along.N[i];
    found.slip = std::max(found.slip, std::abs(along.slip[i]));
  }
  for (const double force : member.connector_force.values)
    found.connector_force = std::max(found.connector_force, std::abs(force));
  return found;
}

void warn_of_cracks(const model::Strip& strip, CreepHistory& history) {
  for (int p = 0; p < count(strip.parts); ++p) {
    const std::optional<double> f_ctm = strip.parts[p].material.strengths.f_ctm;
    const auto cracked = std::ranges::find_if(history.states, [&](const CreptState& state) {
      return f_ctm && state.parts[p].tension > *f_ctm;
    });
    if (cracked != history.states.end())
      history.warnings.push_back(
          {"creep.cracks",
           fmt::format(
               "the tension in {} passes f_ctm at {:.3g} days, but it is taken as uncracked",
               strip.parts[p].name, cracked->age / day)});
  }
}

}  // namespace

CreepHistory creep(const model::Floor& floor, const design::Settings& settings,
                   const CreepRequest& request) {
  if (model::is_free(floor))
    throw InputError("a floor without supports carries no load: add a [[support]]");
  CreepHistory history;
  const Timeline line = timeline_of(floor, settings, request, history);
  const std::vector<solver::TimeStep> steps = time_steps(line, request);
  std::vector<solver::CreepingPart> parts;
  for (int p = 0; p < count(line.laws); ++p) {
    const model::StripPart& part = line.strip.parts[p];
    history.parts.push_back(part.name);
    const bool is_wet = !line.strip.propped && part.ribs.empty() && model::is_cast(part.material);
    parts.push_back({over_a_step(line.laws[p], is_wet ? line.assembly : 0),
                     over_a_step(line.of_connectors, 0)});
  }
  history.age_at_loading = line.loading;
  history.beam = solver::solve_creep(line.strip, parts, steps, request.with_body);
  for (int s = 0; s < count(steps); ++s) {
    const solver::CaseResult& now = history.beam.cases[s];
    CreptState& state = history.states.emplace_back(CreptState{
        steps[s].age, now.max_deflection, deflection_by_hand(line, steps[s]), now.probes});
    for (int p = 0; now.along_span && p < count(parts); ++p)
      state.parts.push_back(extremes_along(now.along_span->parts[p], now.members[p]));
  }
  const design::LongTerm& given = settings.long_term;
  if (given.timber_creep.empty() || given.connector_creep.empty())
    history.assumptions.push_back(
        fmt::format("Timber and connectors reach their k_def in 50 years, by the power 0.21 of the "
                    "time, which no source confirmed (design.long_term.timber_creep and "
                    "connector_creep). The connectors' is {:g}.",
                    connector_k_def(settings)));
  history.assumptions.push_back(
      fmt::format("The climate is steady, at {:g} % humidity. Connectors keep their k_ser, and "
                  "supports neither creep nor let go.",
                  100 * given.humidity));
  warn_of_cracks(line.strip, history);
  return history;
}

const CreptState& state_at(const CreepHistory& history, double age) {
  const auto later =
      std::ranges::upper_bound(history.states, (1 + 2 * same_age) * age, {}, &CreptState::age);
  return later == history.states.begin() ? *later : later[-1];
}

}  // namespace floorfem::analysis
