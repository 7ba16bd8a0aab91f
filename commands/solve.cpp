// floorfem solve: deflections and modes by the three models, side by side.
#include "analysis/convergence.hpp"
#include "analysis/solution.hpp"
#include "base/errors.hpp"
#include "commands/run.hpp"
#include "model/limits.hpp"
#include "output/solve/convergence.hpp"
#include "output/solve/explanation.hpp"
#include "output/solve/files.hpp"
#include "output/solve/json.hpp"
#include "output/solve/matrices.hpp"
#include "output/solve/scatter.hpp"
#include "output/solve/text.hpp"

namespace floorfem::commands {

namespace {

analysis::ScatterSettings scatter_settings(const model::Document& document,
                                           const SolveOptions& options) {
  analysis::ScatterSettings settings = analysis::read_scatter(document);
  for (const std::string& input : options.scatter) add_scattered_input(input, settings);
  if ((options.samples || options.seed) && settings.inputs.empty())
    throw InputError("--samples and --seed need --scatter KEY=COV, or a [scatter] table");
  settings.samples = static_cast<int>(options.samples.value_or(settings.samples));
  settings.seed = static_cast<int>(options.seed.value_or(settings.seed));
  return settings;
}

}  // namespace

Outcome solve(const model::Document& document, const SolveOptions& options,
              const Context& context) {
  const std::optional<std::string>& directory = options.output.out;
  if (options.animate && !directory)
    throw InputError("--animate writes files, so it needs --out DIR");
  if (options.matrices && !directory && !options.output.arrays)
    throw InputError("--matrices writes files, so it needs --out DIR");
  Run run("solve", options.output, context);
  const model::Floor& floor = run.read(document);
  const analysis::ScatterSettings scattered = scatter_settings(document, options);
  analysis::Solution solution =
      analysis::solve(floor, {.stresses = options.stresses || options.output.json || run.draws(),
                              .body = run.draws() || options.output.arrays,
                              .matrices = options.matrices});
  if (options.matrices && !solution.plate)
    throw InputError("--matrices are the plate's; add \"plate\" to analysis.models");

  Outcome outcome{.json = output::solution_json(floor, solution)};
  if (options.output.text) outcome.text = output::solution_text(floor, solution, options.stresses);
  if (options.converge) {
    const auto refined = analysis::converge(floor, solution);
    outcome.text += output::convergence_text(refined);
    outcome.json["convergence"] = output::convergence_json(refined);
  }
  if (options.explain) {
    const auto steps = analysis::explain(floor, solution);
    outcome.text += output::explanation_text(floor, steps);
    outcome.json["explain"] = output::explanation_json(floor, steps);
  }
  if (!scattered.inputs.empty()) {
    const auto bands = analysis::scatter(document, solution, scattered);
    outcome.text += output::scatter_text(bands);
    outcome.json["scatter"] = output::scatter_json(bands);
  }
  run.warn(analysis::warnings(solution));
  for (auto* solved : {&solution.beam, &solution.plate})
    if (*solved && !options.output.part_names) (*solved)->body.parts.clear();
  if (directory) run.warn(output::write_solution_files(*directory, solution, options.animate));
  if (directory && options.matrices && solution.plate)
    output::write_matrices(*directory, *solution.plate);
  outcome = run.finish(std::move(outcome), &solution);
  for (const auto& [name, solved] : {std::pair("plate", &solution.plate), {"beam", &solution.beam}})
    if (*solved && options.output.arrays)
      outcome.models[name] = std::make_shared<solver::Result>(std::move(**solved));
  return outcome;
}

}  // namespace floorfem::commands
