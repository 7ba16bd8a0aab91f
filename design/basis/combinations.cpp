// EN 1990, 6.4.3.2 and 6.5.3.
#include "design/basis/combinations.hpp"

namespace floorfem::design {

std::vector<LoadCombination> ultimate_combinations(const Factors& factors) {
  const double G = factors.gamma_d * factors.gamma_G, Q = factors.gamma_d * factors.gamma_Q;
  const Duration duration = factors.imposed_duration;
  const LoadCombination alone{"permanent loads alone", G, 0, Duration::permanent};
  if (!factors.split_combination) return {{"6.10", G, Q, duration}, alone};
  return {{"6.10a", G, factors.psi_0 * Q, duration}, {"6.10b", factors.xi * G, Q, duration}, alone};
}

LoadCombination characteristic(const Factors& factors) {
  return {"characteristic", 1, 1, factors.imposed_duration};
}

LoadCombination frequent(const Factors& factors) {
  return {"frequent", 1, factors.psi_1, factors.imposed_duration};
}

LoadCombination quasi_permanent(const Factors& factors) {
  return {"quasi-permanent", 1, factors.psi_2, Duration::permanent};
}

}  // namespace floorfem::design
