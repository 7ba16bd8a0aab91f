// Bending and shear of a rectangular timber beam.
#include "design/en1995/beam.hpp"

#include <algorithm>
#include <cmath>

#include "base/numbers.hpp"

namespace floorfem::design {

Check beam_bending(const TimberBeam& beam, const BeamForces& forces, const Factors& factors) {
  const double f_md = design_strength(factors, beam.timber, beam.timber.strengths.f_m.value_or(0),
                                      forces.combination.duration);
  const double size = k_h(factors, beam.timber, beam.height);
  const materials::Strengths& f = beam.timber.strengths;
  const double as_bending =
      forces.axial / (beam.width * beam.height) * (f.f_m && f.f_t0 ? *f.f_m / *f.f_t0 : 2);
  return {.id = "beam.bending",
          .name = "Beam bending",
          .where = beam.name,
          .demand = 6 * forces.moment / (beam.width * square(beam.height)) + as_bending,
          .limit = size * f_md,
          .unit = units::MPa,
          .clause = "EN 1995-1-1 6.1.6",
          .steps = {{"M_Ed", forces.moment, units::kNm,
                     forces.axial > 0 ? "sigma = 6 M_Ed / (b h^2) + N_Ed f_m / (b h f_t,0)"
                                      : "sigma = 6 M_Ed / (b h^2)"},
                    {"b", beam.width, units::mm, "width"},
                    {"h", beam.height, units::mm, "depth"},
                    {"f_m,d", f_md, units::MPa, "k_mod f_m,k / gamma_M"},
                    {"k_h", size, units::none, "size factor, on f_m,d"}},
          .combination = forces.combination.name};
}

Check beam_shear(const TimberBeam& beam, double slot, const BeamForces& forces,
                 const Factors& factors) {
  const double f_vd = design_strength(factors, beam.timber, beam.timber.strengths.f_v.value_or(0),
                                      forces.combination.duration);
  const double cracks = k_cr(factors, beam.timber);
  return {.id = "beam.shear",
          .name = slot > 0 ? "Beam shear at the slot" : "Beam shear",
          .where = beam.name,
          .demand = 1.5 * forces.shear / ((beam.width - slot) * beam.height),
          .limit = cracks * f_vd,
          .unit = units::MPa,
          .clause = "EN 1995-1-1 6.1.7",
          .steps = {{"V_Ed", forces.shear, units::kN, "tau = 1.5 V_Ed / (b h)"},
                    {"b", beam.width - slot, units::mm, slot > 0 ? "width less the slot" : "width"},
                    {"h", beam.height, units::mm, "depth"},
                    {"f_v,d", f_vd, units::MPa, "k_mod f_v,k / gamma_M"},
                    {"k_cr", cracks, units::none, "crack factor, on f_v,d"}},
          .combination = forces.combination.name};
}

Check notched_end(const TimberBeam& beam, const Notch& notch, const BeamForces& forces,
                  const Factors& factors) {
  const materials::Kind kind = beam.timber.kind;
  const double k_n = kind == materials::Kind::glulam ? 6.5 : kind == materials::Kind::lvl ? 4.5 : 5;
  const double alpha = 1 - notch.depth / beam.height, root_h = std::sqrt(1e3 * beam.height);
  const double k_v = std::min(1.0, k_n * (1 + 1.1 * std::pow(notch.slope, 1.5) / root_h) /
                                       (root_h * (std::sqrt(alpha * (1 - alpha)) +
                                                  0.8 * notch.distance / beam.height *
                                                      std::sqrt(1 / alpha - square(alpha)))));
  TimberBeam left = beam;
  left.height -= notch.depth;
  Check check = beam_shear(left, 0, forces, factors);
  check.id = "notch.shear";
  check.name = "Shear at the notch";
  check.clause = "EN 1995-1-1 6.5.2";
  check.limit *= k_v;
  check.steps.push_back({"k_v", k_v, units::none, "(6.62), on f_v,d"});
  return check;
}

}  // namespace floorfem::design
