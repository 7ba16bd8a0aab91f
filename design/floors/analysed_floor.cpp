// The steps that the families of checks share.
#include "design/floors/analysed_floor.hpp"

#include <algorithm>
#include <utility>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "design/basis/floor_kind.hpp"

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

std::vector<Check> worst_at_ultimate(
    const model::Floor& floor, const ModelEffects& model,
    const std::function<std::vector<Check>(const Effects&)>& checks_in) {
  std::vector<Check> worst;
  const auto add = [&](const std::vector<Effects>& combinations, const auto& rename) {
    for (const Effects& effects : combinations)
      for (Check& check : checks_in(effects)) {
        if (check.combination.empty()) check.combination = effects.combination.name;
        rename(check);
        keep_worst(worst, std::move(check));
      }
  };
  add(model.ultimate, [](Check&) {});
  add(model.concentrated, [](Check& check) {
    if (check.id.ends_with(".bending")) return;
    check.id += ".concentrated";
    check.name += ", under Q_k";
  });
  if (!model.long_term) return worst;
  const bool composite = std::ranges::any_of(floor.panels, is_composite);
  add(model.long_term->ultimate, [&](Check& check) {
    (composite ? check.name : check.combination) += ", long term";
    if (composite) check.id += ".long_term";
  });
  return worst;
}

}  // namespace floorfem::design
