// floorfem response: footfall, and a hammer test on the model.
#include <fmt/core.h>

#include "base/errors.hpp"
#include "base/text.hpp"
#include "commands/test_files.hpp"
#include "output/response/output.hpp"
#include "validation/identification/forced.hpp"

namespace floorfem::commands {

namespace {

/// Every mode takes the damping of the test's lowest, which is the one that is known best.
std::string take_measured_damping(const ResponseOptions& options, Run& run,
                                  model::ResponseSettings& settings) {
  const TestModes test = read_test(options.damping_from, options.test, run);
  const std::string files = word_list(options.damping_from, "and");
  constexpr double least = 1e-3;
  for (const validation::MeasuredMode& mode : test.measured.modes) {
    if (!mode.frequency || mode.damping.value_or(0) < least) continue;
    settings.damping = {mode.damping.value_or(0)};
    return fmt::format("Every mode has {:.3g} % damping, as measured at {:.4g} Hz in {}.",
                       100 * settings.damping[0], frequency_of(mode), files);
  }
  throw InputError(
      fmt::format("--damping-from: {} gives no mode with a damping of 0.1 % or more", files));
}

/// With measured responses, the hammer strikes and is heard where theirs did.
void add_hammer_test(const model::Floor& floor, const ResponseOptions& options,
                     output::ResponseRun& run) {
  const solver::Result& lowest = run.walking.plate;
  if (options.measured.empty()) {
    run.hammer = analysis::hammer_test(floor, run.settings, lowest,
                                       analysis::pairs_asked_for(floor, run.settings, lowest));
    return;
  }
  validation::Measurements measured =
      validation::read_measurements(options.measured, test_setup(options.test));
  const validation::ForcedResponses forced = validation::forced_responses(measured.records);
  measured.responses.insert(measured.responses.end(), forced.responses.begin(),
                            forced.responses.end());
  measured.notes.insert(measured.notes.end(), forced.notes.begin(), forced.notes.end());
  analysis::HammerTest test = analysis::hammer_test(
      floor, run.settings, lowest, validation::measured_pairs(floor, run.settings, measured));
  for (size_t i = 0; i < test.pairs.size(); ++i)
    run.overlays.push_back(overlay(measured.responses[i], test.pairs[i].transfer, test.band));
  run.notes.insert(run.notes.end(), measured.notes.begin(), measured.notes.end());
  add_notices(test.warnings, forced.warnings);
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
  const std::string damping =
      options.damping_from.empty() ? "" : take_measured_damping(options, run, study.settings);
  study.walking =
      analysis::study_footfall(floor, study.settings, {.body = directory || options.output.arrays});
  study.notes = study.walking.assumptions;
  if (!damping.empty()) study.notes.push_back(damping);
  if (!options.footfall_alone) add_hammer_test(floor, options, study);

  run.warn(study.settings.warnings);
  run.warn(study.walking.warnings);
  if (study.hammer) run.warn(study.hammer->warnings);
  Outcome outcome{.json = output::response_json(floor, study),
                  .text = output::response_text(floor, study)};
  if (!options.output.part_names) study.walking.plate.body.parts.clear();
  if (options.output.arrays) {
    auto plate = std::make_shared<solver::Result>(study.walking.plate);
    plate->fields = study.walking.footfall.fields;
    outcome.models["plate"] = std::move(plate);
  }
  if (!run.draws()) return run.finish(std::move(outcome));
  if (directory) output::write_response_files(*directory, floor, study);
  return run.finish(std::move(outcome), nullptr, output::footfall_figures(study.walking));
}

}  // namespace floorfem::commands
