// floorfem check
#include "analysis/check.hpp"
#include "cli/deliver.hpp"
#include "output/check/output.hpp"
#include "output/response/output.hpp"
#include "design/reader/design_table.hpp"

namespace floorfem::cli {

namespace {

Exit run_check(const Arguments& arguments) {
  const LoadedModel model = load_model(arguments);
  const design::DesignInput input = design::read_design_input(model.document, model.floor);
  const analysis::CheckResult result = analysis::check(model.floor, input);
  Delivery delivery{.text = output::check_text(model.floor, result, arguments.has("--steps")),
                    .json = output::check_json(result),
                    .warnings = result.findings.warnings,
                    .model = &model};
  if (result.footfall)
    delivery.json.set("footfall",
                      output::footfall_json(model.floor, input.response, *result.footfall));

  analysis::Solution solution;
  if (arguments.has("--out")) {
    model::Floor vibrating = model.floor;
    vibrating.masses = result.masses;
    solution = analysis::solve(vibrating, {.stresses = true, .body = true});
    delivery.solution = &solution;
    if (result.footfall) delivery.figures = output::footfall_figures(*result.footfall);
  }
  deliver(arguments, delivery);
  return passes(result.findings) ? Exit::done : Exit::failed;
}

}  // namespace

Command check_command() {
  return {
      .name = "check",
      .summary = "Design checks, each with demand, limit, utilisation and clause",
      .options = {{.name = "--steps", .help = "Show every calculation, step by step"}},
      .examples = {"floorfem check examples/chalmers-floor.toml --steps",
                   "floorfem check examples/lund-design.toml --set design.category=C1 --out out"},
      .run = run_check};
}

}  // namespace floorfem::cli
