// Gathers the terms of a linear form.
#include "solver/system/linear_form.hpp"

#include <algorithm>
#include <cmath>

namespace floorfem::solver {

LinearForm collected(const LinearForm& form) {
  constexpr double cancelled = 1e-12;  // what rounding leaves of two equal terms
  LinearForm sum;
  sum.reserve(form.size());
  double largest = 0;
  for (const Term& t : form) {
    largest = std::max(largest, std::abs(t.factor));
    const auto same = std::ranges::find(sum, t.dof, &Term::dof);
    if (same == sum.end()) {
      sum.push_back(t);
    } else {
      same->factor += t.factor;
    }
  }
  std::erase_if(sum, [&](const Term& t) { return std::abs(t.factor) <= cancelled * largest; });
  return sum;
}

}  // namespace floorfem::solver
