// The file that the workbench edits. It stays the only source of the model.
#pragma once

#include <optional>
#include <string>

namespace floorfem::cli {

struct FileState {
  std::string text;   ///< UTF-8, with "\n"
  std::string stamp;  ///< changes with its bytes; empty if there is no file
};

FileState read_model_file(const std::string& path);

/// Keeps the file's line ends and permissions. Gives the new stamp, or nothing if the file no
/// longer has `stamp`.
std::optional<std::string> save_model_file(const std::string& path, const std::string& text,
                                           const std::string& stamp);

}  // namespace floorfem::cli
