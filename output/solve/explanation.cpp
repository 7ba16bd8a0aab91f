// Lays out the steps from hand method to plate as text and as JSON.
#include "output/solve/explanation.hpp"

#include "base/numbers.hpp"
#include "output/formats/table.hpp"
#include "output/formats/text.hpp"

namespace floorfem::output {
namespace {

/// The first frequency, then the deflection of each case; absent where the step has none.
std::vector<std::optional<double>> step_figures(const analysis::Step& step, int cases) {
  std::vector<std::optional<double>> figures{step.figures.frequency};
  figures.insert(figures.end(), step.figures.deflections.begin(), step.figures.deflections.end());
  figures.resize(cases + 1);
  return figures;
}

/// Of each figure against the last step that had it, which `before` keeps.
std::vector<std::optional<double>> step_changes(const std::vector<std::optional<double>>& figures,
                                                std::vector<double>& before) {
  std::vector<std::optional<double>> changes(figures.size());
  before.resize(figures.size());
  for (int i = 0; i < count(figures); ++i) {
    const std::optional<double> figure = figures[i];
    if (!figure) continue;
    if (before[i] != 0) changes[i] = *figure / before[i] - 1;
    before[i] = *figure;
  }
  return changes;
}

}  // namespace

std::string explanation_text(const model::Floor& floor, const analysis::Explanation& explanation) {
  TextTable table{.columns = {{"From hand method to plate", Align::left}, {"f1, Hz"}, {""}},
                  .indent = 0};
  for (const model::LoadCase& loaded : floor.cases)
    table.columns.insert(table.columns.end(), {{loaded.name + ", mm"}, {""}});
  std::string legend;
  std::vector<double> before;
  for (const analysis::Step& step : explanation.steps) {
    legend += paragraph(step.left_out.empty() ? step.meaning : "left out: " + step.left_out,
                        step.name + ": ");
    if (!step.left_out.empty()) continue;
    const auto figures = step_figures(step, count(floor.cases));
    const auto changes = step_changes(figures, before);
    auto& row = table.rows.emplace_back(1, step.name);
    for (int i = 0; i < count(figures); ++i) {
      const std::optional<double> figure = figures[i], change = changes[i];
      row.push_back(figure ? fixed(*figure * (i == 0 ? 1 : 1e3), 3) : "");
      row.push_back(change ? signed_percent(*change, 2) : "");
    }
  }
  for (const Notice& caution : explanation.cautions)
    legend += paragraph(caution.message, "caution: ");
  return "\n" + to_text(table) +
         "\nDeflections are the largest; each change is against the step above.\n" + legend;
}

Json explanation_json(const model::Floor& floor, const analysis::Explanation& explanation) {
  Json steps = Json::array();
  std::vector<double> before;
  for (const analysis::Step& step : explanation.steps) {
    Json json = Json::object({{"name", step.name}, {"meaning", step.meaning}});
    if (!step.left_out.empty()) {
      steps.push_back(with(json, {{"left_out", step.left_out}}));
      continue;
    }
    const auto figures = step_figures(step, count(floor.cases));
    const auto changes = step_changes(figures, before);
    Json cases = Json::object();
    for (int c = 0; c < count(step.figures.deflections); ++c)
      cases[floor.cases[c].name] =
          Json::object({{"max_deflection", figures[c + 1]}, {"change", changes[c + 1]}});
    steps.push_back(with(
        json, {{"frequency", figures[0]}, {"frequency_change", changes[0]}, {"cases", cases}}));
  }
  return Json::object({{"steps", steps}, {"cautions", texts_json(explanation.cautions)}});
}

}  // namespace floorfem::output
