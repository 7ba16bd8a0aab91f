// floorfem compare: predictions against measured frequencies, shapes and deflections.
#include "commands/run.hpp"
#include "output/compare/output.hpp"

namespace floorfem::commands {

Outcome compare(const model::Document& document, const CompareOptions& options,
                const Context& context) {
  Run run("compare", options.output, context);
  const model::Floor& floor = run.read(document);
  const bool drawn = options.output.out.has_value();
  const validation::Comparison comparison = validation::compare(
      floor, validation::read_measurements(options.measured), {.stresses = drawn, .body = drawn});
  run.warn(analysis::warnings(comparison.solution));
  return run.finish(
      {.json = output::comparison_json(comparison), .text = output::comparison_text(comparison)},
      &comparison.solution);
}

}  // namespace floorfem::commands
