// Deflection of a reinforced slab between its uncracked and fully cracked states:
// EN 1992-1-1:2004, 7.4.3.
#pragma once

#include "design/en1992/reinforced_section.hpp"

namespace floorfem::design {

struct SlabInService {
  ReinforcedSection section;
  double height = 0;
  double E_cm = 0, f_ctm = 0;
  double moment = 0;
  double peak_moment = 0;  ///< the largest that it meets in service: cracks do not close again
  bool sustained = false;
  double creep = 0, shrinkage = 0;
};

struct SlabStiffness {
  double M_cr = 0, zeta = 0;
  double EI_uncracked = 0, EI_cracked = 0;  ///< with creep; the first is of the concrete alone
  double softening = 1;  ///< its deflection over that of the uncracked slab without creep
  double shrinkage_curvature = 0;
};

SlabStiffness slab_stiffness(const SlabInService& slab);

}  // namespace floorfem::design
