// floorfem validate: every published and closed-form case, computed now.
#include "base/errors.hpp"
#include "cli/command.hpp"
#include "cli/console.hpp"
#include "cli/deliver.hpp"
#include "output/validation_output.hpp"

namespace floorfem::cli {
namespace {

Exit run_validate(const Arguments& arguments) {
  const bool markdown = arguments.has("--markdown");
  if (markdown && arguments.has("--json")) throw InputError("give --markdown or --json, not both");
  const std::string folder = arguments.text("--data").value_or(validation::installed_data_folder());
  const auto runs =
      validation::run_cases(validation::read_cases(folder, arguments.list("FILTER")), folder);
  deliver(arguments,
          {.text = markdown ? output::validation_markdown(runs) : output::validation_text(runs),
           .json = output::validation_json(runs)});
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
                      {.name = "--markdown", .help = "Print the manual's validation page"},
                      {.name = "--data",
                       .value = "DIR",
                       .help = "The folder that holds validation/cases, if not the installed one"}},
          .examples = {"floorfem validate", "floorfem validate nafems lund",
                       "floorfem validate measurement --json"},
          .run = run_validate};
}

}  // namespace floorfem::cli
