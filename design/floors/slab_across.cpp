// The ribs are taken as rigid supports, and the imposed load is laid where it does most harm.
#include "design/floors/slab_across.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "design/basis/floor_kind.hpp"
#include "design/en1992/reinforced_section.hpp"
#include "design/hand/classical_beam.hpp"
#include "model/plan.hpp"

namespace floorfem::design {

namespace {

/// Per length along the ribs, as sizes.
struct SlabForces {
  double hogging = 0, sagging = 0, shear = 0;
};

/// The places in y of the ribs along x. Nothing unless they are at least two, and each runs
/// nearly the whole length of a rectangular panel.
std::optional<std::vector<double>> rib_places(const model::Panel& panel) {
  if (!model::is_box(panel.outline) || !panel.openings.empty()) return std::nullopt;
  const double whole = length(model::bounds(panel.outline).x);
  std::vector<double> places;
  for (const model::Member& rib : panel.ribs)
    if (std::abs(rib.line.to.y - rib.line.from.y) <= model::same_place &&
        length(rib.line) >= 0.9 * whole)
      places.push_back(rib.line.from.y);
  std::sort(places.begin(), places.end());
  if (places.empty() || places.back() - places.front() <= model::same_place) return std::nullopt;
  return places;
}

SlabForces slab_forces(model::Range y, const std::vector<double>& ribs, double g, double q) {
  std::vector<ClassicalBeam::Stretch> stretches;
  for (const Bay& bay : bays_between(y, ribs)) stretches.push_back({bay.x, 1});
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

}  // namespace

void check_slab_across(const AnalysedFloor& analysed, const std::optional<SlabBars>& bars,
                       Findings& findings) {
  const model::Floor& floor = analysed.floor;
  const Factors& factors = analysed.settings.factors;
  const auto leave = [&](const std::string& reason) {
    leave_unchecked(findings, {"slab", "The deck across the ribs", reason});
  };
  const double added = analysed.actions.g_k - floor.analysis.gravity * structural_mass(floor) /
                                                  total(floor, model::Patch{.intensity = 1});
  std::vector<Check> checks;
  for (const model::Panel& panel : floor.panels) {
    if (panel.ribs.empty()) continue;
    const auto ribs = rib_places(panel);
    const auto f_ck = panel.layers[0].material.strengths.f_ck;
    if (!is_slab_on_ribs(panel) || !ribs || !f_ck) {
      leave("the method is for one rectangular concrete slab on two or more ribs along x");
    } else if (!bars) {
      leave("give its bars in [design.slab]");
    } else if (!analysed.actions.uniform) {
      leave("the method is for loads that are spread evenly");
    } else {
      const double g_k = floor.analysis.gravity * mass_per_area(panel) + added;
      for (const LoadCombination& combination : ultimate_combinations(factors)) {
        const double g = combination.permanent * g_k,
                     q = combination.imposed * analysed.actions.q_k;
        const SlabForces forces = slab_forces(model::bounds(panel.outline).y, *ribs, g, q);
        const Step load{"q_d", g + q, units::kN_per_m2, "its imposed part on the worst bays"};
        for (Check& check :
             slab_checks(forces, *bars, panel.layers[0].thickness, *f_ck, factors, load)) {
          check.where = floor.panels.size() > 1 ? panel.name : "";
          check.combination = combination.name;
          keep_worst(checks, std::move(check));
        }
      }
    }
  }
  findings.checks.insert(findings.checks.end(), checks.begin(), checks.end());
}

}  // namespace floorfem::design
