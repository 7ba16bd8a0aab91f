// The checks of the deck between the ribs.
#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "design/basis/floor_kind.hpp"
#include "design/basis/layup.hpp"
#include "design/en1992/reinforced_section.hpp"
#include "design/floors/deck_strip.hpp"
#include "design/floors/families.hpp"
#include "design/hand/widths.hpp"
#include "model/plan.hpp"

namespace floorfem::design {

namespace {

/// A force in the middle of a simple span, carried by a width equal to that span, gives this share
/// of itself as the moment per width.
constexpr double moment_per_force = 0.25;

std::vector<Check> slab_checks(const SlabForces& forces, const SlabBars& bars, double thickness,
                               double f_ck, const Factors& factors, const Step& load) {
  const double A_s = bar_area(bars.diameter, bars.spacing);
  const auto section = [&](double d) { return ReinforcedSection{1, d, A_s, f_ck, bars.f_yk}; };
  const auto bending = [&](const char* id, const char* name, double moment, double d) {
    const BendingResistance resistance = bending_resistance(section(d), factors);
    return Check{.id = id,
                 .name = name,
                 .demand = moment,
                 .limit = resistance.M_Rd,
                 .unit = units::kNm_per_m,
                 .clause = "EN 1992-1-1 6.1",
                 .steps = {load,
                           {"A_s", A_s, units::mm2_per_m, "across the ribs"},
                           {"d", d, units::mm, "from the compressed face to the bars"},
                           {"x", resistance.x, units::mm, "depth of the neutral axis"},
                           {"sigma_s", resistance.sigma_s, units::MPa, "in the bars"}}};
  };
  // Where the bars lie low, the moment over a rib has little depth to work with.
  const ShearResistance shear = shear_resistance(section(bars.height), factors);
  return {bending("slab.hogging", "Slab over the ribs", forces.hogging, bars.height),
          bending("slab.sagging", "Slab between the ribs", forces.sagging, thickness - bars.height),
          {.id = "slab.shear",
           .name = "Slab shear at the ribs",
           .demand = forces.shear,
           .limit = shear.V_Rdc,
           .unit = units::kN_per_m,
           .clause = "EN 1992-1-1 (6.2)",
           .steps = {load,
                     {"d", bars.height, units::mm, "from the underside to the bars"},
                     {"k", shear.k, units::none, "min(1 + sqrt(200 mm / d), 2)"},
                     {"rho_l", shear.rho_l, units::percent, "min(A_s / d, 0.02)"},
                     {"v_min", shear.v_min, units::MPa, "(6.3N)"}}}};
}

Check board_bending(const DeckStress& stress, const Factors& factors, Duration duration,
                    double moment, const Step& load) {
  const materials::Material& wood = stress.layer->material;
  return {.id = "deck.bending",
          .name = "Deck between the ribs",
          .demand = moment * stress.per_moment,
          .limit = design_strength(factors, wood, stress.f_m, duration),
          .unit = units::MPa,
          .clause = "EN 1995-1-1 6.1.6",
          .steps = {load,
                    {"M_Ed", moment, units::kNm_per_m, "across the ribs"},
                    {"f_m,k", stress.f_m, units::MPa, wood.name},
                    {"k_mod", k_mod(factors, duration, wood), units::none, "table 3.1"},
                    {"gamma_M", gamma_M(factors, wood), units::none, "partial factor"}}};
}

/// A deck with two or more supports, and what its checks need.
struct Deck {
  const model::Panel& panel;
  std::vector<double> supports;
  std::optional<DeckStress> timber;
  std::optional<SlabBars> bars;
  double share = 1;  ///< of the pressures, that it carries across
};

std::vector<Check> deck_checks(const Deck& deck, const DeckLoads& loads, const Factors& factors,
                               const LoadCombination& combination) {
  const model::Panel& panel = deck.panel;
  const double g = combination.permanent * loads.permanent.pressure,
               fixed = combination.permanent * loads.permanent.force;
  double other = 0;
  for (int i = 0; i < count(combination.others); ++i)
    other += combination.others[i] * std::max(loads.others[i].pressure, 0.0);
  const auto checks_under = [&](double q, double force) {
    SlabForces forces = slab_forces(panel, deck.supports, deck.share * g, deck.share * (q + other));
    forces.sagging += moment_per_force * force;
    const Step load{"q_d", g + q + other, units::kN_per_m2, "its imposed part on the worst bays"};
    std::vector<Check> checks;
    if (deck.timber)
      checks = {board_bending(*deck.timber, factors_of_panel(panel, factors), combination.duration,
                              std::max(forces.sagging, forces.hogging), load)};
    if (deck.bars)
      checks = slab_checks(forces, *deck.bars, panel.layers[0].thickness,
                           panel.layers[0].material.strengths.f_ck.value_or(0), factors, load);
    for (Check& check : checks) {
      if (deck.share < 1)
        check.steps.push_back({"share", deck.share, units::percent,
                               "of q_d that is carried across the ribs, and not along them"});
      if (force > 0)
        check.steps.push_back(
            {"F_d", force, units::kN, "between two ribs; it adds F_d / 4 to the sagging moment"});
    }
    return checks;
  };
  const bool is_thin = deck.timber && !is_cross_laminated(panel);
  std::vector<Check> checks =
      checks_under(combination.imposed * loads.imposed.pressure, is_thin ? 0 : fixed);
  if (is_thin) return checks;
  Check local = checks_under(
      0, std::max(fixed, 0.0) + combination.imposed * loads.imposed.force)[deck.bars ? 1 : 0];
  local.id = deck.bars ? "slab.concentrated" : "deck.concentrated";
  local.name += ", under Q_k";
  checks.push_back(std::move(local));
  return checks;
}

}  // namespace

void check_deck(const AnalysedFloor& analysed, const std::optional<SlabBars>& bars,
                Findings& findings) {
  const model::Floor& floor = analysed.floor;
  const Factors& factors = analysed.settings.factors;
  std::vector<Check> checks;
  for (int p = 0; p < count(floor.panels); ++p) {
    const model::Panel& panel = floor.panels[p];
    if (panel.ribs.empty()) continue;
    const bool is_slab = panel.layers[0].material.strengths.f_ck.has_value();
    Deck deck{panel, deck_supports(floor, panel), is_slab ? std::nullopt : deck_stress(panel),
              is_slab ? bars : std::nullopt};
    if (deck.supports.size() < 2 || (!deck.timber && !deck.bars)) {
      leave_unchecked(
          findings, {"slab", "The deck across the ribs",
                     deck.supports.size() < 2 ? "the method is for a deck on two or more ribs"
                     : is_slab                ? "give its bars in [design.slab]"
                               : "give its layers a class, or f_m; some must carry across the ribs",
                     deck.bars ? Gap::asked : Gap::needed});
      continue;
    }
    // Only the plate checks what the deck then carries along the span.
    if (deck.timber && analysed.models.front().theory == model::Theory::plate)
      deck.share = share_across(analysed, panel, deck.supports);
    const double gap = widest_gap(deck.supports);
    for (const LoadCombination& combination : ultimate_combinations(factors))
      for (Check& check : deck_checks(deck, deck_loads(analysed, p, gap), factors, combination)) {
        check.where = where_of(floor, p);
        check.combination = combination.name;
        keep_worst(checks, std::move(check));
      }
    if (deck.timber && !is_cross_laminated(panel))
      leave_unchecked(findings, {"deck.concentrated", "Boards under a concentrated load",
                                 fmt::format("their maker's tests must cover Q_k on a gap of "
                                             "{:.0f} mm, since elastic stresses do not decide it",
                                             1e3 * gap),
                                 Gap::aside});
  }
  keep_worst(findings.checks, std::move(checks));
}

}  // namespace floorfem::design
