// floorfem validate: every published and closed-form case, computed now.
#include "base/errors.hpp"
#include "base/installation.hpp"
#include "commands/run.hpp"
#include "output/formats/files.hpp"
#include "output/validate/output.hpp"

namespace floorfem::commands {

Outcome validate(const ValidateOptions& options, const Context& context) {
  const Run run("validate", options.output, context);
  const std::optional<std::string>& manual = options.markdown;
  if (manual && manual->empty()) throw InputError("--markdown needs the name of a directory");
  if (manual) output::make_directory(*manual + "/validation");
  const std::string folder = options.data.value_or(installed_path("share/floorfem"));
  const auto runs = validation::run_cases(validation::read_cases(folder, options.filters), folder);
  if (manual)
    for (const auto& [path, markdown] : output::validation_pages(runs))
      output::replace_file(*manual + "/" + path, markdown);
  return run.finish({.status = validation::tally(runs).failed > 0 ? Outcome::Status::failed
                                                                  : Outcome::Status::done,
                     .json = output::validation_json(runs),
                     .text = output::validation_text(runs)});
}

}  // namespace floorfem::commands
