// A reinforced concrete slab, cast whole or on lattice planks, checked per metre of width.
#include <algorithm>
#include <cmath>
#include <utility>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "design/basis/bearing_lines.hpp"
#include "design/basis/deflection_limit.hpp"
#include "design/en1992/cracked_deflection.hpp"
#include "design/floors/analysed_floor.hpp"
#include "design/floors/families.hpp"
#include "design/floors/options.hpp"
#include "materials/creep.hpp"
#include "model/plan.hpp"

namespace floorfem::design {

namespace {

/// Per width, as sizes.
struct ForcesPerWidth {
  double sagging = 0, hogging = 0, shear = 0;
};

/// The bars at one face.
struct SlabFace {
  bool top = false;
  double diameter = 0, spacing = 0;
  bool chosen = false;
  std::optional<double> required;
  ReinforcedSection section;
};

struct Slab {
  int panel = 0;
  std::string where;
  double height = 0;
  double f_ck = 0, f_ctm = 0, E_cm = 0;  ///< of its weakest layer
  double creep = 0, shrinkage = 0;
  std::vector<SlabFace> faces;
};

double moment_on(const SlabFace& face, const ForcesPerWidth& forces) {
  return face.top ? forces.hogging : forces.sagging;
}

/// The plate's stresses give the largest principal moment of each sign, whatever its direction.
ForcesPerWidth forces_per_width(const AnalysedFloor& analysed, const Slab& slab,
                                const Effects& effects) {
  if (const auto& whole = effects.whole) {
    const double width =
        plan_area(analysed.floor) /
        length(extent_along(analysed.floor.panels[0], analysed.actions.bays[0].axis));
    return {whole->sagging_moment / width, whole->hogging_moment / width,
            whole->shear_force / width};
  }
  const double modulus = square(slab.height) / 6;
  ForcesPerWidth forces;
  for (const PartEffects& part : effects.parts) {
    if (part.panel != slab.panel || part.layer < 0) continue;
    forces.sagging = std::max(forces.sagging, part.sagging.value * modulus);
    forces.hogging = std::max(forces.hogging, part.hogging.value * modulus);
    forces.shear = std::max(
        forces.shear, std::max(part.shear.value, part.rolling_shear.value) * slab.height / 1.5);
  }
  // Across a one-way slab the shear evens out, so the plate's peak at a corner does not count.
  if (analysed.strip && analysed.actions.uniform) {
    double reaction = 0;
    for (const model::Range range : effects.reactions) reaction = std::max(reaction, range.to);
    forces.shear = std::min(forces.shear, reaction / length(analysed.strip->y));
  }
  return forces;
}

/// Hogging below this share of the sagging, as over a seat, gets no top bars.
constexpr double negligible_hogging = 0.01;

double widest_bar_spacing(double height) { return std::min(2 * height, 0.25); }  // 9.3.1.1(3)
double closest_bar_spacing(double diameter) { return diameter + std::max(diameter, 0.02); }  // 8.2

SlabFace reinforce(const AnalysedFloor& analysed, const ConcreteOptions& options, const Slab& slab,
                   bool top) {
  const Bars& bars = top ? options.top : options.bottom;
  const ModelEffects& model = analysed.models.front();
  const bool both_ways = !analysed.strip;  // the inner layer then counts
  const double cover = options.cover.value_or(std::max(bars.diameter, 0.010) + 0.010);
  SlabFace face{.top = top, .diameter = bars.diameter, .chosen = !bars.spacing};
  face.section = {.d = slab.height - cover - (both_ways ? 1.5 : 0.5) * bars.diameter,
                  .f_ck = slab.f_ck,
                  .f_yk = options.f_yk};
  if (face.section.d < slab.height / 2)
    throw InputError(fmt::format(
        "design.concrete: with {:g} mm bars under {:g} mm of cover, the bars lie beyond the middle "
        "of the {:g} mm slab; give less cover, thinner bars or a thicker slab",
        1e3 * bars.diameter, 1e3 * cover, 1e3 * slab.height));
  double M_Ed = 0;
  for (const auto* combinations : {&model.ultimate, &model.concentrated})
    for (const Effects& effects : *combinations)
      M_Ed = std::max(M_Ed, moment_on(face, forces_per_width(analysed, slab, effects)));
  face.required = required_reinforcement(face.section, analysed.settings.factors, M_Ed);

  double spacing = closest_bar_spacing(bars.diameter);
  if (face.required) {
    const double area = std::max(*face.required, minimum_reinforcement(face.section, slab.f_ctm));
    const double widest =
        std::min(bar_area(bars.diameter, 1) / area, widest_bar_spacing(slab.height));
    spacing = std::max(spacing, std::floor(widest * 100 + 1e-9) / 100);
  }
  face.spacing = bars.spacing.value_or(spacing);
  face.section.A_s = bar_area(face.diameter, face.spacing);
  return face;
}

Slab slab_of(const AnalysedFloor& analysed, const ConcreteOptions& options, int panel_index) {
  const model::Panel& panel = analysed.floor.panels[panel_index];
  const materials::Material& concrete =
      std::min_element(panel.layers.begin(), panel.layers.end(), [](const auto& a, const auto& b) {
        return a.material.strengths.f_ck < b.material.strengths.f_ck;
      })->material;
  Slab slab{.panel = panel_index,
            .where = where_of(analysed.floor, panel_index),
            .height = model::thickness(panel),
            .f_ck = concrete.strengths.f_ck.value_or(0),
            .f_ctm = concrete.strengths.f_ctm.value_or(0),
            .E_cm = concrete.E};
  const LongTerm& time = analysed.settings.long_term;
  const materials::Drying drying{slab.f_ck, time.notional_size.value_or(slab.height), time.humidity,
                                 time.cement};
  slab.creep =
      time.creep_coefficient.value_or(creep(drying, age_at_loading(time), time.service_life).phi);
  slab.shrinkage =
      time.shrinkage.value_or(shrinkage(drying, time.end_of_curing, time.service_life).total);

  slab.faces.push_back(reinforce(analysed, options, slab, false));
  const ModelEffects& model = analysed.models.front();
  const ForcesPerWidth service = forces_per_width(analysed, slab, model.characteristic);

  if (service.hogging > negligible_hogging * service.sagging ||
      (!analysed.strip && options.top.spacing))
    slab.faces.push_back(reinforce(analysed, options, slab, true));
  return slab;
}

Check slab_bending(const Slab& slab, const SlabFace& face, const Factors& factors, double M_Ed) {
  const BendingResistance r = bending_resistance(face.section, factors);
  Check check{
      .id = face.top ? "concrete.hogging" : "concrete.bending",
      .name = face.top ? "Slab bending, top bars" : "Slab bending",
      .where = slab.where,
      .demand = M_Ed,
      .limit = r.M_Rd,
      .unit = units::kNm_per_m,
      .clause = "EN 1992-1-1 6.1",
      .steps = {{"d", face.section.d, units::mm, "effective depth"},
                {"s", face.spacing, units::mm,
                 fmt::format("spacing of the {:g} mm bars{}", 1e3 * face.diameter,
                             face.chosen ? ", chosen for the moment" : "")},
                {"A_s", face.section.A_s, units::mm2_per_m, "provided"},
                {"f_cd", r.f_cd, units::MPa, "alpha_cc f_ck / gamma_c"},
                {"f_yd", r.f_yd, units::MPa, "f_yk / gamma_s"},
                {"rho", face.section.A_s / face.section.d, units::percent, "A_s / (b d)"},
                {"rho_bal", r.rho_balanced, units::percent, "above it the bars do not yield"},
                {"x", r.x, units::mm, "depth of the neutral axis"},
                {"M_Rd", r.M_Rd, units::kNm_per_m, "A_s sigma_s (d - lambda x / 2)"}}};
  check.of_layers = true;
  if (face.required)
    check.steps.push_back({"A_s,req", *face.required, units::mm2_per_m, "for M_Ed"});
  if (r.sigma_s < r.f_yd)
    check.notes.emplace_back("over-reinforced: the concrete crushes before the bars yield");
  return check;
}

Check slab_shear(const Slab& slab, const SlabFace& face, const Factors& factors, double V_Ed) {
  const ShearResistance r = shear_resistance(face.section, factors);
  return {.id = "concrete.shear",
          .name = "Slab shear",
          .where = slab.where,
          .demand = V_Ed,
          .limit = r.V_Rdc,
          .unit = units::kN_per_m,
          .clause = "EN 1992-1-1 6.2.2",
          .steps = {{"k", r.k, units::none, "min(1 + sqrt(200 mm / d), 2)"},
                    {"rho_l", r.rho_l, units::percent, "min(A_s / (b d), 0.02)"},
                    {"v_min", r.v_min, units::MPa, "0.035 k^1.5 f_ck^0.5"},
                    {"V_Rd,c", r.V_Rdc, units::kN_per_m,
                     "max(0.18 / gamma_c k (100 rho_l f_ck)^(1/3), v_min) b d"}}};
}

Check plank_interface(const Slab& slab, const SlabFace& face, const Factors& factors, bool rough,
                      double V_Ed) {
  const double c = rough ? 0.4 : 0.2, z = 0.9 * face.section.d;
  return {.id = "concrete.interface",
          .name = "Shear between plank and topping",
          .where = slab.where,
          .demand = V_Ed / z,
          .limit = c * f_ctd(factors, slab.f_ctm),
          .unit = units::MPa,
          .clause = "EN 1992-1-1 6.2.5",
          .steps = {{"z", z, units::mm, "0.9 d; the demand is V_Ed / (b z)"},
                    {"c", c, units::none, rough ? "rough" : "smooth"},
                    {"f_ctd", f_ctd(factors, slab.f_ctm), units::MPa, "the limit is c f_ctd"}},
          .notes = {"the lattice girders, which add to the resistance, are left out"}};
}

/// The softest face stands for the whole slab, which errs on the safe side.
Check slab_deflection(const AnalysedFloor& analysed, const Slab& slab, const ModelEffects& model,
                      const Effects& effects, bool sustained, Check check,
                      const DeflectionLimit& limit) {
  const ForcesPerWidth forces = forces_per_width(analysed, slab, effects);
  const ForcesPerWidth peak = forces_per_width(analysed, slab, model.characteristic);
  SlabStiffness s{.softening = 0};
  double moment = 0;
  for (const SlabFace& face : slab.faces) {
    const SlabStiffness tried =
        slab_stiffness({face.section, slab.height, slab.E_cm, slab.f_ctm, moment_on(face, forces),
                        moment_on(face, peak), sustained, sustained ? slab.creep : 0,
                        sustained ? slab.shrinkage : 0});
    if (tried.softening <= s.softening) continue;
    s = tried;
    moment = moment_on(face, forces);
  }
  const std::vector<Bay>& bays = analysed.actions.bays;
  std::vector<Deflection> deflections = effects.deflections;
  for (int i = 0; i < count(bays); ++i)
    deflections[i].value =
        s.softening * deflections[i].value + s.shrinkage_curvature * square(bays[i].span) / 8;

  check.clause = "EN 1992-1-1 7.4.3";
  check.combination = effects.combination.name;
  check.steps = {
      {"M", moment, units::kNm_per_m, "the largest in this combination"},
      {"M_cr", s.M_cr, units::kNm_per_m, "f_ctm b h^2 / 6"},
      {"zeta", s.zeta, units::none,
       fmt::format("1 - {}(M_cr / M)^2, once the characteristic load has cracked the slab",
                   sustained ? "0.5 " : "")},
      {"EI_I", s.EI_uncracked, units::MNm2_per_m, "uncracked"},
      {"EI_II", s.EI_cracked, units::MNm2_per_m, "fully cracked"},
      {"w/w_el", s.softening, units::none, "E_cm I (zeta / EI_II + (1 - zeta) / EI_I)"}};
  if (sustained) {
    check.steps.push_back({"phi", slab.creep, units::none, "creep coefficient, in both EI"});
    check.steps.push_back({"eps_cs", slab.shrinkage, units::per_mille, "shrinkage"});
    check.steps.push_back(
        {"1/r_cs", s.shrinkage_curvature, {"1/m", "1/km", 1e-3}, "(7.21); it adds L^2 / (8 r_cs)"});
  }
  return against_limit(std::move(check),
                       less_camber(deflections, sustained ? analysed.settings.limits.camber : 0),
                       limit);
}

std::vector<Check> solid_slab_checks(const AnalysedFloor& analysed, const ConcreteOptions& options,
                                     const std::vector<Slab>& slabs, const ModelEffects& model) {
  const Factors& factors = analysed.settings.factors;
  std::vector<Check> checks;
  for (const Slab& slab : slabs) {
    const bool on_planks = analysed.floor.panels[slab.panel].layers.size() > 1;
    for (const Effects& effects : model.ultimate) {
      const ForcesPerWidth forces = forces_per_width(analysed, slab, effects);
      const auto add = [&](Check check) {
        check.combination = effects.combination.name;
        keep_worst(checks, std::move(check));
      };
      for (const SlabFace& face : slab.faces) {
        add(slab_bending(slab, face, factors, moment_on(face, forces)));

        add(slab_shear(slab, face, factors, forces.shear));
        if (on_planks)
          add(plank_interface(slab, face, factors, options.rough_interface, forces.shear));
      }
    }
    for (const Effects& effects : model.concentrated)
      for (const SlabFace& face : slab.faces) {
        Check check = slab_bending(slab, face, factors,
                                   moment_on(face, forces_per_width(analysed, slab, effects)));
        check.combination = effects.combination.name;
        keep_worst(checks, std::move(check));
      }
    const DeflectionLimits& limits = analysed.settings.limits;
    const auto deflect = [&](const Effects& effects, bool sustained, const char* id,
                             const char* name, const DeflectionLimit& limit) {
      keep_worst(checks,
                 slab_deflection(analysed, slab, model, effects, sustained, {id, name}, limit));
    };
    deflect(model.characteristic, false, "deflection.instantaneous", "Instantaneous deflection",
            limits.instantaneous);
    deflect(model.quasi_permanent, true, "deflection.final", "Final deflection", limits.final);
    if (limits.frequent)
      deflect(model.frequent, false, "deflection.frequent", "Frequent deflection",
              *limits.frequent);
  }
  return checks;
}

/// Rules that bars meet or do not: they appear only when broken, so that they never govern a slab
/// that passes.
void check_detailing(const Slab& slab, const SlabFace& face, Findings& findings) {
  const std::vector<Check> rules = {{.id = "concrete.minimum_reinforcement",
                                     .name = "Minimum reinforcement",
                                     .demand = face.section.A_s,
                                     .limit = minimum_reinforcement(face.section, slab.f_ctm),
                                     .unit = units::mm2_per_m,
                                     .clause = "EN 1992-1-1 9.2.1.1",
                                     .at_least = true},
                                    {.id = "concrete.widest_spacing",
                                     .name = "Bars too far apart",
                                     .demand = face.spacing,
                                     .limit = widest_bar_spacing(slab.height),
                                     .unit = units::mm,
                                     .clause = "EN 1992-1-1 9.3.1.1(3)"},
                                    {.id = "concrete.closest_spacing",
                                     .name = "Bars too close",
                                     .demand = face.spacing,
                                     .limit = closest_bar_spacing(face.diameter),
                                     .unit = units::mm,
                                     .clause = "EN 1992-1-1 8.2(2)",
                                     .at_least = true}};
  for (Check rule : rules) {
    rule.where = slab.where;
    if (utilisation(rule) > 1 + 1e-9) keep_worst(findings.checks, std::move(rule));
  }
}

}  // namespace

void check_concrete(const AnalysedFloor& analysed, const CheckOptions& all, Findings& findings) {
  std::vector<Slab> slabs;
  for (int i = 0; i < count(analysed.floor.panels); ++i) {
    for (const model::Layer& layer : analysed.floor.panels[i].layers)
      if (!layer.material.strengths.f_ck || !layer.material.strengths.f_ctm)
        return leave_unchecked(
            findings, {"concrete", "Slab strength and deflection",
                       fmt::format("give {} a class, or f_ck and f_ctm", layer.material.name)});
    slabs.push_back(slab_of(analysed, all.concrete, i));
  }
  check_with_each_model(
      analysed,
      [&](const ModelEffects& model) {
        return solid_slab_checks(analysed, all.concrete, slabs, model);
      },
      findings);
  for (const Slab& slab : slabs)
    for (const SlabFace& face : slab.faces) {
      check_detailing(slab, face, findings);
      if (face.chosen)
        findings.assumptions.push_back(fmt::format(
            "{} bars{}{} of {:g} mm every {:g} mm were chosen for the moment (design.concrete).",
            face.top ? "Top" : "Bottom", slab.where.empty() ? "" : " in ", slab.where,
            1e3 * face.diameter, 1e3 * face.spacing));
    }
  if (!analysed.strip)
    findings.assumptions.emplace_back(
        "The slab is checked for the plate's largest principal moment of each sign, so its bars "
        "must run both ways. Its shear is the plate's peak, which overstates it at corners and "
        "point supports.");
  leave_unchecked(findings, {"concrete.other", "Slab details",
                             "crack widths, anchorage, distribution bars, and the planks "
                             "while the topping is cast",
                             Gap::aside});
  if (std::ranges::any_of(bearing_lines(analysed.floor), is_column))
    leave_unchecked(findings,
                    {"concrete.punching", "Punching at the columns", "it has no method here"});
}

}  // namespace floorfem::design
