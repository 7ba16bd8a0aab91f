// floorfem new: a commented model to start from.
#include <algorithm>
#include <array>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "base/text.hpp"
#include "cli/command.hpp"
#include "cli/console.hpp"
#include "model/limits.hpp"
#include "validation/suite/cases.hpp"

namespace floorfem::cli {
namespace {

struct StartingModel {
  std::string_view kind, file, summary;
};

constexpr auto starting_models = std::to_array<StartingModel>(
    {{"composite", "start/composite", "concrete on glulam ribs"},
     {"clt", "start/clt", "a cross-laminated panel"},
     {"concrete-on-clt", "concrete-on-clt", "concrete screwed to CLT"},
     {"joists", "start/joists", "joists under a board"},
     {"slab", "start/slab", "a solid concrete slab"},
     {"apartment", "apartment", "any outline, with an opening and a beam"}});

Exit run_new(const Arguments& arguments) {
  const std::optional<std::string> kind = arguments.text("KIND");
  const auto* found =
      std::ranges::find(starting_models, lowercase(kind.value_or("")), &StartingModel::kind);
  if (found == starting_models.end()) {
    std::string message = kind
                              ? fmt::format("{} is no kind of floor; choose one:", in_quotes(*kind))
                              : "say which kind of floor:";
    for (const StartingModel& known : starting_models)
      message += fmt::format("\n  floorfem new {:<16} {}", known.kind, known.summary);
    throw InputError(message);
  }
  const std::string example = fmt::format("examples/{}.toml", found->file);
  std::string text = read_text_file(validation::installed_data_folder() + '/' + example,
                                    model::limits::model_bytes);
  if (const size_t named = text.find(example); named != std::string::npos)
    text.replace(named, example.size(), "THIS_FILE");
  print_exactly(text);
  return Exit::done;
}

}  // namespace

Command new_command() {
  std::vector<std::string> kinds;
  kinds.reserve(starting_models.size());
  for (const StartingModel& known : starting_models) kinds.emplace_back(known.kind);
  return {.name = "new",
          .summary = "Print a commented model to start from",
          .shared = Shared::nothing,
          .options = {{.name = "KIND", .help = word_list(kinds, "or")}},
          .examples = {"floorfem new composite > floor.toml"},
          .run = run_new};
}

}  // namespace floorfem::cli
