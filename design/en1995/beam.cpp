// Bending and shear of a rectangular timber beam.
#include "design/en1995/beam.hpp"

#include "base/numbers.hpp"

namespace floorfem::design {

Check beam_bending(const TimberBeam& beam, const BeamForces& forces, const Factors& factors) {
  const double f_md = design_strength(factors, beam.timber, beam.timber.strengths.f_m.value_or(0),
                                      forces.combination.duration);
  const double size = k_h(factors, beam.timber, beam.height);
  return {.id = "beam.bending",
          .name = "Beam bending",
          .where = beam.name,
          .demand = 6 * forces.moment / (beam.width * square(beam.height)),
          .limit = size * f_md,
          .unit = units::MPa,
          .clause = "EN 1995-1-1 6.1.6",
          .steps = {{"M_Ed", forces.moment, units::kNm, "sigma = 6 M_Ed / (b h^2)"},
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

}  // namespace floorfem::design
