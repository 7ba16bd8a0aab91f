#include "cli/deliver.hpp"

#include <filesystem>

#include <fmt/core.h>
#include <unistd.h>

#include "base/errors.hpp"
#include "cli/console.hpp"
#include "output/formats/files.hpp"
#include "output/report/report.hpp"
#include "output/formats/version.hpp"

namespace floorfem::cli {
namespace {

output::Json with_heading(const Arguments& arguments, const Delivery& delivery) {
  auto json = output::Json::object(
      {{"format", 1}, {"command", arguments.command}, {"version", output::version()}});
  std::vector<std::string> warnings;
  if (delivery.model != nullptr) {
    json.set("title", delivery.model->floor.title);
    warnings = delivery.model->warnings;
  }
  warnings.insert(warnings.end(), delivery.warnings.begin(), delivery.warnings.end());
  json.set("warnings", warnings);
  for (const std::string& key : delivery.json.keys()) json.set(key, delivery.json[key]);
  return json;
}

}  // namespace

void deliver(const Arguments& arguments, const Delivery& delivery) {
  warn(delivery.warnings);
  const output::Json json = with_heading(arguments, delivery);
  // Always, since it also refuses a result that is not finite.
  const std::string json_text = to_text(json);
  if (const auto path = out_path(arguments, "result.json")) output::replace_file(*path, json_text);
  const auto report = delivery.model != nullptr ? out_path(arguments, "report.html") : std::nullopt;
  if (report) {
    output::replace_file(*report, report_html(delivery.model->document, delivery.model->floor,
                                              delivery.solution, json, delivery.figures));
  }
  if (arguments.has("--json")) {
    print_exactly(json_text);
  } else {
    print(delivery.text);
    if (report) tell("\nThe report is " + *report);
  }
}

std::optional<std::string> out_path(const Arguments& arguments, const std::string& name) {
  const auto directory = arguments.text("--out");
  if (!directory) return std::nullopt;
  output::make_directory(*directory);
  return (std::filesystem::path(*directory) / name).string();
}

void check_out_directory(const Arguments& arguments) {
  const auto directory = arguments.text("--out");
  if (!directory) return;
  if (directory->empty()) throw InputError("--out needs the name of a directory");
  std::error_code ignored;
  std::filesystem::path nearest = std::filesystem::absolute(*directory);
  while (!std::filesystem::exists(nearest, ignored) && nearest.has_relative_path()) {
    nearest = nearest.parent_path();
  }
  const bool is_directory = std::filesystem::is_directory(nearest, ignored);
  if (is_directory && access(nearest.c_str(), W_OK | X_OK) == 0) return;
  throw InputError(fmt::format("--out {}: {} is {}", *directory, nearest.string(),
                               is_directory ? "not writable" : "not a directory"));
}

}  // namespace floorfem::cli
