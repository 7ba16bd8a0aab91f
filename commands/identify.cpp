// floorfem identify: modes from time records and frequency responses.
#include <filesystem>

#include "commands/test_files.hpp"
#include "output/formats/files.hpp"
#include "output/identify/output.hpp"

namespace floorfem::commands {

Outcome identify(const IdentifyOptions& options, const Context& context) {
  Run run("identify", options.output, context);
  validation::TestSetup setup = test_setup(options.test);
  setup.modes_alone = true;
  const validation::Measurements measured = validation::read_measurements(options.files, setup);
  validation::Identification found = validation::identify(measured);
  found.notes.insert(found.notes.begin(), measured.notes.begin(), measured.notes.end());
  run.warn(found.warnings);
  if (const auto path = run.out_path("modes.csv"))
    output::replace_file(*path, output::identified_modes_csv(found));
  output::Json json = output::Json::object({{"files", options.files}});
  output::append_members(json, output::identification_json(found));
  run.report_on(std::filesystem::path(options.files.at(0)).filename().string());
  return run.finish({.json = std::move(json), .text = output::identification_text(found)}, nullptr,
                    output::identification_figures(found));
}

}  // namespace floorfem::commands
