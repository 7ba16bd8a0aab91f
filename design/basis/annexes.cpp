// The annexes. docs/design-checks.md says where each value comes from.
#include "design/basis/annexes.hpp"

namespace floorfem::design {

const std::vector<Annex>& annexes() {
  static const std::vector<Annex> table{
      {.name = "recommended"},
      {.name = "sweden",
       .split_combination = true,
       .xi = 0.89,
       .gamma_M2 = 1.2,
       .gamma_d = {0.83, 0.91, 1},
       .cracked_shear_strength = 3e6,
       .imposed =
           {{"B", 2.5e3}, {"C1", 2.5e3}, {"C2", 2.5e3}, {"C3", 3e3}, {"C4", 4e3}, {"E1", 5e3}},
       .concentrated = {{"B", 3e3}}},
  };
  return table;
}

}  // namespace floorfem::design
