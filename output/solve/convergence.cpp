// Lays out the refined meshes' values as text and as JSON.
#include "output/solve/convergence.hpp"

#include <cmath>

#include <fmt/core.h>

#include "output/formats/table.hpp"
#include "output/formats/text.hpp"

namespace floorfem::output {
namespace {

TextTable convergence_table(const analysis::Convergence& model) {
  TextTable table{{{"Freedoms", Align::left}}};
  for (const int dofs : model.dofs) table.columns.push_back({std::to_string(dofs)});
  table.columns.insert(table.columns.end(), {{"Extrapolated"}, {"Error"}, {"", Align::left}});
  for (const analysis::ConvergedValue& value : model.values) {
    const double scale = value.is_frequency ? 1 : 1e3;
    const int decimals = value.is_frequency ? 3 : 4;
    std::vector<std::string> cells{value.name + (value.is_frequency ? ", Hz" : ", mm")};
    for (const double on_mesh : value.values) cells.push_back(fixed(scale * on_mesh, decimals));
    cells.resize(1 + model.dofs.size());
    cells.insert(cells.end(),
                 {fixed(scale * value.extrapolated, decimals), percent(std::abs(value.error), 2),
                  value.settles ? "" : "or more: it does not settle"});
    table.rows.push_back(cells);
  }
  return table;
}

Json converged_value_json(const analysis::ConvergedValue& value) {
  return Json::object({{"name", value.name},
                       {"unit", value.is_frequency ? "Hz" : "m"},
                       {"values", value.values},
                       {"extrapolated", value.extrapolated},
                       {"error", value.error},
                       {"settles", value.settles}});
}

}  // namespace

std::string convergence_text(const std::vector<analysis::Convergence>& models) {
  if (models.empty()) return "\nNo finite-element model ran, so there is no mesh to refine.\n";
  std::string text;
  for (const analysis::Convergence& model : models) {
    text += fmt::format("\nThe {} on finer meshes, and the estimated error of the first\n{}",
                        analysis::name_of(model.theory), to_text(convergence_table(model)));
  }
  return text;
}

Json convergence_json(const std::vector<analysis::Convergence>& models) {
  Json json = Json::object();
  for (const analysis::Convergence& model : models) {
    json[analysis::name_of(model.theory)] = Json::object(
        {{"dofs", model.dofs}, {"values", array_of(model.values, converged_value_json)}});
  }
  return json;
}

}  // namespace floorfem::output
