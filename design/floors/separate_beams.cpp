// A [[design.beam]] as a simple span under an even load.
#include <cmath>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "design/en1995/deflection.hpp"
#include "design/floors/families.hpp"
#include "design/floors/members.hpp"
#include "design/floors/solid_members.hpp"

namespace floorfem::design {

namespace {

void check_separate_beam(const AnalysedFloor& analysed, const SeparateBeam& given,
                         const std::optional<Fire>& fire, Findings& findings) {
  const Factors& factors = analysed.settings.factors;
  const materials::Material& timber = given.material;
  const double L = given.span;
  const materials::SectionProperties section =
      properties_of(solid_section(timber, given.width, given.height));
  const double g = given.permanent + given.carries * analysed.actions.g_k +
                   given.self_weight.value_or(analysed.floor.analysis.gravity * section.mass);
  const double q = given.imposed + given.carries * analysed.actions.q_k;
  const auto forces = [&](const LoadCombination& combination) {
    const double load = combine(combination, g, q);
    return BeamForces{combination, load * square(L) / 8, load * L / 2, load * L / 2};
  };
  const auto deflection = [&](const LoadCombination& combination) {
    return std::vector<Deflection>{
        {.value = forces(combination).moment * (5 * square(L) / (48 * section.EI) + 1 / section.GA),
         .span = L}};
  };

  const TimberBeam beam{given.name, timber, given.width, given.height};
  Calculation loads{"beam." + given.name, "Loads on " + given.name};
  loads.steps = {{"g_k", g, units::kN_per_m, "permanent"}, {"q_k", q, units::kN_per_m, "imposed"}};
  double needed = 0;
  for (const LoadCombination& combination : ultimate_combinations(factors)) {
    loads.steps.push_back({combination.name, combine(combination, g, q), units::kN_per_m, ""});
    keep_worst(findings.checks, {beam_bending(beam, forces(combination), factors),
                                 beam_shear(beam, 0, forces(combination), factors)});
    keep_worst(findings.checks, end_checks(beam, given.ends, forces(combination), factors));
    needed = std::max(needed, bearing_needed(beam, forces(combination), factors));
  }
  findings.calculations.push_back(std::move(loads));
  for (Check& check :
       deflection_checks({deflection(characteristic(factors)), deflection(frequent(factors)),
                          deflection(quasi_permanent(factors))},
                         k_def(factors, timber), analysed.settings.limits)) {
    check.id = "beam." + check.id;
    check.where = given.name;
    check.at.reset();
    check.notes.emplace_back("shear deformation is included");
    keep_worst(findings.checks, std::move(check));
  }
  if (fire)
    keep_worst(findings.checks, fire_checks(beam, given.ends.dowels, *fire,
                                            forces(fire->quasi_permanent ? quasi_permanent(factors)
                                                                         : frequent(factors)),
                                            factors));
  list_end_gaps(given.ends, needed, findings);
  leave_unchecked(findings, {"beam.stability", "Sideways buckling of each [[design.beam]]",
                             "the floor is taken to hold its top edge", Gap::aside});
  if (given.carries > 0 && !analysed.actions.uniform)
    findings.warnings.push_back(
        {"design.mean_load",
         fmt::format(
             "{} carries the floor's mean load, though some loads lie on part of the floor only",
             given.name)});
}

/// The model's beam decides. Only loads that the model lacks are still laid on it as a simple span.
void compare_with_model(const AnalysedFloor& analysed, const CheckOptions& options,
                        const model::Member& beam, SeparateBeam given, Findings& findings) {
  const materials::CrossSection section = section_of(beam, options);
  const double span = span_of(std::ranges::max(spans_of(beam), {}, span_of));
  const auto differs = [](double stated, double modelled) {
    return stated > 0 && std::abs(stated - modelled) > 0.01 * modelled;
  };
  if (section.pieces.empty()) return;
  if (differs(given.width, breadth(section)) || differs(given.height, depth(section)) ||
      differs(given.span, span) ||
      (given.width > 0 && given.material.strength_class != main_material(section).strength_class))
    findings.warnings.push_back(
        {"design.beam_differs",
         fmt::format("[[design.beam]] {} has another class, section or span than its [[beam]], "
                     "which is the one that is checked; keep only its name and its ends",
                     given.name)});
  if (given.permanent == 0 && given.imposed == 0) return;
  if (section.pieces.size() > 1 || !is_timber(main_material(section)))
    return leave_unchecked(findings,
                           {"beam.loads", "Further loads on " + beam.name,
                            "the beam is in the model, so give them as a [[load]]", Gap::asked});
  given.name = beam.name;
  given.material = main_material(section);
  given.width = breadth(section);
  given.height = depth(section);
  given.span = span;
  check_separate_beam(analysed, given, options.fire, findings);
  findings.warnings.push_back(
      {"design.beam_differs",
       fmt::format("the line loads of [[design.beam]] {} are not in the model, so it is also "
                   "checked as a simple span; give them as a [[load]]",
                   given.name)});
}

}  // namespace

void check_separate_beams(const AnalysedFloor& analysed, const CheckOptions& options,
                          Findings& findings) {
  for (const SeparateBeam& given : options.beams) {
    bool is_modelled = false;
    for (const model::Member& beam : analysed.floor.beams)
      if (is_named(beam.name, given.name)) {
        is_modelled = true;
        compare_with_model(analysed, options, beam, given, findings);
      }
    if (!is_modelled) check_separate_beam(analysed, given, options.fire, findings);
  }
}

}  // namespace floorfem::design
