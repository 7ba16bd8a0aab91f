// floorfem new: a commented model to start from.
#include <algorithm>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "base/installation.hpp"
#include "base/text.hpp"
#include "commands/commands.hpp"
#include "model/limits.hpp"

namespace floorfem::commands {

const std::vector<StartingModel>& starting_models() {
  static const std::vector<StartingModel> models{
      {"composite", "start/composite", "concrete on glulam ribs"},
      {"clt", "start/clt", "a cross-laminated panel"},
      {"concrete-on-clt", "concrete-on-clt", "concrete screwed to CLT"},
      {"joists", "start/joists", "joists under a board"},
      {"slab", "start/slab", "a solid concrete slab"},
      {"apartment", "apartment", "any outline, with an opening and a beam"}};
  return models;
}

std::string new_model(const std::optional<std::string>& kind) {
  const auto found =
      std::ranges::find(starting_models(), lowercase(kind.value_or("")), &StartingModel::kind);
  if (found == starting_models().end()) {
    std::string message = kind
                              ? fmt::format("{} is no kind of floor; choose one:", in_quotes(*kind))
                              : "say which kind of floor:";
    for (const StartingModel& known : starting_models())
      message += fmt::format("\n  floorfem new {:<16} {}", known.kind, known.summary);
    throw InputError(message);
  }
  const std::string example = fmt::format("examples/{}.toml", found->file);
  std::string text =
      read_text_file(installed_path("share/floorfem/" + example), model::limits::model_bytes);
  if (const size_t named = text.find(example); named != std::string::npos)
    text.replace(named, example.size(), "THIS_FILE");
  return text;
}

}  // namespace floorfem::commands
