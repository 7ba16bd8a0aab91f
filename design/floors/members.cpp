// Finds what holds each member sideways, and the rules for its material.
#include "design/floors/members.hpp"

#include <cmath>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "design/basis/floor_kind.hpp"
#include "design/en1993/members.hpp"
#include "design/en1995/members.hpp"
#include "design/floors/families.hpp"
#include "design/hand/widths.hpp"
#include "model/plan.hpp"

namespace floorfem::design {

namespace {

/// The moment falls to nothing along the hogging length, as in a cantilever with a load at its
/// tip: EN 1995-1-1, table 6.1.
constexpr double hogging_share = 0.8;

double widest_gap(std::vector<double> stations, double end) {
  stations.insert(stations.end(), {0, end});
  std::ranges::sort(stations);
  double widest = 0;
  for (int i = 1; i < count(stations); ++i)
    widest = std::max(widest, stations[i] - stations[i - 1]);
  return widest;
}

/// Between its supports, and the beams that rest on it.
double free_top_edge(const model::Floor& floor, int beam) {
  const model::Member& own = floor.beams[beam];
  std::vector<double> held = own.posts;
  for (const model::Rest& rest : own.rests) held.push_back(rest.at);
  for (const model::Member& other : floor.beams)
    for (const model::Rest& rest : other.rests)
      if (rest.beam == beam) held.push_back(station(own.line, point_at(other.line, rest.at)));
  return widest_gap(std::move(held), length(own.line));
}

/// A beam under the deck has its top edge held only where the deck is.
bool is_held_by_deck(const model::Floor& floor, const model::Member& beam) {
  return beam.under_deck && length_on_floor(floor, beam.line) > length(beam.line) / 2;
}

}  // namespace

const SeparateBeam* details_of(const model::Member& beam, const CheckOptions& options) {
  const auto found = std::ranges::find_if(
      options.beams, [&](const SeparateBeam& given) { return is_named(beam.name, given.name); });
  return found == options.beams.end() ? nullptr : &*found;
}

materials::CrossSection section_of(const model::Member& member, const CheckOptions& options) {
  const SeparateBeam* given = details_of(member, options);
  const bool has_shape = !member.section.pieces.empty() && !member.section.is_equivalent;
  return has_shape || given == nullptr || given->width == 0
             ? member.section
             : solid_section(given->material, given->width, given->height);
}

std::vector<Check> member_checks(const model::Floor& floor, const CheckOptions& options,
                                 const Factors& factors, const PartEffects& given,
                                 const Effects& effects, Findings& findings) {
  const model::Member& member = *member_of(floor, given);
  const materials::CrossSection section = section_of(member, options);
  PartEffects part = given;
  if (section != member.section)
    part.shear = {stresses_in(properties_of(section), {.V = part.shear_force.value}).shear,
                  part.shear_force.at};
  const bool is_beam = part.beam >= 0,
             boxed = !is_beam && carries_flange(floor.panels[part.panel], member);
  const MemberAtWork at_work{
      section,
      part,
      effects,
      factors,
      is_beam,
      is_beam && !is_held_by_deck(floor, member) ? free_top_edge(floor, part.beam) : 0,
      boxed ? 0 : hogging_share * part.hogging_length};
  std::vector<Check> checks;
  if (section.pieces.empty() || section.M_k || section.V_k ||
      acts_as_timber(main_material(section))) {
    checks = timber_member_checks(at_work, findings);
  } else if (const materials::Material& material = main_material(section);
             acts_as_steel(material)) {
    checks = steel_member_checks(at_work, findings);
  } else if (is_beam || !acts_as_concrete(material)) {
    leave_unchecked(
        findings,
        {is_beam ? "supporting_beams" : "strength." + material.name, "Strength of " + material.name,
         "ribs and beams need a class of timber or steel, or their strengths"});
  }
  for (Check& check : checks) {
    check.where = is_beam ? member.name : where_of(floor, part.panel);
    if (!is_beam) check.notes.push_back(fmt::format("It is worst in {}.", part.name));
  }
  return checks;
}

void check_members(const AnalysedFloor& analysed, const CheckOptions& options, Findings& findings) {
  check_with_each_model(
      analysed,
      [&](const ModelEffects& model) {
        return worst_at_ultimate(analysed.floor, model, [&](const Effects& effects) {
          std::vector<Check> checks;
          for (const PartEffects& part : effects.parts)
            if (part.layer < 0)
              keep_worst(checks, member_checks(analysed.floor, options, analysed.settings.factors,
                                               part, effects, findings));
          return checks;
        });
      },
      findings);
  const model::Floor& floor = analysed.floor;
  const auto is_loose = [](const model::Member& member) {
    return member.under_deck && !is_composite(member);
  };
  if (std::ranges::any_of(floor.beams, is_loose) ||
      std::ranges::any_of(floor.panels, [&](const model::Panel& panel) {
        return std::ranges::any_of(panel.ribs, is_loose);
      }))
    findings.assumptions.emplace_back(
        "The deck is fixed to the ribs and beams under it well enough to keep their top edges from "
        "buckling sideways.");
}

}  // namespace floorfem::design
