// floorfem calibrate: the parameters that measurements imply.
#include "commands/test_files.hpp"
#include "output/calibrate/output.hpp"
#include "output/formats/files.hpp"
#include "output/formats/text.hpp"

namespace floorfem::commands {

namespace {

std::string fitted_model_text(const validation::Calibration& calibration) {
  std::string text = "# Fitted to measurements by floorfem calibrate, so no longer a prediction:\n";
  for (const validation::FittedParameter& parameter : calibration.parameters)
    text += "#   " + output::printable(parameter.key) +
            (parameter.interval && !parameter.at_bound ? "\n" : " (not determined)\n");
  return text + "\n" + calibration.fitted.to_toml();
}

}  // namespace

Outcome calibrate(const model::Document& document, const CalibrateOptions& options,
                  const Context& context) {
  Run run("calibrate", options.output, context);
  run.read(document);
  const TestModes test = read_test(options.measured, options.test, run);
  const validation::Calibration calibration =
      validation::calibrate(document, test.measured, options.fit);
  Outcome outcome{.json = output::calibration_json(calibration),
                  .text = output::calibration_text(calibration)};
  if (const auto path = run.out_path("fitted.toml")) {
    output::replace_file(*path, fitted_model_text(calibration));
    outcome.text += "The fitted model is " + output::printable(*path) + "\n";
  } else {
    outcome.text += "--out DIR writes the fitted model.\n";
  }
  run.warn(calibration.warnings);
  output::append_members(outcome.json, test.json);
  return run.finish(std::move(outcome), nullptr, test.figures);
}

}  // namespace floorfem::commands
