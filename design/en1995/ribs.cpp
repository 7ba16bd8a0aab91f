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

Check rib_bending(const model::Rib& rib, const RibStrengths& f_k, const PartEffects& part,
                  const Effects& effects, const Factors& factors) {
  const Duration duration = effects.combination.duration;
  const auto design = [&](double f) { return design_strength(factors, rib.material, f, duration); };
  const double size = k_h(factors, rib.material, rib.height);
  const double f_md = size * design(f_k.f_m), f_cd = design(f_k.f_c0);
  const double f_td =
      k_h(factors, rib.material, std::max(rib.height, rib.width)) * design(f_k.f_t0);
  const double tension = part.axial_tension / f_td;
  const double compression = square(part.axial_compression / f_cd);

  Check check{.id = "timber.bending",
              .name = "Rib bending and axial",
              .demand = std::max(tension, compression) + part.bending / f_md,
              .limit = 1,
              .clause = tension >= compression ? "EN 1995-1-1 (6.17)" : "EN 1995-1-1 (6.19)"};
  std::vector<Step>& steps = check.steps;
  if (effects.sagging_moment)
    steps.push_back({"M_Ed", std::max(*effects.sagging_moment, effects.hogging_moment.value_or(0)),
                     units::kNm, "on the whole width"});
  steps.insert(steps.end(), {{"k_mod", k_mod(factors, duration), units::none, "table 3.1"},
                             {"gamma_M", gamma_M(factors, rib.material), units::none, "table 2.3"},
                             {"k_h", size, units::none, "for the depth of the rib"},
                             {"sigma_m", part.bending, units::MPa, "bending stress, as (B.8)"},
                             {"f_m,d", f_md, units::MPa, "k_mod k_h f_m,k / gamma_M"}});
  if (tension >= compression)
    steps.insert(steps.end(),
                 {{"sigma_t", part.axial_tension, units::MPa, "at the centroid, as (B.7)"},
                  {"f_t,0,d", f_td, units::MPa, "k_mod k_h f_t,0,k / gamma_M"},
                  {"sum", check.demand, units::none, "sigma_t / f_t,0,d + sigma_m / f_m,d"}});
  else
    steps.insert(steps.end(),
                 {{"sigma_c", part.axial_compression, units::MPa, "at the centroid, as (B.7)"},
                  {"f_c,0,d", f_cd, units::MPa, "k_mod f_c,0,k / gamma_M"},
                  {"sum", check.demand, units::none, "(sigma_c / f_c,0,d)^2 + sigma_m / f_m,d"}});
  return check;
}

Check rib_shear(const materials::Material& timber, double f_vk, const PartEffects& part,
                const Effects& effects, const Factors& factors) {
  const double f_vd = design_strength(factors, timber, f_vk, effects.combination.duration);
  const double cracks = k_cr(factors, timber);
  Check check{.id = "timber.shear",
              .name = "Rib shear",
              .demand = part.shear / cracks,
              .limit = f_vd,
              .unit = units::MPa,
              .clause = "EN 1995-1-1 (6.13)"};
  if (effects.shear_force)
    check.steps.push_back({"V_Ed", *effects.shear_force, units::kN, "on the whole width"});
  check.steps.insert(check.steps.end(),
                     {{"tau", part.shear, units::MPa, "largest in the depth, as (B.9)"},
                      {"k_cr", cracks, units::none, "for cracks; the demand is tau / k_cr"},
                      {"f_v,d", f_vd, units::MPa, "k_mod f_v,k / gamma_M"}});
  return check;
}

}  // namespace

std::vector<Check> rib_checks(const model::Rib& rib, const PartEffects& part,
                              const Effects& effects, const Factors& factors, Findings& findings) {
  const materials::Strengths& f = rib.material.strengths;
  std::vector<Check> checks;
  if (f.f_m && f.f_t0 && f.f_c0)
    checks.push_back(rib_bending(rib, {*f.f_m, *f.f_t0, *f.f_c0}, part, effects, factors));
  else
    list_without_strength("timber.bending", "Rib bending", rib.material, "f_m, f_t0 and f_c0",
                          findings);
  if (f.f_v)
    checks.push_back(rib_shear(rib.material, *f.f_v, part, effects, factors));
  else
    list_without_strength("timber.shear", "Rib shear", rib.material, "f_v", findings);
  return checks;
}


}  // namespace floorfem::design
