// What the user sees while a command runs. Control characters in the text are made harmless.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace floorfem::cli {

/// To stdout. Throws InputError if it cannot be written.
void print(std::string_view text);
/// The same, byte for byte: for JSON and other text that a program reads.
void print_exactly(std::string_view text);

/// One line to stderr.
void tell(std::string_view message);

/// What a ProgressLine is to show.
void show_progress(std::string_view task, long done, long total);

/// While it lives, work that has lasted a second shows its progress on stderr, if that is a
/// terminal.
class ProgressLine {
 public:
  ProgressLine();
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine();
};

}  // namespace floorfem::cli
