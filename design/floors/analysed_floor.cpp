// The steps that the families of checks share.
#include "design/floors/analysed_floor.hpp"

#include <utility>

#include <fmt/core.h>

#include "base/numbers.hpp"

namespace floorfem::design {

void check_with_each_model(const AnalysedFloor& analysed,
                           const std::function<std::vector<Check>(const ModelEffects&)>& checks_by,
                           Findings& findings) {
  std::vector<Check> checks = checks_by(analysed.models.front());
  for (Check& check : checks) check.theory = analysed.models.front().theory;
  for (int i = 1; i < count(analysed.models); ++i) {
    const model::Theory theory = analysed.models[i].theory;
    for (const Check& other : checks_by(analysed.models[i]))
      for (Check& check : checks)
        if (check.id == other.id && check.where == other.where)
          check.beside.push_back({theory, other.demand, utilisation(other)});
  }
  for (Check& check : checks) findings.checks.push_back(std::move(check));
}

}  // namespace floorfem::design
