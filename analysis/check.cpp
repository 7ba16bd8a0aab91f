// Chooses the models and the families of checks that apply to a floor, and runs them.
#include "analysis/check.hpp"

#include <algorithm>
#include <utility>

#include <fmt/core.h>

#include "analysis/combined_effects.hpp"
#include "analysis/plate_dynamics.hpp"
#include "base/errors.hpp"
#include "design/basis/floor_kind.hpp"
#include "design/basis/states.hpp"
#include "design/floors/built_up.hpp"
#include "design/floors/families.hpp"
#include "design/floors/lifting.hpp"
#include "design/hand/scope.hpp"
#include "model/plan.hpp"

namespace floorfem::analysis {

namespace {

using model::Theory;

/// Fills in the strip and its hand result, and lists the models that are asked for and apply.
void choose_models(design::AnalysedFloor& analysed, CheckResult& result) {
  model::Floor unloaded = analysed.floor;
  unloaded.cases.clear();
  auto strip = model::as_strip(unloaded);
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
  for (const auto& [theory, reason] :
       {LeftOut{Theory::hand, no_hand}, LeftOut{Theory::beam, no_strip},
        LeftOut{Theory::plate, ""}}) {
    if (!asked.empty() && std::count(asked.begin(), asked.end(), theory) == 0) continue;
    if (reason.empty())
      result.models.push_back(theory);
    else
      result.left_out.push_back({theory, reason});
  }
  if (result.models.empty())
    throw InputError(
        fmt::format("the {} model does not apply: {}. Add \"plate\" to analysis.models",
                    name_of(result.left_out[0].theory), result.left_out[0].reason));
}

/// Solves each model, and puts first the simplest one whose assumptions hold.
void solve_models(design::AnalysedFloor& analysed, const model::Floor* aged, CheckResult& result) {
  Notices hand_doubts;
  for (const Theory theory : result.models) {
    Notices warnings;
    analysed.models.push_back(model_effects(theory, analysed.floor, aged, analysed.actions,
                                            analysed.settings.factors, warnings));
    if (theory == Theory::hand)
      hand_doubts = std::move(warnings);
    else
      add_notices(result.findings.warnings, warnings, name_of(theory));
  }
  if (analysed.actions.narrow && analysed.strip)
    hand_doubts.insert(hand_doubts.begin(), {"hand.narrow_load",
                                             "a load bears on part of the width, and only the "
                                             "plate does not spread it over all of it"});
  const bool needs_plate =
      analysed.actions.narrow || (analysed.strip && !design::whole_width_works(*analysed.strip));
  const auto rank = [&](Theory theory) {
    if (theory == Theory::plate) return needs_plate ? 0 : 3;
    return theory == Theory::beam ? 2 : hand_doubts.empty() ? 1 : 4;
  };
  std::sort(result.models.begin(), result.models.end(),
            [&](Theory a, Theory b) { return rank(a) < rank(b); });
  std::sort(analysed.models.begin(), analysed.models.end(),
            [&](const auto& a, const auto& b) { return rank(a.theory) < rank(b.theory); });

  const Theory first = result.models.front();
  if (first == Theory::beam && needs_plate)
    result.findings.warnings.push_back({"beam.uneven_width",
                                        "the load or the ribs do not engage the whole width "
                                        "evenly; add \"plate\" to analysis.models",
                                        "beam"});
  if (first == Theory::plate)
    result.findings.assumptions.emplace_back(
        "The plate's stresses are its highest, each taken over a section twice as wide as the "
        "layers are thick. In concrete they are principal "
        "stresses, so they include bending across the span.");
  if (hand_doubts.empty()) return;
  // Each combination repeats the doubt about its loads, so one of those is enough.
  const auto of_a_case = [](const Notice& doubt) { return doubt.code == design::uneven_load_code; };
  const auto first_case = std::find_if(hand_doubts.begin(), hand_doubts.end(), of_a_case);
  if (first_case != hand_doubts.end())
    hand_doubts.erase(std::remove_if(first_case + 1, hand_doubts.end(), of_a_case),
                      hand_doubts.end());
  if (first == Theory::hand)
    add_notices(result.findings.warnings, hand_doubts, "hand");
  else
    result.findings.assumptions.push_back(
        fmt::format("The {} model decides, since the hand method is outside its assumptions: {}.",
                    name_of(first), hand_doubts.front().message));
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
}

void check_structure(const design::AnalysedFloor& analysed, const design::DesignInput& input,
                     design::Findings& findings) {
  const design::FloorKind kind = design::kind_of(analysed.floor);
  if (kind == design::FloorKind::clt) check_clt(analysed, input.options, findings);
  if (kind == design::FloorKind::concrete) check_concrete(analysed, input.options, findings);
  if (kind == design::FloorKind::built_up) check_built_up(analysed, input, findings);
}

bool is_well_used_plate_strength(const design::Check& check) {
  // The default mesh has been seen to give three quarters of a peak, so half leaves a margin.
  constexpr double well_used = 0.5;
  return utilisation(check) > well_used && check.theory == Theory::plate && !check.serviceability;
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
void refine_and_check_structure(design::AnalysedFloor& analysed, const model::Floor* aged,
                                const design::DesignInput& input, design::Findings& findings) {
  design::Findings coarse;
  if (analysed.models.front().theory == Theory::plate) check_structure(analysed, input, coarse);
  if (std::any_of(coarse.checks.begin(), coarse.checks.end(), is_well_used_plate_strength)) {
    try {
      analysed.models.front() = model_effects(Theory::plate, analysed.floor, aged, analysed.actions,
                                              analysed.settings.factors, coarse.warnings, 1);
      findings.assumptions.emplace_back(
          "The plate's mesh was halved for strength and deflection, as over half of a strength is "
          "used.");
    } catch (const InputError& error) {
      findings.warnings.push_back(
          {"design.not_refined",
           fmt::format("the plate's stresses could not be confirmed on a finer mesh: {}",
                       error.what())});
    }
  }
  check_structure(analysed, input, findings);
  warn_of_growth(coarse.checks, findings);
}

void check_dynamics(design::AnalysedFloor& analysed, const design::DesignInput& input,
                    CheckResult& result) {
  design::Findings& findings = result.findings;
  const bool has_plate = std::count(result.models.begin(), result.models.end(), Theory::plate) > 0;
  if (has_plate && (input.options.vibration.wanted || input.response.limit)) {
    const solver::Result plate = solve_for_vibration(analysed.floor, analysed.actions.bays);
    add_notices(findings.warnings, plate.warnings, "plate");
    analysed.plate = plate_dynamics(plate);
    result.footfall = study_footfall(analysed.floor, input.response, plate);
  }
  check_vibration(analysed, input.options, findings);
  if (result.footfall)
    add_footfall(*result.footfall, analysed.floor, input.response, findings);
  else if (input.options.vibration.wanted || input.response.limit)
    leave_unchecked(findings, {"vibration.footfall", "Footfall response factor",
                               "add \"plate\" to analysis.models"});
}

void list_what_has_no_method(const design::AnalysedFloor& analysed, design::Findings& findings) {
  const model::Floor& floor = analysed.floor;
  const std::vector<design::Bay>& bays = analysed.actions.bays;
  if (std::count_if(bays.begin(), bays.end(),
                    [&](const auto& bay) { return !is_seat(bay, bays); }) > 1)
    leave_unchecked(findings, {"equilibrium", "Uplift at the supports, and upward deflection",
                               "the supports are taken to hold the floor down as well as up"});
  if (!floor.joints.empty())
    leave_unchecked(findings,
                    {"joints", "Strength of the joints between panels", "it has no method here"});
  leave_unchecked(findings, {"construction", "Construction stages, diaphragm action and sound",
                             "they have no method here"});
}

void warn_of_disagreement(design::Findings& findings) {
  for (const design::Check& check : findings.checks)
    for (const design::OtherDemand& other : check.beside)
      if (passes(check) && other.utilisation > 1)
        findings.warnings.push_back(
            {"design.models_disagree",
             fmt::format(
                 "{} passes by the {} model at {:.0f} %, but reaches {:.0f} % in the {} model",
                 title_of(check), name_of(check.theory), 100 * utilisation(check),
                 100 * other.utilisation, name_of(other.theory))});
}

}  // namespace

CheckResult check(const model::Floor& floor, const design::DesignInput& input) {
  if (model::is_free(floor))
    throw InputError("a floor without supports cannot be checked: add a [[support]]");
  const design::Settings& settings = input.settings;
  CheckResult result;
  design::Findings& findings = result.findings;
  findings.assumptions = settings.assumptions;
  findings.warnings = input.warnings;

  design::AnalysedFloor analysed{floor, settings, actions_on(floor, settings, findings)};
  analysed.floor.masses =
      vibrating_masses(floor, settings, imposed_share_in_mass(input.options), findings);
  result.masses = analysed.floor.masses;
  choose_models(analysed, result);

  const bool built_up = design::kind_of(floor) == design::FloorKind::built_up;
  std::optional<design::AgedFloor> aged;
  if (built_up) aged = after_creep(floor, settings, findings);
  if (aged) analysed.actions.shrinkage = aged->shrinkage;
  const model::Floor* long_term = aged ? &aged->floor : nullptr;
  solve_models(analysed, long_term, result);

  if (built_up) show_sections(analysed, long_term, findings);
  refine_and_check_structure(analysed, long_term, input, findings);
  if (input.composite.lifting)
    check_lifting(floor, *input.composite.lifting, settings.factors, findings);
  check_timber_beams(analysed, input.options, findings);
  check_dynamics(analysed, input, result);

  list_what_has_no_method(analysed, findings);
  warn_of_disagreement(findings);
  return result;
}

}  // namespace floorfem::analysis
