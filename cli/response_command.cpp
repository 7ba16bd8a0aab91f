// floorfem response: footfall, and a hammer test on the model.
#include "base/errors.hpp"
#include "cli/command.hpp"
#include "cli/deliver.hpp"
#include "output/response/output.hpp"

namespace floorfem::cli {
namespace {

/// With measured responses, the hammer strikes and is heard where theirs did.
void add_hammer_test(const model::Floor& floor, const std::vector<std::string>& measured_files,
                     output::ResponseRun& run) {
  const solver::Result& lowest = run.walking.plate;
  if (measured_files.empty()) {
    run.hammer = analysis::hammer_test(floor, run.settings, lowest,
                                       analysis::pairs_asked_for(floor, run.settings, lowest));
    return;
  }
  const validation::Measurements measured = validation::read_measurements(measured_files);
  analysis::HammerTest test = analysis::hammer_test(
      floor, run.settings, lowest, validation::measured_pairs(floor, run.settings, measured));
  for (size_t i = 0; i < test.pairs.size(); ++i)
    run.overlays.push_back(overlay(measured.responses[i], test.pairs[i].transfer, test.band));
  run.notes.insert(run.notes.end(), measured.notes.begin(), measured.notes.end());
  run.hammer = std::move(test);
}

Exit run_response(const Arguments& arguments) {
  const auto directory = arguments.text("--out");
  const bool footfall_alone = arguments.has("--footfall");
  if (footfall_alone && arguments.has("MEASURED"))
    throw InputError("--footfall leaves out the hammer test, so it takes no measured responses");

  const LoadedModel model = load_model(arguments);
  output::ResponseRun run{.settings = read_response_settings(model.document, model.floor)};
  run.walking =
      analysis::study_footfall(model.floor, run.settings, {}, {.body = directory.has_value()});
  run.notes = run.walking.assumptions;
  if (!footfall_alone) add_hammer_test(model.floor, arguments.list("MEASURED"), run);

  Delivery delivery{.text = output::response_text(model.floor, run),
                    .json = output::response_json(model.floor, run),
                    .warnings = run.settings.warnings,
                    .model = &model};
  std::vector<std::string>& warnings = delivery.warnings;
  warnings.insert(warnings.end(), run.walking.warnings.begin(), run.walking.warnings.end());
  if (run.hammer)
    warnings.insert(warnings.end(), run.hammer->warnings.begin(), run.hammer->warnings.end());
  if (directory) {
    delivery.figures = output::footfall_figures(run.walking);
    output::write_response_files(*directory, model.floor, run);
  }
  deliver(arguments, delivery);
  return Exit::done;
}

}  // namespace

Command response_command() {
  return {.name = "response",
          .summary = "Footfall map, frequency response and impulse history",
          .options = {{.name = "MEASURED",
                       .help = "Frequency responses to lay over the model's: CSV or Universal File",
                       .many = true},
                      {.name = "--footfall", .help = "Footfall alone, without the hammer test"}},
          .examples = {"floorfem response floor.toml --out out",
                       "floorfem response floor.toml --footfall --set \"response.damping=3 %\"",
                       "floorfem response floor.toml hammer.uff"},
          .run = run_response};
}

}  // namespace floorfem::cli
