// floorfem solve: deflections and modes by the three models, side by side.
#include "analysis/convergence.hpp"
#include "analysis/solution.hpp"
#include "base/errors.hpp"
#include "cli/command.hpp"
#include "cli/deliver.hpp"
#include "model/limits.hpp"
#include "output/solve/convergence.hpp"
#include "output/solve/explanation.hpp"
#include "output/solve/scatter.hpp"
#include "output/solve/files.hpp"
#include "output/solve/json.hpp"
#include "output/solve/text.hpp"

namespace floorfem::cli {
namespace {

analysis::ScatterSettings scatter_settings(const Arguments& arguments, const LoadedModel& model) {
  using Settings = analysis::ScatterSettings;
  Settings settings = analysis::read_scatter(model.document);
  for (const std::string& input : arguments.list("--scatter")) add_scattered_input(input, settings);
  const auto samples =
      arguments.integer("--samples", Settings::fewest_samples, Settings::most_samples);
  const auto seed = arguments.integer("--seed", 0, Settings::largest_seed);
  if ((samples || seed) && settings.inputs.empty())
    throw InputError("--samples and --seed need --scatter KEY=COV, or a [scatter] table");
  settings.samples = static_cast<int>(samples.value_or(settings.samples));
  settings.seed = static_cast<int>(seed.value_or(settings.seed));
  return settings;
}

Exit run_solve(const Arguments& arguments) {
  const auto directory = arguments.text("--out");
  const auto animated = arguments.integer("--animate", 1, model::limits::modes);
  if (animated && !directory) throw InputError("--animate writes files, so it needs --out DIR");
  const bool print_stresses = arguments.has("--stresses");

  const LoadedModel model = load_model(arguments);
  const analysis::ScatterSettings scattered = scatter_settings(arguments, model);
  const analysis::Solution solution = analysis::solve(
      model.floor, {.stresses = print_stresses || arguments.has("--json") || directory.has_value(),
                    .body = directory.has_value()});
  Delivery delivery{.text = output::solution_text(model.floor, solution, print_stresses),
                    .json = output::solution_json(model.floor, solution),
                    .warnings = analysis::warnings(solution),
                    .model = &model,
                    .solution = &solution};

  if (arguments.has("--converge")) {
    const auto refined = analysis::converge(model.floor, solution);
    delivery.text += output::convergence_text(refined);
    delivery.json.set("convergence", output::convergence_json(refined));
  }
  if (arguments.has("--explain")) {
    const auto steps = analysis::explain(model.floor, solution);
    delivery.text += output::explanation_text(model.floor, steps);
    delivery.json.set("explain", output::explanation_json(model.floor, steps));
  }
  if (!scattered.inputs.empty()) {
    const auto bands = analysis::scatter(model.document, solution, scattered);
    delivery.text += output::scatter_text(bands);
    delivery.json.set("scatter", output::scatter_json(bands));
  }
  if (directory) {
    const auto warnings = output::write_solution_files(*directory, solution, animated);
    delivery.warnings.insert(delivery.warnings.end(), warnings.begin(), warnings.end());
  }
  deliver(arguments, delivery);
  return Exit::done;
}

}  // namespace

Command solve_command() {
  return {
      .name = "solve",
      .summary = "Deflections and modes by hand method, beam and plate",
      .options = {{"--stresses", "", "Also print stresses, slip and connector forces"},
                  {"--converge", "", "Refine the meshes and estimate their error"},
                  {"--explain", "", "Show each step from the hand method to the plate"},
                  {"--scatter", "KEY=COV", "Scatter an input: \"materials.glulam.E=10%\"", true},
                  {"--samples", "N", "Samples of the scatter (default: 200)"},
                  {"--seed", "N", "Seed of the scatter (default: 1)"},
                  {"--animate", "MODE", "The mode in cycle.pvd (default: the first vertical one)"}},
      .examples = {"floorfem solve floor.toml", "floorfem solve floor.toml --out out --animate 2",
                   "floorfem solve floor.toml --set \"connectors.screw.k_ser=20 kN/mm\" --json"},
      .run = run_solve};
}

}  // namespace floorfem::cli
