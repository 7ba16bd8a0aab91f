// EN 1992-1-1:2004, (7.18) to (7.21).
#include "design/en1992/cracked_deflection.hpp"

#include <algorithm>

#include "base/numbers.hpp"

namespace floorfem::design {

SlabStiffness slab_stiffness(const SlabInService& slab) {
  const ReinforcedSection& section = slab.section;
  const double I = section.width * cube(slab.height) / 12, E = slab.E_cm / (1 + slab.creep);
  const CrackedSection cracked = cracked_section(section, E);
  SlabStiffness s{.M_cr = slab.f_ctm * I / (slab.height / 2),
                  .EI_uncracked = E * I,
                  .EI_cracked = std::min(cracked.EI, E * I)};
  const double beta = slab.sustained ? 0.5 : 1;
  if (slab.peak_moment > s.M_cr && slab.moment > 0)
    s.zeta = std::max(1 - beta * square(s.M_cr / slab.moment), 0.0);
  const auto between = [&](double uncracked, double fully_cracked) {
    return s.zeta * fully_cracked + (1 - s.zeta) * uncracked;
  };
  s.softening = slab.E_cm * I * between(1 / s.EI_uncracked, 1 / s.EI_cracked);
  s.shrinkage_curvature =
      slab.shrinkage * rebar_modulus * section.A_s *
      between((section.d - slab.height / 2) / s.EI_uncracked, (section.d - cracked.x) / cracked.EI);
  return s;
}

}  // namespace floorfem::design
