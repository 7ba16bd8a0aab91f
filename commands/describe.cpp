// A model as it was understood, for the workbench to draw while the user types.
#include "analysis/scatter.hpp"
#include "commands/run.hpp"
#include "design/reader/design_table.hpp"

namespace floorfem::commands {

Outcome describe(const model::Document& document, const Context& context) {
  Run run("describe", {.drawing = true}, context);
  const model::Floor& floor = run.read(document);
  const bool is_designed = document.root().find("design") != nullptr;
  if (is_designed) run.warn(design::read_design_input(document, floor).warnings);
  run.warn(model::read_response_settings(document, floor).warnings);
  analysis::read_scatter(document);
  return run.finish({.json = output::Json::object({{"is_designed", is_designed}})});
}

}  // namespace floorfem::commands
