// EN 1990, 6.4.2, 6.4.3.2 and 6.5.3.
#include "design/basis/combinations.hpp"

#include <algorithm>
#include <set>

#include "base/numbers.hpp"

namespace floorfem::design {

namespace {

/// The imposed load comes first.
std::vector<VariableAction> variable_actions(const Factors& factors) {
  std::vector<VariableAction> all{
      {"", factors.psi_0, factors.psi_1, factors.psi_2, factors.imposed_duration}};
  all.insert(all.end(), factors.other_actions.begin(), factors.other_actions.end());
  return all;
}

/// `factor_of(action, leads)` for each action that lasts at least as long as `shortest`.
template <class FactorOf>
LoadCombination with_actions(LoadCombination combination, const Factors& factors, int leading,
                             Duration shortest, FactorOf factor_of) {
  const std::vector<VariableAction> all = variable_actions(factors);
  for (int i = 0; i < count(all); ++i) {
    const double factor = all[i].duration <= shortest ? factor_of(all[i], i == leading + 1) : 0;
    if (i == 0)
      combination.imposed = factor;
    else
      combination.others.push_back(factor);
    if (factor > 0 || i == leading + 1)
      combination.duration = std::max(combination.duration, std::min(all[i].duration, shortest));
    if (i > 0 && factor > 0)
      combination.name += (i == leading + 1 ? ", led by " : ", with ") + all[i].load_case;
  }
  return combination;
}

}  // namespace

std::vector<LoadCombination> ultimate_combinations(const Factors& factors) {
  const double G = factors.gamma_d * factors.gamma_G, Q = factors.gamma_d * factors.gamma_Q;
  const auto permanent = [&](const char* name, double factor) {
    return LoadCombination{
        .name = name, .permanent = factor, .favourable = std::min(factor, factors.gamma_G_inf)};
  };
  const std::vector<VariableAction> actions = variable_actions(factors);
  std::set<Duration> durations;
  for (const VariableAction& action : actions) durations.insert(action.duration);

  std::vector<LoadCombination> all;
  for (const Duration shortest : durations) {
    if (factors.split_combination)
      all.push_back(
          with_actions(permanent("6.10a", G), factors, -1, shortest,
                       [&](const VariableAction& action, bool) { return action.psi_0 * Q; }));
    for (int i = 0; i < count(actions); ++i)
      if (actions[i].duration <= shortest)
        all.push_back(with_actions(
            factors.split_combination ? permanent("6.10b", factors.xi * G) : permanent("6.10", G),
            factors, i - 1, shortest, [&](const VariableAction& action, bool leads) {
              return (leads ? 1 : action.psi_0) * Q;
            }));
  }
  all.push_back(permanent("permanent loads alone", G));
  return all;
}

LoadCombination characteristic(const Factors& factors, int leading) {
  return with_actions(
      {"characteristic"}, factors, leading, Duration::instantaneous,
      [](const VariableAction& action, bool leads) { return leads ? 1 : action.psi_0; });
}

LoadCombination frequent(const Factors& factors, int leading) {
  return with_actions(
      {"frequent"}, factors, leading, Duration::instantaneous,
      [](const VariableAction& action, bool leads) { return leads ? action.psi_1 : action.psi_2; });
}

LoadCombination quasi_permanent(const Factors& factors) {
  LoadCombination lasting =
      with_actions({"quasi-permanent"}, factors, -1, Duration::instantaneous,
                   [](const VariableAction& action, bool) { return action.psi_2; });
  lasting.duration = Duration::permanent;
  return lasting;
}

LoadCombination equilibrium(const Factors& factors, int leading) {
  return with_actions({.name = "equilibrium",
                       .permanent = factors.gamma_G_stb,
                       .by_bay = factors.gamma_G_dst - factors.gamma_G_stb},
                      factors, leading, Duration::instantaneous,
                      [&](const VariableAction& action, bool leads) {
                        return (leads ? 1 : action.psi_0) * factors.gamma_d * factors.gamma_Q;
                      });
}

}  // namespace floorfem::design
