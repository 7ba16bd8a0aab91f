// floorfem check
#include "analysis/check.hpp"
#include "cli/deliver.hpp"
#include "design/brief.hpp"
#include "output/check_output.hpp"

namespace floorfem::cli {

namespace {

Exit run_check(const Arguments& arguments) {
  const LoadedModel model = load_model(arguments);
  const analysis::CheckResult result =
      analysis::check(model.floor, design::read_brief(model.document, model.floor));
  deliver(arguments, {.text = output::check_text(model.floor, result, arguments.has("--steps")),
                      .json = output::check_json(result),
                      .warnings = result.findings.warnings,
                      .model = &model});
  return passes(result.findings) ? Exit::done : Exit::failed;
}

}  // namespace

Command check_command() {
  return {.name = "check",
          .summary = "Design checks, each with demand, limit, utilisation and clause",
          .options = {{.name = "--steps", .help = "Show every calculation, step by step"}},
          .examples = {"floorfem check examples/chalmers-floor.toml --steps",
                       "floorfem check examples/lund-element.toml --set design.category=B"},
          .run = run_check};
}

}  // namespace floorfem::cli
