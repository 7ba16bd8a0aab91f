// Picks the few figures by which the models are compared.
#include "analysis/headline.hpp"

#include <algorithm>

#include "base/errors.hpp"

namespace floorfem::analysis {

std::optional<int> first_vertical_mode(const solver::Result& result) {
  const auto first = std::find_if(result.modes.begin(), result.modes.end(), is_vertical);
  if (first == result.modes.end()) return std::nullopt;
  return static_cast<int>(first - result.modes.begin());
}

std::vector<model::Theory> theories_in(const Solution& solution) {
  std::vector<model::Theory> theories;
  if (solution.hand) theories.push_back(model::Theory::hand);
  if (solution.beam) theories.push_back(model::Theory::beam);
  if (solution.plate) theories.push_back(model::Theory::plate);
  return theories;
}

const solver::Result* element_result(const Solution& solution, model::Theory theory) {
  if (theory == model::Theory::beam && solution.beam) return &*solution.beam;
  if (theory == model::Theory::plate && solution.plate) return &*solution.plate;
  return nullptr;
}

Headline headline(const Solution& solution, model::Theory theory) {
  Headline figures;
  if (theory == model::Theory::hand && solution.hand) {
    figures.frequency = solution.hand->frequency;
    for (const auto& loaded : solution.hand->cases)
      figures.deflections.push_back(loaded.max_deflection);
    return figures;
  }
  const solver::Result* result = element_result(solution, theory);
  ensure(result != nullptr, "the figures of a model that did not run");
  if (const auto first = first_vertical_mode(*result))
    figures.frequency = result->modes[*first].frequency;
  for (const auto& loaded : result->cases) figures.deflections.push_back(loaded.max_deflection);
  return figures;
}

}  // namespace floorfem::analysis
