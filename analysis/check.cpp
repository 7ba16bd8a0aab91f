// Chooses the models and the families of checks that apply to a floor, and runs them.
#include "analysis/check.hpp"

#include <algorithm>
#include <utility>

#include <fmt/core.h>

#include "analysis/combined_effects.hpp"
#include "analysis/cracked_floor.hpp"
#include "analysis/footfall_checks.hpp"
#include "analysis/plate_dynamics.hpp"
#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "design/basis/floor_kind.hpp"
#include "design/basis/states.hpp"
#include "design/floors/cracked_slab.hpp"
#include "design/floors/families.hpp"
#include "design/floors/lifting.hpp"
#include "design/floors/shown_sections.hpp"
#include "design/hand/scope.hpp"
#include "model/plan.hpp"
#include "solver/solve.hpp"

namespace floorfem::analysis {

namespace {

using model::Theory;

/// Fills in the strip and its hand result, and lists the models that are asked for and apply, with
/// the most faithful first.
void choose_models(design::AnalysedFloor& analysed, CheckResult& result) {
  model::Floor loaded = analysed.floor;
  loaded.cases = analysed.actions.alternatives;
  loaded.cases.insert(loaded.cases.end(), analysed.actions.others.begin(),
                      analysed.actions.others.end());
  loaded.cases.push_back(analysed.actions.permanent);
  auto strip = model::as_strip(loaded);
  std::string no_strip, no_hand;
  if (auto* found = std::get_if<model::Strip>(&strip)) {
    auto hand = design::hand_method(*found);
    analysed.strip = std::move(*found);
    if (auto* solved = std::get_if<design::HandResult>(&hand))
      analysed.hand = std::move(*solved);
    else
      no_hand = std::get<std::string>(hand);
  } else {
    no_strip = no_hand = std::get<std::string>(strip);
  }

  const std::vector<Theory>& asked = analysed.floor.analysis.models;
  for (const auto& [theory, reason] : {LeftOut{Theory::plate, ""}, LeftOut{Theory::beam, no_strip},
                                       LeftOut{Theory::hand, no_hand}}) {
    if (!asked.empty() && std::count(asked.begin(), asked.end(), theory) == 0) continue;
    if (reason.empty())
      result.models.push_back(theory);
    else
      result.left_out.insert(result.left_out.begin(), {theory, reason});
  }
  if (result.models.empty())
    throw InputError(
        fmt::format("the {} model does not apply: {}. Add \"plate\" to analysis.models",
                    name_of(result.left_out[0].theory), result.left_out[0].reason));
}

/// The doubts about a model matter only if it decides.
void solve_models(design::AnalysedFloor& analysed, const model::Floor* aged, CheckResult& result) {
  design::Findings& findings = result.findings;
  for (const Theory theory : result.models) {
    Notices warnings;
    analysed.models.push_back(model_effects(theory, analysed.floor, aged, analysed.actions,
                                            analysed.settings.factors, warnings));
    if (theory == result.models.front()) add_notices(findings.warnings, warnings, name_of(theory));
  }
  if (result.models.front() == Theory::plate) {
    findings.assumptions.emplace_back(
        "The plate's stresses are its highest, each taken over a section twice as wide as the "
        "layers are thick.");
  } else if (analysed.strip && !design::whole_width_works(*analysed.strip) &&
             result.models.front() == Theory::beam) {
    findings.warnings.push_back(
        {"beam.uneven_width",
         "the ribs do not engage the whole width evenly; add \"plate\" to analysis.models",
         "beam"});
  }
  if (result.models.front() != Theory::plate)
    findings.assumptions.emplace_back(
        "Without the plate, the worst rib or strip carries the load on its own width, and a narrow "
        "load spreads as at a free edge.");
}

void show_section(const char* id, const char* name, model::Floor floor,
                  design::Findings& findings) {
  floor.cases.clear();
  const auto strip = std::get<model::Strip>(model::as_strip(floor));
  findings.calculations.push_back(design::section_calculation(
      id, name, strip, std::get<design::HandResult>(design::hand_method(strip))));
}

void show_sections(const design::AnalysedFloor& analysed, const model::Floor* aged,
                   design::Findings& findings) {
  if (!analysed.hand) return;
  show_section("section.service", "Gamma method, in service", analysed.floor, findings);
  if (design::has_connectors(analysed.floor))
    show_section("section.ultimate", "Gamma method, with K_u",
                 design::at_ultimate_state(analysed.floor), findings);
  if (aged) show_section("section.final", "Gamma method, long term", *aged, findings);
  add_long_term_calculations(analysed.models.back(), findings);
}

void check_structure(const design::AnalysedFloor& analysed, const design::DesignInput& input,
                     design::Findings& findings) {
  check_deflections(analysed, findings);
  if (design::kind_of(analysed.floor) == design::FloorKind::concrete)
    check_concrete(analysed, input.options, findings);
  else
    check_layers(analysed, input.options, findings);
  check_members(analysed, input.options, findings);
  check_casting(analysed, input.options, findings);
  check_connections(analysed, input.composite, findings);
}

bool is_well_used_plate_strength(const design::Check& check) {
  // The default mesh has been seen to give three quarters of a peak, so half leaves a margin.
  constexpr double well_used = 0.5;
  return utilisation(check) > well_used && check.theory == Theory::plate && check.of_layers;
}

void warn_of_growth(const std::vector<design::Check>& coarse, design::Findings& findings) {
  constexpr double settled = 1.1;  // a smooth stress moves by a few per cent at most
  for (const design::Check& check : findings.checks)
    for (const design::Check& before : coarse)
      if (before.id == check.id && before.where == check.where &&
          is_well_used_plate_strength(check) && before.demand > 0 &&
          check.demand > settled * before.demand)
        findings.warnings.push_back(
            {"design.local_peak",
             fmt::format(
                 "{} grows by {:.0f} % when the mesh is halved, and may grow further: it is a "
                 "local "
                 "peak, as at a corner or the end of a support. Try a smaller analysis.mesh_size",
                 title_of(check), 100 * (check.demand / before.demand - 1))});
}

/// At a corner or the end of a wall the plate's stresses converge from below, and the default mesh
/// may fall well short of them. So where over half of a strength is used, a halved mesh decides.
/// Returns how often it was halved.
int refine_plate(design::AnalysedFloor& analysed, const model::Floor* aged,
                 const std::vector<design::Check>& coarse, design::Findings& findings) {
  if (std::ranges::none_of(coarse, is_well_used_plate_strength)) return 0;
  try {
    Notices repeated;
    analysed.models.front() = model_effects(Theory::plate, analysed.floor, aged, analysed.actions,
                                            analysed.settings.factors, repeated, 1);
    findings.assumptions.emplace_back(
        "The plate's mesh was halved for strength and deflection, as over half of a strength is "
        "used.");
    return 1;
  } catch (const InputError& error) {
    findings.warnings.push_back(
        {"design.not_refined",
         fmt::format("the plate's stresses could not be confirmed on a finer mesh: {}",
                     error.what())});
    return 0;
  }
}

void refine_and_check_structure(design::AnalysedFloor& analysed, const model::Floor* aged,
                                const design::DesignInput& input, design::Findings& findings) {
  design::Findings coarse;
  if (analysed.models.front().theory == Theory::plate) check_structure(analysed, input, coarse);
  const int refinement = refine_plate(analysed, aged, coarse.checks, findings);
  check_structure(analysed, input, findings);
  if (!analysed.settings.cracking || !let_slabs_crack(analysed, aged, refinement, findings)) {
    warn_of_growth(coarse.checks, findings);
    return;
  }
  design::Findings again;
  check_structure(analysed, input, again);
  rest_tension_on_bars(analysed, again);
  // The slab is whole before it cracks, and between its cracks, so the worse of the two counts.
  std::erase_if(findings.checks, [](const design::Check& check) {
    return check.id.starts_with("concrete.tension");
  });
  keep_worst(findings.checks, std::move(again.checks));
}

void check_dynamics(design::AnalysedFloor& analysed, const design::DesignInput& input,
                    CheckResult& result) {
  design::Findings& findings = result.findings;
  const bool has_plate = std::count(result.models.begin(), result.models.end(), Theory::plate) > 0;
  const bool has_limit = has_limits(input.response);
  if (has_plate && (input.options.vibration.wanted || has_limit)) {
    result.footfall = study_footfall(with_walking_loads(analysed.vibrating, analysed.actions.bays),
                                     input.response, {}, count(analysed.vibrating.probes));
    analysed.plate = plate_dynamics(result.footfall->plate);
  }
  check_vibration(analysed, input.options, findings);
  if (result.footfall)
    add_footfall(*result.footfall, analysed.vibrating, input.response, findings);
  else if (input.options.vibration.wanted || has_limit)
    leave_unchecked(findings, {"vibration.footfall", "Footfall response factor",
                               "add \"plate\" to analysis.models",
                               has_limit ? design::Gap::asked : design::Gap::aside});
}

std::vector<model::LoadCase> listed_actions(const design::Actions& actions) {
  std::vector<model::LoadCase> cases{actions.permanent};
  cases[0].name = "permanent";
  cases.insert(cases.end(), actions.alternatives.begin(), actions.alternatives.end());
  cases.insert(cases.end(), actions.others.begin(), actions.others.end());
  if (actions.pressure > 0)
    cases.insert(cases.begin() + 1, {"imposed", {{.intensity = actions.pressure}}});
  for (auto one = cases.begin(); one != cases.end(); ++one)
    while (std::ranges::count(cases.begin(), one, one->name, &model::LoadCase::name) > 0)
      one->name += '\'';
  return cases;
}

/// The combinations are sums of linear results. A support that would lift is found from its
/// reaction.
model::Floor held_everywhere(model::Floor floor, design::Findings& findings) {
  floor.analysis.nonlinear = false;
  if (std::ranges::any_of(floor.beams, &model::Member::lets_go) ||
      std::ranges::any_of(floor.joints,
                          [](const model::Joint& joint) { return joint.carrier >= 0; }))
    leave_unchecked(findings, {"equilibrium.contact", "Joints and beams that can open",
                               "the checks take them as holding down too; see what opens with "
                               "analysis.nonlinear = true, or fasten them"});
  if (corners_may_lift(floor))
    leave_unchecked(
        findings, {"equilibrium.corners", "Corners that lift",
                   "the checks take them as held down, which lowers the deflection and the moments "
                   "in the span; see how much with analysis.nonlinear = true, or anchor them"});
  return floor;
}

/// Cells that are too large round off the peaks of the forces, which would let a floor pass.
model::Floor finely_meshed(model::Floor floor, design::Findings& findings) {
  constexpr double tolerated = 2;  // times the default, which leaves four cells to a span
  std::optional<double>& size = floor.analysis.mesh_size;
  if (!size) return floor;
  if (const double largest = tolerated * solver::static_plate_size(floor); *size > largest) {
    findings.warnings.push_back(
        {"design.coarse_mesh",
         fmt::format("analysis.mesh_size is too large for a verdict, so the checks use {:.2g} m",
                     largest)});
    size = largest;
  }
  return floor;
}

}  // namespace

CheckResult check(const model::Floor& given, const design::DesignInput& input) {
  if (model::is_free(given))
    throw InputError("a floor without supports cannot be checked: add a [[support]]");
  const design::Settings& settings = input.settings;
  CheckResult result;
  design::Findings& findings = result.findings;
  findings.assumptions = settings.assumptions;
  findings.warnings = input.warnings;
  const model::Floor floor = finely_meshed(held_everywhere(given, findings), findings);

  design::AnalysedFloor analysed{
      .vibrating = floor, .settings = settings, .actions = actions_on(floor, settings, findings)};
  if (analysed.actions.bays.empty())
    throw InputError("the floor rests on nothing that it could span between: check its supports");
  result.masses =
      vibrating_masses(floor, analysed.actions,
                       vibrating_loads(input.options.vibration, analysed.actions), findings);
  analysed.vibrating.masses = result.masses;
  result.actions = listed_actions(analysed.actions);
  analysed.floor = structure_of(floor, analysed.actions);
  choose_models(analysed, result);

  const bool built_up = design::kind_of(analysed.floor) == design::FloorKind::built_up;
  std::optional<design::AgedFloor> aged;
  if (built_up || !floor.beams.empty()) aged = after_creep(analysed.floor, settings, findings);
  if (aged) analysed.actions.shrinkage = aged->shrinkage;
  const model::Floor* long_term = aged ? &aged->floor : nullptr;
  solve_models(analysed, long_term, result);

  if (built_up) show_sections(analysed, long_term, findings);
  refine_and_check_structure(analysed, long_term, input, findings);
  check_deck(analysed, input.composite.slab, findings);
  check_ends(analysed, input.options, findings);
  check_separate_beams(analysed, input.options, findings);
  check_supports(analysed, findings);
  check_fire(
      analysed, input,
      [&](const model::Floor& burnt, const design::Actions& actions) {
        return effects_in_fire(result.models.front(), burnt, actions, settings.factors,
                               input.options.fire && input.options.fire->quasi_permanent);
      },
      findings);
  if (input.composite.lifting)
    check_lifting(analysed.floor, *input.composite.lifting, settings.factors, findings);
  check_dynamics(analysed, input, result);

  leave_unchecked(
      findings,
      {"construction", "Props and formwork, diaphragm action, sound, and the walls and columns",
       "they have no method here", design::Gap::aside});
  for (const std::string& caveat : caveats_of(floor)) findings.assumptions.push_back(caveat + '.');
  waive(settings.waived, findings);
  findings.warnings = grouped(findings.warnings);
  return result;
}

}  // namespace floorfem::analysis
