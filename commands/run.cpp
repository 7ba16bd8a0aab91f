// Reads a command's floor, gathers its warnings, and writes its common files.
#include "commands/run.hpp"

#include <filesystem>

#include <fmt/core.h>
#include <unistd.h>

#include "base/blas.hpp"
#include "base/errors.hpp"
#include "model/reader/read_floor.hpp"
#include "output/formats/files.hpp"
#include "output/formats/version.hpp"
#include "output/report/report.hpp"

namespace floorfem::commands {

namespace {

void check_out_directory(const std::optional<std::string>& directory) {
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
                               is_directory ? "not writable" : "not a directory"),
                   "output");
}

}  // namespace

Run::Run(std::string command, OutputOptions options, const Context& context)
    : scope_(context), command_(std::move(command)), options_(std::move(options)) {
  check_out_directory(options_.out);
  reserve_blas_buffer();
}

const model::Floor& Run::read(const model::Document& document) {
  model::FloorInput input = model::read_floor(document);
  document_ = &document;
  floor_ = std::move(input.floor);
  warn(input.warnings);
  return floor_;
}

void Run::warn(const Notices& warnings) {
  for (const Notice& warning : warnings) {
    warnings_.push_back(warning);
    if (const auto& listener = current_context().on_warning) listener(warning);
  }
}

std::optional<std::string> Run::out_path(const std::string& name) const {
  if (!options_.out) return std::nullopt;
  output::make_directory(*options_.out);
  return (std::filesystem::path(*options_.out) / name).string();
}

Outcome Run::finish(Outcome outcome, const analysis::Solution* solution,
                    const output::Json& figures) const {
  auto json =
      output::Json::object({{"format", 1}, {"command", command_}, {"version", output::version()}});
  if (document_ != nullptr) json["title"] = floor_.title;
  json["warnings"] = output::texts_json(warnings_);
  json["warning_details"] = output::notices_json(warnings_);
  output::append_members(json, std::move(outcome.json));
  output::require_finite(json);

  if (const auto path = out_path("result.json")) output::replace_file(*path, output::to_text(json));
  if (draws() && (document_ != nullptr || subject_)) {
    output::Json drawing = document_ != nullptr
                               ? output::report_data(*document_, floor_, solution, json, figures)
                               : output::report_data(subject_.value_or(""), json, figures);
    outcome.report = out_path("report.html");
    if (outcome.report) output::replace_file(*outcome.report, output::report_html(drawing));
    if (options_.drawing) outcome.drawing = std::move(drawing);
  }
  outcome.json = std::move(json);
  outcome.warnings = warnings_;
  return outcome;
}

}  // namespace floorfem::commands
