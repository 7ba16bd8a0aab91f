// Where timber bears on its supports.
#include <cmath>
#include <span>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "design/basis/bearing_lines.hpp"
#include "design/floors/families.hpp"
#include "design/floors/solid_members.hpp"
#include "model/plan.hpp"

namespace floorfem::design {

namespace {

/// A panel of timber without ribs, on a wall or a column whose size is known.
std::vector<Check> panel_bearings(const AnalysedFloor& analysed,
                                  const std::optional<Bearing>& given, const Effects& effects) {
  const model::Floor& floor = analysed.floor;
  std::vector<Check> checks;
  for (const BearingLine& line : bearing_lines(floor)) {
    const double size = given && !is_column(line) ? given->length : line.width;
    if (line.support < 0 || size == 0 || !floor.supports[line.support].group.empty()) continue;
    for (const model::Panel& panel : floor.panels) {
      const materials::Material& wood = panel.layers.back().material;
      const bool lies_on =
          is_column(line) ? contains(panel, line.line.from) : !parts_on(panel, line.line).empty();
      if (!panel.ribs.empty() || !wood.strengths.f_c90 || !lies_on) continue;
      // Over a column the panel is taken to run on to one side at least.
      const TimberBeam strip{"", wood, is_column(line) ? size : length_on_floor(floor, line.line),
                             thickness(panel)};
      Check check = bearing_checks(
          strip,
          given && !is_column(line) ? Bearing{size, given->end_distance, given->k_c90}
                                    : Bearing{.length = size},
          {.combination = effects.combination, .reaction = effects.reactions[line.support].to},
          factors_of_panel(panel, analysed.settings.factors))[0];
      check.id = "clt.bearing";
      check.name = "Panel at its supports";
      check.at = 0.5 * (line.line.from + line.line.to);
      check.notes.push_back(fmt::format("It is worst at {}, whose bearing is {:g} mm.",
                                        floor.supports[line.support].name, 1e3 * size));
      keep_worst(checks, std::move(check));
    }
  }
  return checks;
}

/// A beam may as well be dowelled to its column, so a seat that is too short is no failure.
void list_short_seats(const AnalysedFloor& analysed, const SolidMember& member,
                      const Effects& effects, Findings& findings) {
  const model::Member& beam = analysed.floor.beams[member.beam_index];
  for (int i = 0; i < count(beam.rests); ++i) {
    if (beam.rests[i].support < 0) continue;
    const model::Support& support = analysed.floor.supports[beam.rests[i].support];
    const double seat = support.line ? support.wall : support.bearing,
                 needed = bearing_needed(
                     member.beam,
                     {.combination = effects.combination,
                      .reaction =
                          effects.beam_reactions[member.beam_index][count(beam.posts) + i].to},
                     analysed.settings.factors);
    if (seat > 0 && needed > seat)
      leave_unchecked(
          findings, {"beam.bearing", "Bearing of the beams",
                     fmt::format("{} needs at least {:.0f} mm of bearing on {}, which gives {:.0f} "
                                 "mm; describe its bearing or its dowels in [[design.beam]]",
                                 beam.name, 1e3 * needed, support.name, 1e3 * seat)});
  }
}

}  // namespace

void check_ends(const AnalysedFloor& analysed, const CheckOptions& options, Findings& findings) {
  const Factors& factors = analysed.settings.factors;
  const ModelEffects& first = analysed.models.front();
  const std::vector<SolidMember> members = solid_members(analysed, options, first.ultimate.front());
  const bool is_one_beam = !members.empty() && members.front().is_whole_floor;
  const size_t before = findings.checks.size();
  double needed = 0;
  check_with_each_model(
      analysed,
      [&](const ModelEffects& model) {
        return worst_at_ultimate(
            analysed.floor, {.ultimate = model.ultimate, .concentrated = model.concentrated},
            [&](const Effects& effects) {
              const bool is_spread = !effects.combination.concentrated;
              std::vector<Check> checks =
                  is_one_beam || !is_spread
                      ? std::vector<Check>{}
                      : panel_bearings(analysed, options.ends.bearing, effects);
              for (const SolidMember& member : solid_members(analysed, options, effects)) {
                const BeamEnds ends = ends_of(analysed, options, member);
                keep_worst(checks, end_checks(member.beam, ends, member.forces, factors));
                if (&model != &first || ends.bearing || ends.dowels) continue;
                needed = std::max(needed, bearing_needed(member.beam, member.forces, factors));
                if (member.beam_index >= 0) list_short_seats(analysed, member, effects, findings);
              }
              return checks;
            });
      },
      findings);
  for (const SolidMember& member : members)
    list_end_gaps(ends_of(analysed, options, member), needed, findings);

  const BeamEnds& asked = options.ends;
  const bool has_solid_ribs = std::ranges::count(members, -1, &SolidMember::beam_index) > 0;
  const bool panel_bears =
      std::ranges::count(std::span(findings.checks).subspan(before), "clt.bearing", &Check::id) > 0;
  if (!has_solid_ribs &&
      (asked.dowels || asked.notch || (asked.bearing && (asked.bearing->screws || !panel_bears))))
    leave_unchecked(findings, {"ribs.ends", "Dowels, notches and bearing of the floor",
                               "these checks need solid ribs of a timber class; those of a beam go "
                               "in its [[design.beam]]",
                               Gap::asked});
  if (!has_solid_ribs && !panel_bears &&
      std::ranges::any_of(materials_in(analysed.floor),
                          [](const materials::Material* material) { return is_wood(*material); }))
    leave_unchecked(
        findings,
        {"clt.support", "The floor at its supports",
         "give the walls a bearing; I-joists and boxes follow their maker's rules", Gap::aside});
}

}  // namespace floorfem::design
