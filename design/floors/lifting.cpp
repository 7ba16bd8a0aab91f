// The statics of a lift, with the anchor interaction of the Lund thesis of 2015, section 4.3.
#include "design/floors/lifting.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "model/plan.hpp"

namespace floorfem::design {

namespace {

struct AnchorForces {
  double tension = 0, shear = 0, sling = 0;
};

void add_anchor_checks(const Lifting& lifting, const AnchorForces& force,
                       std::vector<Check>& checks) {
  if (lifting.anchor_tension) {
    const double n = force.tension / *lifting.anchor_tension;
    const double v = lifting.anchor_shear ? force.shear / *lifting.anchor_shear : 0;
    checks.push_back({.id = "lifting.anchor",
                      .name = "Lifting anchor",
                      .demand = std::max(std::hypot(n, v), n + v / 1.4),
                      .limit = 1,
                      .clause = "the maker's resistances",
                      .steps = {{"n", n, units::none, "N / N_Rd"},
                                {"v", v, units::none, "V / V_Rd"},
                                {"quadratic", square(n) + square(v), units::none,
                                 "n^2 + v^2; its root is a utilisation"},
                                {"linear", n + v / 1.4, units::none, "n + v / 1.4"}}});
  }
  if (lifting.eye_resistance)
    checks.push_back({.id = "lifting.eye",
                      .name = "Lifting eye",
                      .demand = force.sling,
                      .limit = *lifting.eye_resistance,
                      .unit = units::kN,
                      .clause = "the maker's resistance",
                      .steps = {{"S", force.sling, units::kN, "in the sling"}}});
}

/// Two loops with two legs each, anchored for the full strength of the bar in good bond.
void add_loop_checks(const Lifting& lifting, double load, const std::optional<double>& f_ctm,
                     const Factors& factors, std::vector<Check>& checks, Findings& findings) {
  if (!lifting.loop_diameter || !lifting.loop_embedment) return;
  const double diameter = *lifting.loop_diameter, area = pi * square(diameter) / 4;
  const double f_yd = lifting.loop_f_yk / factors.gamma_s;
  checks.push_back({.id = "lifting.loop",
                    .name = "Lifting loop",
                    .demand = load / (4 * area),
                    .limit = f_yd,
                    .unit = units::MPa,
                    .clause = "EN 1992-1-1 3.2.7",
                    .steps = {{"N", load / 4, units::kN, "in each leg of two loops"},
                              {"A", area, units::mm2, "of one leg"}}});
  if (!f_ctm) {
    leave_unchecked(findings, {"lifting.anchorage", "Anchorage of the lifting loops",
                               "the top layer is not a concrete with f_ctm", Gap::asked});
    return;
  }
  const double eta_2 = std::min((132 - diameter * 1e3) / 100, 1.0);
  const double f_bd = 2.25 * eta_2 * f_ctd(factors, *f_ctm);
  checks.push_back(
      {.id = "lifting.anchorage",
       .name = "Anchorage of a loop",
       .demand = diameter / 4 * f_yd / f_bd,
       .limit = f_bd > 0 ? *lifting.loop_embedment : 0,
       .unit = units::mm,
       .clause = "EN 1992-1-1 (8.3)",
       .steps = {{"f_bd", f_bd, units::MPa, "2.25 eta_2 f_ctd, in good bond"},
                 {"l_b,rqd", diameter / 4 * f_yd / f_bd, units::mm, "diameter f_yd / (4 f_bd)"}},
       .notes = {"The concrete is taken to have reached its full strength when it is lifted."}});
}

}  // namespace

void check_lifting(const model::Floor& floor, const Lifting& lifting, const Factors& factors,
                   Findings& findings) {
  for (const model::Panel& panel : floor.panels) {
    const std::string where = floor.panels.size() > 1 ? panel.name : "";
    const model::Point axis = main_direction(panel);
    const double along = length(extent_along(panel, axis)),
                 across = length(extent_along(panel, left_of(axis))), L = std::max(along, across);
    const double weight = floor.analysis.gravity * model::structural_mass({.panels = {panel}});
    const double load = lifting.load_factor * weight, tension = load / lifting.carrying_anchors;
    const AnchorForces force{tension, tension * std::tan(lifting.sling_angle),
                             tension / std::cos(lifting.sling_angle)};
    Calculation shown{where.empty() ? "lifting" : "lifting." + where,
                      where.empty() ? "Lifting" : "Lifting " + where};
    shown.steps = {{"W", weight, units::kN, "weight of the element"},
                   {"N", force.tension, units::kN,
                    fmt::format("anchor tension: {:.4g} W / {}", lifting.load_factor,
                                lifting.carrying_anchors)},
                   {"V", force.shear, units::kN, "anchor shear: N tan(angle)"},
                   {"S", force.sling, units::kN, "sling: N / cos(angle)"}};
    if (area(panel) > (1 - model::same_place) * along * across) {
      const double end = (std::sqrt(2.0) - 1) / 2 * L;
      shown.steps.push_back({"b", end, units::m, "from each end: 0.207 L evens out the moments"});
      shown.steps.push_back({"M", load / L * square(end) / 2, units::kNm, "hogging and sagging"});
    }
    findings.calculations.push_back(shown);

    std::vector<Check> checks;
    add_anchor_checks(lifting, force, checks);
    add_loop_checks(lifting, load, panel.layers[0].material.strengths.f_ctm, factors, checks,
                    findings);
    for (Check& check : checks) {
      check.where = where;
      findings.checks.push_back(std::move(check));
    }
  }
  if (!lifting.anchor_tension)
    leave_unchecked(findings, {"lifting.anchor", "Lifting anchors",
                               "give anchor_tension and anchor_shear in [design.lifting]"});
  leave_unchecked(
      findings,
      {"lifting.element", "The element while it is lifted",
       "its stresses, and the concrete around the anchors, have no method here", Gap::aside});
}

}  // namespace floorfem::design
