#include "solver/combination.hpp"

#include <algorithm>
#include <cmath>

namespace floorfem::solver {

Combination collected(const Combination& combination) {
  Combination sum;
  sum.reserve(combination.size());
  double largest = 0;
  for (const Term& t : combination) {
    largest = std::max(largest, std::abs(t.factor));
    const auto same = std::ranges::find(sum, t.dof, &Term::dof);
    if (same == sum.end()) {
      sum.push_back(t);
    } else {
      same->factor += t.factor;
    }
  }
  std::erase_if(sum, [&](const Term& t) { return std::abs(t.factor) <= 1e-12 * largest; });
  return sum;
}

}  // namespace floorfem::solver
