// A rib's reaction is its share of that of the wall, and at least its own shear force.
#include "design/floors/solid_members.hpp"

#include <cmath>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "design/basis/bearing_lines.hpp"
#include "design/floors/members.hpp"
#include "design/hand/widths.hpp"
#include "model/plan.hpp"

namespace floorfem::design {

namespace {

void require_room(const TimberBeam& beam, const BeamEnds& ends) {
  const auto refuse = [&](const char* key, const char* what, double size) {
    throw InputError(fmt::format("design: {} must be less than the {} of {}, {:g} mm", key, what,
                                 beam.name, 1e3 * size));
  };
  if (ends.dowels && ends.dowels->slot >= beam.width) refuse("dowels.slot", "width", beam.width);
  if (ends.dowels && ends.dowels->loaded_edge >= beam.height)
    refuse("dowels.loaded_edge", "depth", beam.height);
  if (ends.notch && ends.notch->depth >= beam.height) refuse("notch.depth", "depth", beam.height);
  if (ends.bearing && ends.bearing->screws && ends.bearing->screws->length >= beam.height)
    refuse("bearing.screws.length", "depth", beam.height);
}

bool has_beam_strengths(const materials::Material& material) {
  const materials::Strengths& f = material.strengths;
  return f.f_m && f.f_v && f.f_c90 && f.density_k;
}

/// Like ribs go by one name in every model.
std::string group_name(const AnalysedFloor& analysed, int rib) {
  if (analysed.strip)
    for (const model::StripPart& part : analysed.strip->parts)
      if (std::ranges::count(part.ribs, rib) > 0) return part.name;
  return "ribs";
}

void add_rib_reactions(const AnalysedFloor& analysed, const std::vector<BearingLine>& lines,
                       const Effects& effects, const model::Member& rib, double own_shear,
                       SolidMember& member) {
  constexpr double seated = 0.3;  // a support so near to an end takes shear from one side only
  const model::Panel& panel = analysed.floor.panels[member.panel];
  BeamForces& forces = member.forces;
  forces.reaction = std::max(forces.reaction, own_shear);
  for (const BearingLine& bearing : lines) {
    const auto ahead = distance_ahead({bearing}, point_at(rib.line, -seated), direction(rib.line));
    if (!ahead || *ahead > length(rib.line) + 2 * seated) continue;
    member.is_seated = true;
    const bool at_end = *ahead < 2 * seated || *ahead > length(rib.line);
    double reaction = (at_end ? 1 : 2) * own_shear;
    if (bearing.support >= 0 && analysed.floor.supports[bearing.support].line) {
      const double width = length_on_floor(analysed.floor, bearing.line) *
                           std::abs(cross(direction(bearing.line), direction(rib.line)));
      reaction = effects.reactions[bearing.support].to *
                 std::min(own_width(panel, rib) / std::max(width, model::same_place), 1.0);
      if (bearing.width > 0)
        member.seat = std::min(member.seat.value_or(bearing.width), bearing.width);
    }
    forces.reaction = std::max(forces.reaction, reaction);
    if (at_end) forces.shear = std::max(forces.shear, reaction);
  }
}

std::vector<SolidMember> whole_floor(const AnalysedFloor& analysed, const Effects& effects) {
  if (!analysed.strip || analysed.strip->parts.size() > 1) return {};
  const model::StripPart& part = analysed.strip->parts[0];
  const double width = length(analysed.strip->y), height = depth(part.section);
  if (!has_beam_strengths(part.material) || width > 2 * height || effects.parts.empty()) return {};
  SolidMember member{.beam = {analysed.floor.panels[0].name, part.material, width, height},
                     .forces = {effects.combination},
                     .is_whole_floor = true};
  for (const PartEffects& layer : effects.parts) {
    member.forces.moment =
        std::max(member.forces.moment, layer.tension.value * width * square(height) / 6);
    member.forces.shear = std::max(member.forces.shear, layer.shear.value * width * height / 1.5);
    member.at = layer.tension.at;
  }
  for (const model::Range reaction : effects.reactions)
    member.forces.reaction = std::max(member.forces.reaction, reaction.to);
  if (analysed.actions.bays.size() == 1)
    member.forces.shear = std::max(member.forces.shear, member.forces.reaction);
  return {member};
}

}  // namespace

std::vector<SolidMember> solid_members(const AnalysedFloor& analysed, const CheckOptions& options,
                                       const Effects& effects) {
  const model::Floor& floor = analysed.floor;
  const std::vector<BearingLine> lines = bearing_lines(floor);
  std::vector<SolidMember> all = whole_floor(analysed, effects);
  for (const PartEffects& part : effects.parts) {
    const model::Member* given = member_of(floor, part);
    if (given == nullptr) continue;
    const materials::CrossSection section = section_of(*given, options);
    if (section.pieces.size() != 1 || section.is_equivalent ||
        !has_beam_strengths(section.pieces[0].material))
      continue;
    const materials::SectionPiece& piece = section.pieces[0];
    SolidMember& member = all.emplace_back(
        SolidMember{.beam = {part.beam >= 0 ? given->name : group_name(analysed, part.rib),
                             piece.material, piece.width, piece.height},
                    .forces = {.combination = effects.combination, .shear = part.shear_force.value},
                    .beam_index = part.beam,
                    .panel = part.panel,
                    .rib = part.rib,
                    .is_seated = part.beam >= 0,
                    .at = part.bending.at});
    // Its axial force and that in the deck are a couple, which it must carry too when it is alone.
    const double lever =
        (piece.height + thickness(floor.panels[part.panel])) / 2 + given->connection.gap;
    for (const LoadedSection& loaded : part.sections)
      member.forces.moment =
          std::max(member.forces.moment, std::abs(loaded.M) + std::abs(loaded.N) * lever);
    if (part.beam >= 0) {
      for (const model::Range reaction : effects.beam_reactions[part.beam])
        member.forces.reaction = std::max(member.forces.reaction, reaction.to);
    } else if (effects.whole && analysed.strip) {
      for (const model::StripPart& like : analysed.strip->parts)
        if (std::ranges::count(like.ribs, part.rib) > 0)
          for (const int rib : like.ribs)
            add_rib_reactions(analysed, lines, effects, floor.panels[0].ribs[rib],
                              part.shear_force.value, member);
    } else {
      add_rib_reactions(analysed, lines, effects, *given, part.shear_force.value, member);
    }
  }
  return all;
}

BeamEnds ends_of(const AnalysedFloor& analysed, const CheckOptions& options,
                 const SolidMember& member) {
  if (member.beam_index >= 0) {
    const SeparateBeam* given = details_of(analysed.floor.beams[member.beam_index], options);
    return given != nullptr ? given->ends : BeamEnds{};
  }
  if (!member.is_seated) return {};
  BeamEnds ends = options.ends;
  if (!ends.bearing && !ends.dowels && member.seat) ends.bearing = {.length = *member.seat};
  return ends;
}

std::vector<Check> end_checks(const TimberBeam& beam, const BeamEnds& ends,
                              const BeamForces& forces, const Factors& factors) {
  require_room(beam, ends);
  std::vector<Check> checks;
  if (ends.dowels) {
    checks = dowel_checks(beam, *ends.dowels, forces, factors);
    checks.insert(checks.begin(), beam_shear(beam, ends.dowels->slot, forces, factors));
  }
  if (ends.notch) checks.push_back(notched_end(beam, *ends.notch, forces, factors));
  if (!ends.bearing) return checks;
  const BeamForces given{.combination = {"the reaction given", 1, 1, factors.imposed_duration},
                         .reaction = ends.bearing->reaction.value_or(0)};
  keep_worst(checks,
             bearing_checks(beam, *ends.bearing, ends.bearing->reaction ? given : forces, factors));
  return checks;
}

void list_end_gaps(const BeamEnds& ends, double bearing_needed, Findings& findings) {
  if (!ends.dowels && !ends.bearing)
    leave_unchecked(findings, {"beam.ends", "Ends of the timber ribs and beams",
                               fmt::format("they need up to {:.0f} mm of bearing; describe their "
                                           "bearing or their dowels in [design]",
                                           std::ceil(1e3 * bearing_needed)),
                               Gap::aside});
  if (!ends.dowels) return;
  leave_unchecked(findings, {"dowels.layout", "Dowel spacings and the steel plate",
                             "the places of the dowels, and the moment that they give, are unknown",
                             Gap::aside});
  if (!ends.dowels->loaded_edge)
    leave_unchecked(findings, {"dowels.splitting", "Splitting at the dowels", "give loaded_edge"});
}

}  // namespace floorfem::design
