// Ties are met exactly, by elimination: no held freedom stays in the equations.
#pragma once

#include "solver/algebra/lists.hpp"
#include "solver/system/system.hpp"

namespace floorfem::solver {

/// Every freedom in terms of those that the ties leave independent, grounds among them. A tie
/// that repeats earlier ones is dropped.
Lists<Term> eliminate_ties(const System& system);

}  // namespace floorfem::solver
