// The design strengths of EN 1992-1-1, 3.1.6.
#include "design/en1992/stresses.hpp"

namespace floorfem::design {

std::vector<Check> concrete_stress_checks(const materials::Material& concrete,
                                          const PartEffects& part, const Factors& factors,
                                          Findings& findings) {
  const materials::Strengths& f = concrete.strengths;
  const Step bending{"sigma_m", part.bending.value, units::MPa, "bending stress, as (B.8)"};
  const Step partial{"gamma_c", factors.gamma_c, units::none, "partial factor"};
  std::vector<Check> checks;
  if (f.f_ck) {
    const double limit = f_cd(factors, *f.f_ck);
    checks.push_back({.id = "concrete.compression",
                      .name = "Concrete compression",
                      .demand = part.compression.value,
                      .limit = limit,
                      .unit = units::MPa,
                      .clause = "EN 1992-1-1 (3.15)",
                      .steps = {{"sigma_c", part.axial_compression.value, units::MPa,
                                 "at the centroid, as (B.7)"},
                                bending,
                                {"f_ck", *f.f_ck, units::MPa, "characteristic strength"},
                                {"alpha_cc", factors.alpha_cc, units::none, "for lasting load"},
                                partial,
                                {"f_cd", limit, units::MPa, "alpha_cc f_ck / gamma_c"}},
                      .of_layers = true,
                      .at = part.compression.at});
  }
  if (!f.f_ctm) {
    list_without_strength("concrete.tension", "Concrete tension", concrete, "f_ctm", findings);
    return checks;
  }
  const double limit = f_ctd(factors, *f.f_ctm);
  const double pulled =
      part.tension_along.value > round_off * part.compression.value ? part.tension_along.value : 0;
  Check& tension = checks.emplace_back(
      Check{.id = "concrete.tension",
            .name = "Concrete tension",
            .demand = pulled,
            .limit = limit,
            .unit = units::MPa,
            .clause = "EN 1992-1-1 (3.16)",
            .steps = {{"sigma_ct", pulled, units::MPa, "at the face that is pulled"},
                      {"f_ctm", *f.f_ctm, units::MPa, "mean strength"},
                      {"alpha_ct", factors.alpha_ct, units::none, "for lasting load"},
                      partial,
                      {"f_ctd", limit, units::MPa, "alpha_ct 0.7 f_ctm / gamma_c"}},
            .of_layers = true,
            .at = pulled > 0 ? std::optional(part.tension_along.at) : std::nullopt});
  if (!passes(tension))
    tension.notes.emplace_back(
        "The concrete may crack, and every other result assumes that it does not. With bars along "
        "the span in its layer, a slab on timber is checked as cracked, unless it hogs there or "
        "design.cracking is false.");
  return checks;
}

}  // namespace floorfem::design
