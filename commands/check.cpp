// floorfem check: the design checks.
#include "analysis/check.hpp"

#include "commands/run.hpp"
#include "design/reader/design_table.hpp"
#include "output/check/output.hpp"
#include "output/response/output.hpp"

namespace floorfem::commands {

Outcome check(const model::Document& document, const CheckOptions& options,
              const Context& context) {
  Run run("check", options.output, context);
  const model::Floor& floor = run.read(document);
  const design::DesignInput input = design::read_design_input(document, floor);
  const analysis::CheckResult result = analysis::check(floor, input);
  Outcome outcome{.status = is_accepted(result.findings, options.strict || input.settings.strict)
                                ? Outcome::Status::done
                                : Outcome::Status::failed,
                  .json = output::check_json(result),
                  .text = output::check_text(floor, result, options.steps)};
  if (result.footfall)
    outcome.json["footfall"] = output::footfall_json(floor, input.response, *result.footfall);
  run.warn(result.findings.warnings);
  if (!run.draws()) return run.finish(std::move(outcome));

  // Each action by itself, on the finished floor.
  model::Floor shown = floor;
  shown.masses = result.masses;
  shown.cases = result.actions;
  shown.analysis.nonlinear = false;
  shown.construction.propped = true;
  const analysis::Solution solution = analysis::solve(shown, {.stresses = true, .body = true});
  run.show(std::move(shown));
  return run.finish(std::move(outcome), &solution,
                    result.footfall ? output::footfall_figures(*result.footfall) : output::Json());
}

}  // namespace floorfem::commands
