// Reads the model's file, and writes it only over what the page has seen.
#include "cli/server/model_file.hpp"

#include <filesystem>
#include <mutex>

#include "base/text.hpp"
#include "model/limits.hpp"
#include "output/formats/files.hpp"

namespace floorfem::cli {
namespace {

std::optional<std::string> bytes_on_disk(const std::string& path) {
  std::error_code ignored;
  if (!std::filesystem::exists(path, ignored)) return std::nullopt;
  return read_bytes(path, model::limits::model_bytes);
}

std::string stamp_of(const std::optional<std::string>& bytes) {
  return bytes ? std::to_string(std::hash<std::string>()(*bytes)) : "";
}

}  // namespace

FileState read_model_file(const std::string& path) {
  const std::optional<std::string> bytes = bytes_on_disk(path);
  return {decode_text(bytes.value_or(""), path), stamp_of(bytes)};
}

std::optional<std::string> save_model_file(const std::string& path, const std::string& text,
                                           const std::string& stamp) {
  static std::mutex one_at_a_time;
  const std::scoped_lock lock(one_at_a_time);
  const std::optional<std::string> before = bytes_on_disk(path);
  if (stamp_of(before) != stamp) return std::nullopt;
  const bool has_returns = before && before->find('\r') != std::string::npos;
  std::string bytes;
  for (const char c : text) {
    if (c == '\n' && has_returns) bytes += '\r';
    bytes += c;
  }
  std::error_code ignored;
  const std::filesystem::perms allowed = std::filesystem::status(path, ignored).permissions();
  output::replace_file(path, bytes);
  if (before) std::filesystem::permissions(path, allowed, ignored);
  return stamp_of(bytes);
}

}  // namespace floorfem::cli
