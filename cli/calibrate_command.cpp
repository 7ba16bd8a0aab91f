// floorfem calibrate: the parameters that measurements imply.
#include "cli/command.hpp"
#include "cli/deliver.hpp"
#include "output/calibrate/output.hpp"
#include "output/formats/files.hpp"
#include "output/formats/text.hpp"

namespace floorfem::cli {
namespace {

std::string fitted_model_text(const validation::Calibration& calibration) {
  std::string text = "# Fitted to measurements by floorfem calibrate, so no longer a prediction:\n";
  for (const validation::FittedParameter& parameter : calibration.parameters)
    text += "#   " + output::printable(parameter.key) +
            (parameter.interval && !parameter.at_bound ? "\n" : " (not determined)\n");
  return text + "\n" + calibration.fitted.to_toml();
}

Exit run_calibrate(const Arguments& arguments) {
  const LoadedModel model = load_model(arguments);
  const validation::Calibration calibration = validation::calibrate(
      model.document, validation::read_measurements(arguments.list("MEASURED")),
      arguments.list("--fit"));
  Delivery delivery{.text = output::calibration_text(calibration),
                    .json = output::calibration_json(calibration),
                    .warnings = calibration.warnings,
                    .model = &model};
  if (const auto path = out_path(arguments, "fitted.toml")) {
    output::replace_file(*path, fitted_model_text(calibration));
    delivery.text += "The fitted model is " + output::printable(*path) + "\n";
  } else {
    delivery.text += "--out DIR writes the fitted model.\n";
  }
  deliver(arguments, delivery);
  return Exit::done;
}

}  // namespace

Command calibrate_command() {
  return {
      .name = "calibrate",
      .summary = "Fit model keys to measurements, with confidence intervals",
      .options = {{.name = "MEASURED",
                   .help = "CSV or Universal Files of one test",
                   .many = true,
                   .required = true},
                  {.name = "--fit",
                   .value = "KEY[=LOW:HIGH]",
                   .help = "A key to fit; without bounds, within 100 times its value",
                   .many = true,
                   .required = true}},
      .examples =
          {"floorfem calibrate floor.toml modes.csv --fit connectors.screw.k_ser --out out",
           "floorfem calibrate floor.toml modes.csv --fit \"materials.glulam.E=10 GPa:16 GPa\""},
      .run = run_calibrate};
}

}  // namespace floorfem::cli
