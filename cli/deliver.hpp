// Handing a command's result to the user, as --json and --out ask.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cli/command.hpp"
#include "cli/load_model.hpp"
#include "output/formats/json.hpp"

namespace floorfem::analysis {
struct Solution;
}

namespace floorfem::cli {

struct Delivery {
  std::string text;  ///< for the terminal
  /// An object. It gets "format", "command", "version", "title" and "warnings", unless it has them.
  output::Json json;
  std::vector<std::string> warnings;   ///< beyond the model's own; not shown yet
  const LoadedModel* model = nullptr;  ///< without one there is no report
  /// Lets the report show the floor's modes, and its results along the span.
  const analysis::Solution* solution = nullptr;
  /// What the report draws but result.json should not hold, such as a value at every node.
  output::Json figures;
};

/// Shows the warnings; with --out writes result.json and report.html; prints the text or the JSON.
void deliver(const Arguments& arguments, const Delivery& delivery);

/// With --out, the path of a further file in that directory, which now exists.
std::optional<std::string> out_path(const Arguments& arguments, const std::string& name);

/// Refuses an --out that cannot be written before the work is done, and creates nothing.
void check_out_directory(const Arguments& arguments);

}  // namespace floorfem::cli
