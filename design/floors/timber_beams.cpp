// Finds the timber beams to check, the floor's own ribs and each [[design.beam]], and their forces.
#include <algorithm>
#include <cmath>
#include <utility>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "design/en1995/beam.hpp"
#include "design/en1995/deflection.hpp"
#include "design/floors/analysed_floor.hpp"
#include "design/floors/families.hpp"
#include "design/floors/options.hpp"

namespace floorfem::design {

namespace {

struct LoadedBeam {
  TimberBeam beam;
  std::vector<BeamForces> ultimate;
  BeamForces frequent, quasi_permanent;
};

void require_room(const TimberBeam& beam, const BeamEnds& ends) {
  const auto refuse = [&](const char* key, const char* what, double size) {
    throw InputError(fmt::format("design: {} must be less than the {} of {}, {:g} mm", key, what,
                                 beam.name, 1e3 * size));
  };
  if (ends.dowels && ends.dowels->slot >= beam.width) refuse("dowels.slot", "width", beam.width);
  if (ends.dowels && ends.dowels->loaded_edge >= beam.height)
    refuse("dowels.loaded_edge", "depth", beam.height);
  if (ends.bearing && ends.bearing->screws && ends.bearing->screws->length >= beam.height)
    refuse("bearing.screws.length", "depth", beam.height);
}

std::vector<Check> end_and_fire_checks(const LoadedBeam& loaded, const BeamEnds& ends,
                                       const std::optional<Fire>& fire, const Factors& factors) {
  const TimberBeam& beam = loaded.beam;
  require_room(beam, ends);
  std::vector<Check> checks;
  const auto add = [&](std::vector<Check> more) {
    for (Check& check : more) keep_worst(checks, std::move(check));
  };
  for (const BeamForces& forces : loaded.ultimate) {
    if (ends.dowels) {
      add({beam_shear(beam, ends.dowels->slot, forces, factors)});
      add(dowel_checks(beam, *ends.dowels, forces, factors));
    }
    if (ends.bearing && !ends.bearing->reaction)
      add(bearing_checks(beam, *ends.bearing, forces, factors));
  }
  if (ends.bearing && ends.bearing->reaction)
    add(bearing_checks(beam, *ends.bearing,
                       {.combination = {"the reaction given", 1, 1, factors.imposed_duration},
                        .reaction = *ends.bearing->reaction},
                       factors));
  if (fire)
    add(fire_checks(beam, ends.dowels, *fire,
                    fire->quasi_permanent ? loaded.quasi_permanent : loaded.frequent, factors));
  return checks;
}

void list_beam_gaps(const BeamEnds& ends, Findings& findings) {
  if (!ends.dowels && !ends.bearing)
    leave_unchecked(findings, {"beam.ends", "Ends of the timber beams",
                               "describe their dowels or their bearing in [design]"});
  if (!ends.dowels) return;
  leave_unchecked(findings,
                  {"dowels.layout", "Dowel spacings and the steel plate",
                   "the places of the dowels, and the moment that they give, are unknown"});
  if (!ends.dowels->loaded_edge)
    leave_unchecked(findings, {"dowels.splitting", "Splitting at the dowels", "give loaded_edge"});
}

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
    return std::vector{forces(combination).moment *
                       (5 * square(L) / (48 * section.EI) + 1 / section.GA)};
  };

  LoadedBeam loaded{.beam = {given.name, timber, given.width, given.height},
                    .frequent = forces(frequent(factors)),
                    .quasi_permanent = forces(quasi_permanent(factors))};
  Calculation loads{"beam." + given.name, "Loads on " + given.name};
  loads.steps = {{"g_k", g, units::kN_per_m, "permanent"}, {"q_k", q, units::kN_per_m, "imposed"}};
  for (const LoadCombination& combination : ultimate_combinations(factors)) {
    loaded.ultimate.push_back(forces(combination));
    loads.steps.push_back({combination.name, combine(combination, g, q), units::kN_per_m, ""});
    keep_worst(findings.checks, beam_bending(loaded.beam, loaded.ultimate.back(), factors));
    keep_worst(findings.checks, beam_shear(loaded.beam, 0, loaded.ultimate.back(), factors));
  }
  findings.calculations.push_back(std::move(loads));
  for (Check& check :
       timber_deflections({deflection(characteristic(factors)), deflection(frequent(factors)),
                           deflection(quasi_permanent(factors))},
                          k_def(factors), {{{0, L}, L}}, analysed.settings.limits)) {
    check.id = "beam." + check.id;
    check.where = given.name;
    check.notes.emplace_back("shear deformation is included");
    findings.checks.push_back(std::move(check));
  }
  for (Check& check : end_and_fire_checks(loaded, given.ends, fire, factors))
    keep_worst(findings.checks, std::move(check));
  list_beam_gaps(given.ends, findings);
  leave_unchecked(findings, {"beam.stability", "Sideways buckling of the beams",
                             "the floor is taken to hold their top edge"});
  if (given.carries > 0 && !analysed.actions.uniform)
    findings.warnings.push_back(
        {"design.mean_load",
         fmt::format(
             "{} carries the floor's mean load, though some loads lie on part of the floor only",
             given.name)});
}

/// The largest part of the floor's width that is nearer to one of these ribs than to any other.
double largest_share(const model::Strip& strip, const model::StripPart& ribs) {
  double widest = 0;
  for (const model::Range own : ribs.y) {
    const double y = middle(own);
    model::Range carried{-materials::rigid, materials::rigid};
    for (const model::StripPart& part : strip.parts)
      for (const model::Range other : part.y) {
        if (part.ribs.empty() || length(part.x) < length(ribs.x) - model::same_place) continue;
        const double halfway = (y + middle(other)) / 2;
        if (halfway < y - model::same_place) carried.from = std::max(carried.from, halfway);
        if (halfway > y + model::same_place) carried.to = std::min(carried.to, halfway);
      }
    widest =
        std::max(widest, std::min(carried.to, strip.y.to) - std::max(carried.from, strip.y.from));
  }
  return widest / length(strip.y);
}

struct OwnBeam {
  TimberBeam beam;
  double share = 1;  ///< of the floor's section forces
};

/// The timber ribs, or the floor itself if it is one piece that is shaped as a beam.
std::vector<OwnBeam> own_beams(const model::Floor& floor, const model::Strip& strip) {
  std::vector<OwnBeam> beams;
  for (const model::StripPart& part : strip.parts) {
    const materials::Strengths& f = part.material.strengths;
    if (!f.f_m || !f.f_v || !f.f_c90 || !f.density_k) continue;
    if (part.section.bands.size() > 1) continue;  // the rules are for a solid rectangle
    const double width = length(part.y.front()), height = depth(part.section);
    if (!part.ribs.empty())
      beams.push_back({{part.name, part.material, width, height}, largest_share(strip, part)});
    else if (strip.parts.size() == 1 && width <= 2 * height)
      beams.push_back({{floor.panels[0].name, part.material, width, height}});
  }
  return beams;
}

std::vector<Check> own_beam_checks(const AnalysedFloor& analysed, const std::vector<OwnBeam>& beams,
                                   const CheckOptions& options, const ModelEffects& model) {
  std::vector<Check> checks;
  if (model.theory == model::Theory::plate) return checks;
  // An inner support takes shear from both sides.
  const double sides = analysed.actions.bays.size() > 1 ? 2 : 1;
  for (const OwnBeam& own : beams) {
    const auto forces = [&](const Effects& e) {
      const WholeSection whole = e.whole.value_or(WholeSection{});
      const double V = own.share * whole.shear_force;
      return BeamForces{e.combination, own.share * largest_moment(whole), V, sides * V};
    };
    LoadedBeam loaded{own.beam, {}, forces(model.frequent), forces(model.quasi_permanent)};
    for (const Effects& effects : model.ultimate) loaded.ultimate.push_back(forces(effects));
    for (Check& check :
         end_and_fire_checks(loaded, options.ends, options.fire, analysed.settings.factors)) {
      if (own.share < 1)
        check.notes.push_back(
            fmt::format("one rib alone carries {:.3g} % of the floor's load", 100 * own.share));
      if (sides > 1 && check.id.starts_with("bearing"))
        check.notes.emplace_back("the reaction is taken as twice the largest shear force");
      checks.push_back(std::move(check));
    }
  }
  return checks;
}

void check_own_beams(const AnalysedFloor& analysed, const CheckOptions& options,
                     Findings& findings) {
  const bool asked = options.ends.dowels || options.ends.bearing;
  std::vector<OwnBeam> beams;
  if (analysed.strip) beams = own_beams(analysed.floor, *analysed.strip);
  if (!beams.empty()) list_beam_gaps(options.ends, findings);
  if (!asked && !options.fire) return;

  if (!beams.empty() && analysed.models.front().theory != model::Theory::plate) {
    check_with_each_model(
        analysed,
        [&](const ModelEffects& model) { return own_beam_checks(analysed, beams, options, model); },
        findings);
    return;
  }
  const char* reason =
      "these checks need a one-way floor on ribs of a timber class, checked by the hand method or "
      "the beam; describe a beam in [[design.beam]] instead";
  if (asked) leave_unchecked(findings, {"ribs.ends", "Dowels and bearing of the floor", reason});
  if (options.fire) leave_unchecked(findings, {"ribs.fire", "The floor's beams in fire", reason});
}

}  // namespace

void check_timber_beams(const AnalysedFloor& analysed, const CheckOptions& options,
                        Findings& findings) {
  check_own_beams(analysed, options, findings);
  for (const SeparateBeam& beam : options.beams)
    check_separate_beam(analysed, beam, options.fire, findings);
  for (const model::Member& beam : analysed.floor.beams)
    if (std::none_of(options.beams.begin(), options.beams.end(),
                     [&](const SeparateBeam& given) { return given.name == beam.name; }))
      leave_unchecked(findings, {"supporting_beams", "Strength of the supporting beams",
                                 "describe each in a [[design.beam]] of the same name"});
  if (std::ranges::any_of(analysed.floor.beams, model::is_composite))
    leave_unchecked(findings, {"supporting_beams.composite",
                               "Connectors and composite stresses of the supporting beams",
                               "their stiffness counts, but their forces have no method here"});
  leave_unchecked(findings, options.fire

                                ? NotChecked{"fire.panel", "The deck or slab in fire",
                                             "only the beams are checked, and taken to stay braced"}
                                : NotChecked{"fire", "Fire", "[design.fire] checks timber beams"});
}

}  // namespace floorfem::design
