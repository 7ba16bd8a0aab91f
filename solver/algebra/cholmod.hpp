// The functions of CHOLMOD that floorfem calls. They come through a module, so that BLAS is loaded
// only when the program is ready for it (base/blas.hpp), and only by runs that need it.
#pragma once

#include <cholmod.h>

namespace floorfem::solver {

struct Cholmod {
  decltype(cholmod_start)* start;
  decltype(cholmod_analyze)* analyse;
  decltype(cholmod_factorize)* factorise;
  decltype(cholmod_free_factor)* free_factor;
  decltype(cholmod_finish)* finish;
};

/// The module's one function.
extern "C" const Cholmod* floorfem_cholmod();

}  // namespace floorfem::solver
