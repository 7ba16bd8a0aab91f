// floorfem check
#include "analysis/check.hpp"
#include "cli/deliver.hpp"
#include "design/brief.hpp"
#include "output/check_output.hpp"
#include "output/response_output.hpp"

namespace floorfem::cli {

namespace {

Exit run_check(const Arguments& arguments) {
  const LoadedModel model = load_model(arguments);
  const design::Brief brief = design::read_brief(model.document, model.floor);
  const analysis::CheckResult result = analysis::check(model.floor, brief);
  Delivery delivery{.text = output::check_text(model.floor, result, arguments.has("--steps")),
                    .json = output::check_json(result),
                    .warnings = result.findings.warnings,
                    .model = &model};
  if (result.footfall)
    delivery.json.set("footfall",
                      output::footfall_json(model.floor, brief.response, *result.footfall));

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
