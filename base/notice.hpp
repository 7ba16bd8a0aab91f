// A fault or a warning, in a form that a program can act on.
#pragma once

#include <string>
#include <vector>

namespace floorfem {

struct Notice {
  /// The `line` of a value that replaced the file's own.
  static constexpr int set_from_outside = -1;

  std::string code;  ///< its kind, which later releases keep: "key.unknown"
  std::string message;
  std::string source;  ///< the file that it is about, or the model that gave it; may be empty
  int line = 0;        ///< 0 if it has none
  std::string key;

  bool operator==(const Notice&) const = default;
};

using Notices = std::vector<Notice>;

/// "floor.toml:12: panel.x: what is wrong", without the parts that it lacks.
std::string to_text(const Notice& notice);

/// Where over three differ only in their numbers and names, the first stands for them all.
Notices grouped(const Notices& notices);

/// Adds those of `more` that are not there yet. Any without a source get `source`.
void add_notices(Notices& notices, const Notices& more, const std::string& source = "");

}  // namespace floorfem
