// floorfem compare: predictions against measured frequencies, shapes and deflections.
#include "commands/test_files.hpp"
#include "output/compare/output.hpp"

namespace floorfem::commands {

Outcome compare(const model::Document& document, const CompareOptions& options,
                const Context& context) {
  Run run("compare", options.output, context);
  const model::Floor& floor = run.read(document);
  const bool drawn = options.output.out.has_value();
  const TestModes test = read_test(options.measured, options.test, run);
  const validation::Comparison comparison =
      validation::compare(floor, test.measured, {.stresses = drawn, .body = drawn});
  run.warn(analysis::warnings(comparison.solution));
  Outcome outcome{.json = output::comparison_json(comparison),
                  .text = output::comparison_text(comparison)};
  output::append_members(outcome.json, test.json);
  return run.finish(std::move(outcome), &comparison.solution, test.figures);
}

}  // namespace floorfem::commands
