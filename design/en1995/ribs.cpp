// EN 1995-1-1, 6.1.7, 6.2.3 and 6.2.4.
#include "design/en1995/ribs.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "base/numbers.hpp"

namespace floorfem::design {

namespace {

struct RibStrengths {
  double f_m = 0, f_t0 = 0, f_c0 = 0;
};

Check rib_bending(const model::Member& rib, const RibStrengths& f_k, const PartEffects& part,
                  const Effects& effects, const Factors& factors) {
  const Duration duration = effects.combination.duration;
  const materials::Material& timber = main_material(rib.section);
  const auto design = [&](double f) { return design_strength(factors, timber, f, duration); };
  const double size = k_h(factors, timber, depth(rib.section));
  const double f_md = size * design(f_k.f_m), f_cd = design(f_k.f_c0);
  const double f_td =
      k_h(factors, timber, std::max(depth(rib.section), breadth(rib.section))) * design(f_k.f_t0);
  const auto is_pushed = [](const NormalStress& stress) {
    return stress.axial < -round_off * stress.bending;
  };
  const auto used = [&](const NormalStress& stress) {
    return (is_pushed(stress) ? square(stress.axial / f_cd) : stress.axial / f_td) +
           stress.bending / f_md;
  };
  const NormalStress worst = std::ranges::max(part.sections, {}, used);

  Check check{.id = "timber.bending",
              .name = "Rib bending and axial",
              .demand = used(worst),
              .limit = 1,
              .clause = is_pushed(worst) ? "EN 1995-1-1 (6.19)" : "EN 1995-1-1 (6.17)",
              .at = worst.at};
  std::vector<Step>& steps = check.steps;
  if (effects.whole)
    steps.push_back({"M_Ed", largest_moment(*effects.whole), units::kNm, "on the whole width"});
  steps.insert(steps.end(), {{"k_mod", k_mod(factors, duration), units::none, "table 3.1"},
                             {"gamma_M", gamma_M(factors, timber), units::none, "table 2.3"},
                             {"k_h", size, units::none, "for the depth of the rib"},
                             {"sigma_m", worst.bending, units::MPa, "bending stress, as (B.8)"},
                             {"f_m,d", f_md, units::MPa, "k_mod k_h f_m,k / gamma_M"}});
  if (is_pushed(worst))
    steps.insert(steps.end(),
                 {{"sigma_c", -worst.axial, units::MPa, "at the centroid, as (B.7)"},
                  {"f_c,0,d", f_cd, units::MPa, "k_mod f_c,0,k / gamma_M"},
                  {"sum", check.demand, units::none, "(sigma_c / f_c,0,d)^2 + sigma_m / f_m,d"}});
  else
    steps.insert(steps.end(),
                 {{"sigma_t", std::max(worst.axial, 0.0), units::MPa, "at the centroid, as (B.7)"},
                  {"f_t,0,d", f_td, units::MPa, "k_mod k_h f_t,0,k / gamma_M"},
                  {"sum", check.demand, units::none, "sigma_t / f_t,0,d + sigma_m / f_m,d"}});
  return check;
}

Check rib_shear(const materials::Material& timber, double f_vk, const PartEffects& part,
                const Effects& effects, const Factors& factors) {
  const double f_vd = design_strength(factors, timber, f_vk, effects.combination.duration);
  const double cracks = k_cr(factors, timber);
  Check check{.id = "timber.shear",
              .name = "Rib shear",
              .demand = part.shear.value / cracks,
              .limit = f_vd,
              .unit = units::MPa,
              .clause = "EN 1995-1-1 (6.13)",
              .at = part.shear.at};
  if (effects.whole)
    check.steps.push_back({"V_Ed", effects.whole->shear_force, units::kN, "on the whole width"});
  check.steps.insert(check.steps.end(),
                     {{"tau", part.shear.value, units::MPa, "largest in the depth, as (B.9)"},
                      {"k_cr", cracks, units::none, "for cracks; the demand is tau / k_cr"},
                      {"f_v,d", f_vd, units::MPa, "k_mod f_v,k / gamma_M"}});
  return check;
}

}  // namespace

std::vector<Check> rib_checks(const model::Member& rib, const PartEffects& part,
                              const Effects& effects, const Factors& factors, Findings& findings) {
  const materials::Material& timber = main_material(rib.section);
  const materials::Strengths& f = timber.strengths;
  std::vector<Check> checks;
  if (f.f_m && f.f_t0 && f.f_c0)
    checks.push_back(rib_bending(rib, {*f.f_m, *f.f_t0, *f.f_c0}, part, effects, factors));
  else
    list_without_strength("timber.bending", "Rib bending", timber, "f_m, f_t0 and f_c0", findings);
  if (f.f_v)
    checks.push_back(rib_shear(timber, *f.f_v, part, effects, factors));
  else
    list_without_strength("timber.shear", "Rib shear", timber, "f_v", findings);
  return checks;
}

}  // namespace floorfem::design
