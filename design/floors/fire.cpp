// A floor in the standard fire from below. What is left of a panel is solved again. Beams, and ribs
// under thin boards, carry their load alone.
#include <set>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "design/basis/floor_kind.hpp"
#include "design/basis/layup.hpp"
#include "design/basis/states.hpp"
#include "design/en1995/burnt_panel.hpp"
#include "design/en1995/charring.hpp"
#include "design/floors/families.hpp"
#include "design/floors/layers.hpp"
#include "design/floors/members.hpp"
#include "design/floors/solid_members.hpp"
#include "model/crossings.hpp"
#include "model/plan.hpp"

namespace floorfem::design {

namespace {

bool is_solid_timber(const model::Member& rib) {
  return rib.section.pieces.size() == 1 && !rib.section.is_equivalent &&
         rib.section.pieces[0].material.strengths.f_c90;
}

/// Its deck lasts long enough to go on working with its ribs.
bool stays_composite(const model::Panel& panel) {
  return panel.ribs.empty() || is_cross_laminated(panel) ||
         std::ranges::any_of(panel.layers, acts_as_concrete, &model::Layer::material);
}

struct BurntFloor {
  model::Floor floor;
  Actions actions;
  std::vector<Check> burnt_through;
  std::vector<std::vector<Step>> steps;  ///< of each panel
  bool stands = true;
};

void burn_ribs(model::Panel& panel, const Fire& fire, const std::optional<InclinedScrew>& screws) {
  constexpr double usual_screw = 0.008;
  for (model::Member& rib : panel.ribs) {
    if (!is_solid_timber(rib)) continue;
    materials::SectionPiece& piece = rib.section.pieces[0];
    const TimberBeam left = after_fire({"", piece.material, piece.width, piece.height}, fire);
    rib.section = solid_section(piece.material, left.width, left.height);
    materials::Connector& connector = rib.connection.connector;
    if (is_spring(connector))
      connector.k_ser *= screw_stiffness_in_fire(
          (left.width - (screws ? screws->diameter : usual_screw)) / 2, fire.duration);
    if (connector.k_ser == 0) rib.connection = {.gap = rib.connection.gap};
  }
}

void burn_panel(const AnalysedFloor& analysed, const DesignInput& input, const Fire& fire,
                int index, BurntFloor& burnt, Findings& findings) {
  model::Panel& panel = burnt.floor.panels[index];
  const double weight = model::structural_mass({.panels = {panel}});
  if (acts_as_timber(panel.layers.back().material)) {
    const BurntLayers left = burn_layers(
        panel, fire, analysed.actions.bays.size() > 1 || analysed.actions.bays[0].overhang);
    burnt.steps[index] = left.steps;
    if (!left.rule_covers)
      leave_unchecked(findings, {"fire.hogging", "CLT in fire over a support",
                                 "no source gives d_0 for more than five plies in compression; "
                                 "give design.fire.zero_strength_layer",
                                 Gap::asked});
    // Planks on beams are a deck as boards on ribs are, and may be part of a tested build-up.
    if (left.layers.empty() && panel.layers.size() == 1 && !input.options.beams.empty())
      leave_unchecked(findings,
                      {"fire.panel", "The deck in fire",
                       "bare, it burns through; it needs a tested build-up, or more timber"});
    else if (left.layers.empty())
      burnt.burnt_through.push_back({.id = "fire.section",
                                     .name = "Depth burnt through",
                                     .where = where_of(burnt.floor, index),
                                     .demand = left.lost,
                                     .limit = std::min(left.had, 0.999 * left.lost),
                                     .unit = units::mm,
                                     .clause = "EN 1995-1-2 4.2.2",
                                     .steps = left.steps,
                                     .combination = "fire",
                                     .theory = analysed.models.front().theory});
    else
      panel.layers = left.layers;
    burnt.stands = burnt.stands && !left.layers.empty();
  }
  burn_ribs(panel, fire, input.composite.screws);
  burnt.actions.permanent.forces.push_back(
      {.intensity = burnt.floor.analysis.gravity *
                    (weight - model::structural_mass({.panels = {panel}})) / area(panel),
       .panel = index});
}

void check_what_is_left(const AnalysedFloor& analysed, const DesignInput& input, BurntFloor burnt,
                        const SolveBurnt& solve, Findings& findings) {
  burnt.actions.permanent.strains.clear();
  for (std::vector<model::LoadCase>* cases : {&burnt.actions.alternatives, &burnt.actions.others})
    for (model::LoadCase& load_case : *cases) load_case.strains.clear();
  const model::Floor& floor = burnt.floor;
  const Effects all = solve(floor, burnt.actions);
  for (int p = 0; p < count(floor.panels); ++p) {
    if (!stays_composite(analysed.floor.panels[p])) continue;
    Effects effects = all;
    std::erase_if(effects.parts,
                  [&](const PartEffects& part) { return part.beam >= 0 || part.panel != p; });
    // What is left of CLT keeps its factors, though it may be one ply.
    const Factors& cold = analysed.settings.factors;
    const bool crossed = is_cross_laminated(analysed.floor.panels[p]);
    const double k_fi = crossed ? fractile_factor(materials::Kind::glulam)
                                : fractile_factor(floor.panels[p].layers.back().material.kind);
    std::vector<Check> checks = timber_layer_checks(
        floor, factors_in_fire(factors_of_panel(analysed.floor.panels[p], cold), k_fi),
        input.options.clt, effects);
    for (Check& check : checks)
      check.steps.insert(check.steps.begin(), burnt.steps[p].begin(), burnt.steps[p].end());
    for (const PartEffects& part : effects.parts) {
      if (part.rib < 0 || !is_solid_timber(floor.panels[p].ribs[part.rib])) continue;
      const materials::SectionPiece& piece = floor.panels[p].ribs[part.rib].section.pieces[0];
      for (Check& check : member_checks(floor, input.options,
                                        factors_in_fire(cold, fractile_factor(piece.material.kind)),
                                        part, effects, findings)) {
        check.where = "ribs";
        check.steps.insert(check.steps.begin(),
                           {{"b", piece.width, units::mm, "what is left of the width"},
                            {"h", piece.height, units::mm, "and of the depth"}});
        checks.push_back(std::move(check));
      }
    }
    for (Check& check : checks) {
      check.id = "fire" + check.id.substr(check.id.find('.'));
      check.name += " in fire";
      check.of_layers = false;
      check.clause = "EN 1995-1-2 4.2.2";
      check.combination = "fire, with the " + all.combination.name + " load";
      check.theory = analysed.models.front().theory;
      keep_worst(findings.checks, std::move(check));
    }
  }
}

void list_fire_gaps(const model::Floor& floor, bool has_own_beams, Findings& findings) {
  const auto leave = [&](const char* id, const char* name, const char* reason, Gap gap) {
    leave_unchecked(findings, {id, name, reason, gap});
  };
  for (const model::Panel& panel : floor.panels) {
    if (!std::ranges::all_of(panel.ribs, is_solid_timber))
      leave("ribs.fire", "The floor's ribs in fire",
            "the method is for solid ribs of a timber class", Gap::asked);
    if (kind_of({.panels = {panel}}) == FloorKind::concrete)
      leave("fire.panel", "The slab in fire", "concrete has no method here",
            has_own_beams ? Gap::needed : Gap::asked);
    else if (is_composite(panel))
      leave("fire.panel", "The slab and its connectors in fire",
            "the timber is checked, with softer connectors; concrete and the connectors' strength "
            "have no method here",
            Gap::needed);
    else if (!stays_composite(panel))
      leave("fire.panel", "The deck in fire",
            "the ribs are checked alone, and taken to stay braced; a thin deck needs a tested "
            "build-up",
            Gap::needed);
    else if (!panel.layers.back().material.strengths.f_m)
      leave("fire.panel", "The panel in fire", "its lowest layer needs a timber class", Gap::asked);
  }
  if (!std::ranges::all_of(floor.beams, is_solid_timber))
    leave("fire.beams", "The beams in fire", "the method is for solid beams of a timber class",
          Gap::asked);
  leave("fire.separation", "Integrity and insulation in fire",
        "only the load-bearing function is checked", Gap::aside);
}

const Effects& effects_in(const Fire& fire, const ModelEffects& model) {
  return fire.quasi_permanent ? model.quasi_permanent : model.frequent;
}

/// It hangs between other ribs, and carries none of them, as a trimmer would.
bool is_blocking(const model::Floor& floor, const SolidMember& member) {
  if (member.is_seated || member.rib < 0) return false;
  const std::vector<model::Crossing> crossings = crossings_of(floor.panels[member.panel]);
  return std::ranges::count(crossings, member.rib, &model::Crossing::rib) > 0 &&
         std::ranges::none_of(crossings, [&](const model::Crossing& crossing) {
           return crossing.other == member.rib &&
                  crossing.kind != model::Crossing::Kind::both_through;
         });
}

/// The floor without its blocking, solved again; nothing if all of that lasts.
std::optional<AnalysedFloor> without_burnt_blocking(const AnalysedFloor& analysed,
                                                    const CheckOptions& options, const Fire& fire,
                                                    const SolveBurnt& solve) {
  std::set<std::pair<int, int>, std::greater<>> blocking;  // by panel and rib, the last first
  bool lasts = true;
  for (const SolidMember& member :
       solid_members(analysed, options, effects_in(fire, analysed.models.front()))) {
    if (!is_blocking(analysed.floor, member)) continue;
    blocking.emplace(member.panel, member.rib);
    for (const Check& check :
         fire_checks(member.beam, {}, fire, member.forces, analysed.settings.factors))
      lasts = lasts && passes(check);
  }
  if (lasts) return std::nullopt;
  AnalysedFloor bare{
      .floor = analysed.floor, .settings = analysed.settings, .actions = analysed.actions};
  for (const auto& [panel, rib] : blocking) {
    std::vector<model::Member>& ribs = bare.floor.panels[panel].ribs;
    ribs.erase(ribs.begin() + rib);
  }
  const Effects effects = solve(bare.floor, bare.actions);
  bare.models = {
      {.theory = analysed.models.front().theory, .frequent = effects, .quasi_permanent = effects}};
  return bare;
}

void check_in_fire(const AnalysedFloor& analysed, const DesignInput& input, const Fire& fire,
                   const SolveBurnt& solve, Findings& findings) {
  const CheckOptions& options = input.options;
  const model::Floor& floor = analysed.floor;
  bool is_one_beam = false, ribs_are_gone = false;
  check_with_each_model(
      analysed,
      [&](const ModelEffects& model) {
        std::vector<Check> checks;
        for (const SolidMember& member :
             solid_members(analysed, options, effects_in(fire, model))) {
          const bool is_rib = member.beam_index < 0 && !member.is_whole_floor,
                     alone = !is_rib || !stays_composite(floor.panels[member.panel]);
          is_one_beam = is_one_beam || member.is_whole_floor;
          for (Check& check : fire_checks(member.beam, ends_of(analysed, options, member).dowels,
                                          fire, member.forces, analysed.settings.factors)) {
            ribs_are_gone = ribs_are_gone || (is_rib && !alone && check.id == "fire.section");
            if (check.id == "fire.bending") check.at = member.at;
            if (alone || (check.id != "fire.bending" && check.id != "fire.shear"))
              keep_worst(checks, std::move(check));
          }
        }
        return checks;
      },
      findings);
  list_fire_gaps(floor, !options.beams.empty() || !floor.beams.empty(), findings);
  if (is_one_beam || ribs_are_gone || kind_of(floor) == FloorKind::concrete ||
      std::ranges::none_of(floor.panels, stays_composite))
    return;

  BurntFloor burnt{at_ultimate_state(floor),
                   analysed.actions,
                   {},
                   std::vector<std::vector<Step>>(floor.panels.size())};
  for (int p = 0; p < count(floor.panels); ++p)
    if (stays_composite(floor.panels[p])) burn_panel(analysed, input, fire, p, burnt, findings);
  if (!fire.charring_rate && std::ranges::any_of(floor.panels, [](const model::Panel& panel) {
        return is_cross_laminated(panel);
      }))
    findings.assumptions.push_back(fmt::format(
        "CLT has gaps of under 2 mm, and its charred plies {} (design.fire.layers_fall).",
        fire.layers_fall ? "fall off" : "stay"));
  if (burnt.stands)
    check_what_is_left(analysed, input, std::move(burnt), solve, findings);
  else
    keep_worst(findings.checks, std::move(burnt.burnt_through));
}

}  // namespace

void check_fire(const AnalysedFloor& analysed, const DesignInput& input, const SolveBurnt& solve,
                Findings& findings) {
  if (!input.options.fire)
    return leave_unchecked(findings,
                           {"fire", "Fire", "give its duration in [design.fire]", Gap::aside});
  const Fire& fire = *input.options.fire;
  const auto bare = without_burnt_blocking(analysed, input.options, fire, solve);
  if (bare)
    findings.assumptions.emplace_back(
        "The blocking does not last through the fire, so the floor is checked without it then.");
  check_in_fire(bare ? *bare : analysed, input, fire, solve, findings);
}

}  // namespace floorfem::design
