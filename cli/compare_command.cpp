// floorfem compare: predictions against measured frequencies, shapes and deflections.
#include "cli/command.hpp"
#include "cli/deliver.hpp"
#include "output/compare/output.hpp"

namespace floorfem::cli {
namespace {

Exit run_compare(const Arguments& arguments) {
  const LoadedModel model = load_model(arguments);
  const bool drawn = arguments.has("--out");
  const validation::Comparison comparison =
      validation::compare(model.floor, validation::read_measurements(arguments.list("MEASURED")),
                          {.stresses = drawn, .body = drawn});
  deliver(arguments, {.text = output::comparison_text(comparison),
                      .json = output::comparison_json(comparison),
                      .warnings = analysis::warnings(comparison.solution),
                      .model = &model,
                      .solution = &comparison.solution});
  return Exit::done;
}

}  // namespace

Command compare_command() {
  return {.name = "compare",
          .summary = "Predictions against measured frequencies, shapes and deflections",
          .options = {{.name = "MEASURED",
                       .help = "CSV or Universal Files of one test",
                       .many = true,
                       .required = true}},
          .examples = {"floorfem compare floor.toml modes.csv gauges.csv",
                       "floorfem compare floor.toml geometry.unv shapes.unv --out out"},
          .run = run_compare};
}

}  // namespace floorfem::cli
