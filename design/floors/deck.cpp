// The deck as a continuous strip across the ribs. These are taken as rigid supports, and the
// imposed load is laid where it does most harm.
#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "design/basis/bearing_lines.hpp"
#include "design/basis/floor_kind.hpp"
#include "design/basis/layup.hpp"
#include "design/en1992/reinforced_section.hpp"
#include "design/floors/families.hpp"
#include "design/hand/classical_beam.hpp"
#include "design/hand/scope.hpp"
#include "design/hand/widths.hpp"
#include "model/plan.hpp"

namespace floorfem::design {

namespace {

/// Per length along the ribs, as sizes.
struct SlabForces {
  double hogging = 0, sagging = 0, shear = 0;
};

/// The places, across the panel's main direction, of the ribs and walls that run along it.
std::vector<double> deck_supports(const model::Floor& floor, const model::Panel& panel) {
  const model::Point axis = main_direction(panel), across = left_of(axis);
  std::vector<double> places;
  const auto add = [&](const model::Member& line) {
    if (runs_along(line, axis))
      places.push_back(dot(0.5 * (line.line.from + line.line.to), across));
  };
  std::ranges::for_each(panel.ribs, add);
  for (const BearingLine& bearing : bearing_lines(floor))
    if (!is_column(bearing))
      for (const model::Segment& part : parts_on(panel, bearing.line)) add({.line = part});
  std::ranges::sort(places);
  constexpr double side_by_side = 0.1;  // so near to each other, two act as one
  places.erase(std::unique(places.begin(), places.end(),
                           [](double a, double b) { return b - a < side_by_side; }),
               places.end());
  return places;
}

/// The heaviest that a load case lays anywhere: per area, and as a force on one gap between ribs.
struct LocalLoad {
  double pressure = 0, force = 0;
};

LocalLoad local_load(const model::LoadCase& load_case, int panel, double gap) {
  LocalLoad load;
  double on_a_part = 0;
  for (const model::Patch& patch : load_case.forces) {
    const bool is_area = patch.shape == model::Patch::Shape::area;
    if (patch.panel >= 0 && patch.panel != panel) continue;
    if (is_area && region_of(patch).empty())
      load.pressure += patch.intensity;
    else if (is_area)
      on_a_part = std::max(on_a_part, patch.intensity);
    else
      load.force = std::max(load.force,
                            patch.intensity * (patch.shape == model::Patch::Shape::line ? gap : 1));
  }
  load.pressure += on_a_part;
  return load;
}

/// The characteristic loads on one deck.
struct DeckLoads {
  LocalLoad permanent, imposed;
  std::vector<LocalLoad> others;
};

DeckLoads deck_loads(const AnalysedFloor& analysed, int panel, double gap) {
  const Actions& actions = analysed.actions;
  DeckLoads loads{local_load(actions.permanent, panel, gap),
                  {actions.pressure, actions.concentrated}};
  for (const model::Layer& layer : analysed.floor.panels[panel].layers)
    loads.permanent.pressure +=
        analysed.floor.analysis.gravity * layer.material.density * layer.thickness;
  for (const model::LoadCase& alternative : actions.alternatives) {
    const LocalLoad one = local_load(alternative, panel, gap);
    loads.imposed = {std::max(loads.imposed.pressure, one.pressure + actions.partitions),
                     std::max(loads.imposed.force, one.force)};
  }
  for (const model::LoadCase& other : actions.others)
    loads.others.push_back(local_load(other, panel, gap));
  return loads;
}

/// A force in the middle of a simple span, carried by a width equal to that span, gives this share
/// of itself as the moment per width.
constexpr double moment_per_force = 0.25;

/// For a moment per width across the ribs, the layer of timber that is used most, and its stress.
struct DeckStress {
  const model::Layer* layer = nullptr;
  double per_moment = 0, f_m = 0;
};

/// Layers that slip on each other share the moment by their own stiffness. Nothing if a layer that
/// carries has no strength.
std::optional<DeckStress> deck_stress(const model::Panel& panel) {
  const model::Point across = left_of(main_direction(panel));
  const auto grain_across = [&](const model::Layer& layer) {
    return !has_grain(layer.material) ||
           std::abs(dot({std::cos(layer.angle), std::sin(layer.angle)}, across)) > std::sqrt(0.5);
  };
  const auto modulus = [&](const model::Layer& layer) {
    return grain_across(layer)              ? layer.material.E
           : layer.material.strengths.f_m90 ? layer.material.E90
                                            : 0;
  };
  std::vector<double> reach(panel.layers.size());  // from the neutral plane of its stack
  double EI = 0;
  for (int first = 0, last = 0; first < count(reach); first = last) {
    double EA = 0, moment = 0, top = 0;
    for (last = first; last < count(reach) && (last == first || !starts_stack(panel, last));
         top += panel.layers[last++].thickness) {
      const model::Layer& layer = panel.layers[last];
      reach[last] = top + layer.thickness / 2;
      EA += modulus(layer) * layer.thickness;
      moment += modulus(layer) * layer.thickness * reach[last];
    }
    for (int i = first; i < last && EA > 0; ++i) {
      const double t = panel.layers[i].thickness, off = std::abs(reach[i] - moment / EA);
      EI += modulus(panel.layers[i]) * t * (square(t) / 12 + square(off));
      reach[i] = off + t / 2;
    }
  }
  std::optional<DeckStress> worst;
  for (int i = 0; i < count(reach); ++i) {
    const model::Layer& layer = panel.layers[i];
    const materials::Strengths& f = layer.material.strengths;
    if (modulus(layer) == 0) continue;
    const std::optional<double> f_m = !grain_across(layer) ? f.f_m90
                                      : f.f_m_flat         ? f.f_m_flat
                                                           : f.f_m;
    if (!f_m) return std::nullopt;
    const DeckStress here{&layer, modulus(layer) * reach[i] / EI, *f_m};
    if (!worst || here.per_moment / here.f_m > worst->per_moment / worst->f_m) worst = here;
  }
  return worst;
}

SlabForces slab_forces(model::Range y, const std::vector<double>& ribs, double g, double q) {
  std::vector<ClassicalBeam::Stretch> stretches;
  for (const StripBay& bay : bays_between(y, ribs)) stretches.push_back({bay.x, 1});
  std::vector<model::StripSupport> supports;
  supports.reserve(ribs.size());
  for (const double rib : ribs) supports.push_back({.x = rib});
  const ClassicalBeam beam(stretches, supports);
  std::vector<ClassicalBeam::Loaded> unit_loads;
  unit_loads.reserve(stretches.size());
  for (const auto& stretch : stretches)
    unit_loads.push_back(beam.load({{stretch.x, length(stretch.x)}}));

  constexpr int steps = 40;
  SlabForces forces;
  for (int i = 0; i < count(stretches); ++i)
    for (int k = 0; k <= steps; ++k) {
      const double at = stretches[i].x.from + length(stretches[i].x) * k / steps;
      double M_max = 0, M_min = 0, V_max = 0, V_min = 0;
      for (const ClassicalBeam::Loaded& loaded : unit_loads) {
        const BeamSection unit = beam.section(loaded, i, at);
        M_max += unit.moment * (unit.moment > 0 ? g + q : g);
        M_min += unit.moment * (unit.moment < 0 ? g + q : g);
        V_max += unit.shear * (unit.shear > 0 ? g + q : g);
        V_min += unit.shear * (unit.shear < 0 ? g + q : g);
      }
      forces = {std::max(forces.hogging, -M_min), std::max(forces.sagging, M_max),
                std::max({forces.shear, V_max, -V_min})};
    }
  return forces;
}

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
                     {"k", shear.k, units::none, "1 + sqrt(200 mm / d), at most 2"},
                     {"rho_l", shear.rho_l, units::percent, "A_s / d"},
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
    SlabForces forces = slab_forces(extent_along(panel, left_of(main_direction(panel))),
                                    deck.supports, g, q + other);
    forces.sagging += moment_per_force * force;
    const Step load{"q_d", g + q + other, units::kN_per_m2, "its imposed part on the worst bays"};
    std::vector<Check> checks;
    if (deck.timber)
      checks = {board_bending(*deck.timber, factors_of_panel(panel, factors), combination.duration,
                              std::max(forces.sagging, forces.hogging), load)};
    if (deck.bars)
      checks = slab_checks(forces, *deck.bars, panel.layers[0].thickness,
                           panel.layers[0].material.strengths.f_ck.value_or(0), factors, load);
    for (Check& check : checks)
      if (force > 0)
        check.steps.push_back(
            {"F_d", force, units::kN, "between two ribs; it adds F_d / 4 to the sagging moment"});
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
    const Deck deck{panel, deck_supports(floor, panel), is_slab ? std::nullopt : deck_stress(panel),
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
    double gap = 0;
    for (int i = 1; i < count(deck.supports); ++i)
      gap = std::max(gap, deck.supports[i] - deck.supports[i - 1]);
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
