#include "cli/load_model.hpp"

#include <utility>

#include "cli/console.hpp"
#include "model/reader/read_floor.hpp"

namespace floorfem::cli {

model::Document load_document(const Arguments& arguments) {
  auto document = model::Document::load(arguments.text("MODEL").value_or(""));
  for (const std::string& assignment : arguments.list("--set")) document.assign(assignment);
  return document;
}

LoadedModel load_model(const Arguments& arguments) {
  model::Document document = load_document(arguments);
  auto [floor, warnings] = model::read_floor(document);
  warn(warnings);
  return {std::move(document), std::move(floor), std::move(warnings)};
}

}  // namespace floorfem::cli
