// floorfem validate: every published and closed-form case, computed now.
#include "base/errors.hpp"
#include "cli/command.hpp"
#include "cli/deliver.hpp"
#include "output/formats/files.hpp"
#include "output/validate/output.hpp"

namespace floorfem::cli {
namespace {

Exit run_validate(const Arguments& arguments) {
  const auto manual = arguments.text("--markdown");
  if (manual && manual->empty()) throw InputError("--markdown needs the name of a directory");
  if (manual) output::make_directory(*manual + "/validation");
  const std::string folder = arguments.text("--data").value_or(validation::installed_data_folder());
  const auto runs =
      validation::run_cases(validation::read_cases(folder, arguments.list("FILTER")), folder);
  if (manual)
    for (const auto& [path, markdown] : output::validation_pages(runs))
      output::replace_file(*manual + "/" + path, markdown);
  deliver(arguments,
          {.text = output::validation_text(runs), .json = output::validation_json(runs)});
  return validation::tally(runs).failed > 0 ? Exit::failed : Exit::done;
}

}  // namespace

Command validate_command() {
  return {.name = "validate",
          .summary = "Compute every published and closed-form case, beside its reference",
          .shared = Shared::results,
          .options = {{.name = "FILTER",
                       .help = "Part of a case's name, or benchmark, worked-example or measurement",
                       .many = true},
                      {.name = "--markdown",
                       .value = "DIR",
                       .help = "Write the manual's validation pages there"},
                      {.name = "--data",
                       .value = "DIR",
                       .help = "The folder that holds validation/cases, if not the installed one"}},
          .examples = {"floorfem validate", "floorfem validate nafems lund",
                       "floorfem validate measurement --json"},
          .run = run_validate};
}

}  // namespace floorfem::cli
