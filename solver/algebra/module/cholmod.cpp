// The module that links CHOLMOD.
#include "solver/algebra/cholmod.hpp"

namespace floorfem::solver {

extern "C" const Cholmod* floorfem_cholmod() {
  static constexpr Cholmod functions{cholmod_start, cholmod_analyze, cholmod_factorize,
                                     cholmod_free_factor, cholmod_finish};
  return &functions;
}

}  // namespace floorfem::solver
