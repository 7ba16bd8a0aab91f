// floorfem response: footfall, and a hammer test on the model.
#include "base/errors.hpp"
#include "commands/run.hpp"
#include "output/response/output.hpp"

namespace floorfem::commands {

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

}  // namespace

Outcome response(const model::Document& document, const ResponseOptions& options,
                 const Context& context) {
  if (options.footfall_alone && !options.measured.empty())
    throw InputError("--footfall leaves out the hammer test, so it takes no measured responses");
  Run run("response", options.output, context);
  const model::Floor& floor = run.read(document);
  const std::optional<std::string>& directory = options.output.out;
  output::ResponseRun study{.settings = read_response_settings(document, floor)};
  study.walking =
      analysis::study_footfall(floor, study.settings, {}, {.body = directory.has_value()});
  study.notes = study.walking.assumptions;
  if (!options.footfall_alone) add_hammer_test(floor, options.measured, study);

  run.warn(study.settings.warnings);
  run.warn(study.walking.warnings);
  if (study.hammer) run.warn(study.hammer->warnings);
  Outcome outcome{.json = output::response_json(floor, study),
                  .text = output::response_text(floor, study)};
  if (!directory) return run.finish(std::move(outcome));
  output::write_response_files(*directory, floor, study);
  return run.finish(std::move(outcome), nullptr, output::footfall_figures(study.walking));
}

}  // namespace floorfem::commands
