// Ties are met exactly, by elimination: no held freedom stays in the equations.
#pragma once

#include "solver/algebra/lists.hpp"
#include "solver/system/system.hpp"

namespace floorfem::solver {

struct Elimination {
  /// Every freedom in terms of those that the ties leave independent, grounds among them.
  Lists<Term> expansion;
  /// The owners of the ties that were dropped though they say a little that the others do not.
  std::vector<int> nearly_repeated;
};

/// A tie that repeats earlier ones is dropped.
Elimination eliminate_ties(const System& system);

}  // namespace floorfem::solver
