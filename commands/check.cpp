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
  if (!options.output.out) return run.finish(std::move(outcome));

  model::Floor vibrating = floor;
  vibrating.masses = result.masses;
  const analysis::Solution solution = analysis::solve(vibrating, {.stresses = true, .body = true});
  return run.finish(std::move(outcome), &solution,
                    result.footfall ? output::footfall_figures(*result.footfall) : output::Json());
}

}  // namespace floorfem::commands
