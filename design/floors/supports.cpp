// The reactions, and whether the floor stays on its supports: EN 1990, 6.4.2.
#include <cmath>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "base/text.hpp"
#include "design/basis/bearing_lines.hpp"
#include "design/basis/overturning.hpp"
#include "design/floors/families.hpp"
#include "model/plan.hpp"

namespace floorfem::design {

namespace {

/// A support or a post, and how to read its reaction.
struct Foot {
  DesignReaction reaction;
  std::string stem;  ///< the name that design.holding_down knows it by
  std::function<model::Range(const Effects&)> range_in;
};

std::vector<Foot> feet_of(const model::Floor& floor, bool has_beam_reactions) {
  std::vector<Foot> feet;
  const std::vector<BearingLine> lines = bearing_lines(floor);
  for (int s = 0; s < count(floor.supports); ++s) {
    const model::Support& support = floor.supports[s];
    DesignReaction reaction{support.name, support.at.value_or(model::Point{})};
    for (const BearingLine& bearing : lines)
      if (bearing.support == s && !is_column(bearing)) {
        reaction.at = 0.5 * (bearing.line.from + bearing.line.to);
        reaction.length += length_on_floor(floor, bearing.line);
      }
    feet.push_back(
        {reaction, support.name, [s](const Effects& effects) { return effects.reactions[s]; }});
  }
  for (int b = 0; has_beam_reactions && b < count(floor.beams); ++b) {
    const model::Member& beam = floor.beams[b];
    for (int i = 0; i < count(beam.posts) + count(beam.rests); ++i) {
      const bool is_post = i < count(beam.posts);
      const model::Rest rest =
          is_post ? model::Rest{beam.posts[i]} : beam.rests[i - count(beam.posts)];
      if (!is_post && (rest.support < 0 || !floor.supports[rest.support].line)) continue;
      feet.push_back(
          {{is_post ? fmt::format("{}, post {}", beam.name, i + 1)
                    : fmt::format("{} on {}", beam.name, floor.supports[rest.support].name),
            point_at(beam.line, rest.at)},
           beam.name,
           [b, i](const Effects& effects) { return effects.beam_reactions[b][i]; }});
    }
  }
  return feet;
}

void fill_in(Foot& foot, const ModelEffects& model) {
  DesignReaction& found = foot.reaction;
  found.permanent = foot.range_in(model.permanent).to;
  found.largest = found.smallest = foot.range_in(model.equilibrium).from;
  found.largest_in = found.smallest_in = model.equilibrium.combination.name;
  const auto note = [&](const std::vector<Effects>& combinations) {
    for (const Effects& effects : combinations) {
      const model::Range range = foot.range_in(effects);
      if (range.to > found.largest)
        std::tie(found.largest, found.largest_in) = std::pair(range.to, effects.combination.name);
      if (range.from < found.smallest)
        std::tie(found.smallest, found.smallest_in) =
            std::pair(range.from, effects.combination.name);
    }
  };
  note(model.ultimate);
  note(model.concentrated);
  if (model.long_term) note(model.long_term->ultimate);
}

/// The design resistance of its anchors in all, if it has any.
std::optional<double> anchors_of(const Foot& foot, const Settings& settings) {
  for (const HoldingDown& given : settings.holding_down)
    if ((given.support.empty() || is_named(foot.stem, given.support)) &&
        (!given.per_length || foot.reaction.length > 0))
      return given.resistance * (given.per_length ? foot.reaction.length : 1);
  return std::nullopt;
}

bool takes_thrust(const model::Support& support) {
  return support.wall > 0 && support.horizontal_stiffness.value_or(
                                 support.type == model::SupportType::pinned ? 1 : 0) > 0;
}

/// Timber floors are seldom held as well as their models say.
void list_restraints(const model::Floor& floor, Findings& findings) {
  const bool clamps = std::ranges::any_of(floor.supports, model::holds_a_moment),
             arches = std::ranges::count_if(floor.supports, takes_thrust) > 1;
  if (clamps || arches)
    leave_unchecked(
        findings, {"supports.restraint", clamps ? "Moments at the supports" : "Thrust on the walls",
                   fmt::format("every result relies on supports that {}; their fixings and what "
                               "lies behind them have no method here",
                               clamps ? "resist turning" : "let the floor arch"),
                   Gap::aside});
}

void check_overturning(const AnalysedFloor& analysed, Findings& findings) {
  if (std::ranges::any_of(analysed.floor.supports, model::holds_a_moment) ||
      (std::ranges::none_of(analysed.actions.bays, &Bay::overhang) &&
       overhung_sides(analysed.floor).empty()))
    return;
  const std::optional<Overturning> worst =
      worst_overturning(analysed.floor, analysed.actions, analysed.settings.factors);
  if (!worst) return;
  findings.checks.push_back(
      {.id = "equilibrium.overturning",
       .name = "Overturning",
       .demand = worst->tipping,
       .limit = worst->holding,
       .unit = units::kNm,
       .clause = "EN 1990 (6.7)",
       .steps = {{"M_dst", worst->tipping, units::kNm,
                  "gamma_G,dst G and gamma_Q Q, beyond the outer supports"},
                 {"M_stb", worst->holding, units::kNm, "gamma_G,stb G, behind them"}},
       .combination = "equilibrium",
       .theory = analysed.models.front().theory,
       .at = worst->at,
       .notes = {"Nothing is taken to hold the floor down; anchors go in design.holding_down."}});
}

}  // namespace

void check_supports(const AnalysedFloor& analysed, Findings& findings) {
  const ModelEffects& model = analysed.models.front();
  // Less than this share of the floor's weight is taken by any fixing at all.
  constexpr double negligible = 0.005;
  const double least = negligible * analysed.actions.g_k * plan_area(analysed.floor);
  std::vector<std::string> lifting;
  double most = 0;
  for (Foot& foot : feet_of(analysed.floor, !model.permanent.beam_reactions.empty())) {
    fill_in(foot, model);
    const DesignReaction& reaction = findings.reactions.emplace_back(foot.reaction);
    const double uplift = std::max(-reaction.smallest, 0.0);
    if (const std::optional<double> anchors = anchors_of(foot, analysed.settings)) {
      keep_worst(findings.checks,
                 Check{.id = "equilibrium.uplift",
                       .name = "Holding down",
                       .demand = uplift,
                       .limit = *anchors,
                       .unit = units::kN,
                       .clause = "EN 1990 6.4.2",
                       .steps = {{"R_min", reaction.smallest, units::kN,
                                  "of " + reaction.name + ", upward on the floor"}},
                       .combination = reaction.smallest_in,
                       .theory = model.theory,
                       .at = reaction.at});
    } else if (uplift > least) {
      lifting.push_back(reaction.name);
      most = std::max(most, uplift);
    }
  }
  if (analysed.settings.holding_down.empty()) check_overturning(analysed, findings);
  list_restraints(analysed.floor, findings);
  constexpr size_t most_named = 4;
  if (lifting.size() > most_named) {
    lifting[most_named - 1] = fmt::format("{} more", lifting.size() - most_named + 1);
    lifting.resize(most_named);
  }
  if (!lifting.empty())
    leave_unchecked(findings, {"equilibrium", "Holding down",
                               fmt::format("the floor lifts off {}, with up to {:.3g} kN; give the "
                                           "anchors in design.holding_down",
                                           word_list(lifting, "and"), most / 1e3)});
}

}  // namespace floorfem::design
