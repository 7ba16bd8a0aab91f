// The lines and Fortran numbers of a Universal File, read in turn.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace floorfem::validation {

/// Every function that reads throws InputError, naming the file, the line and the dataset.
class Records {
 public:
  Records(std::string_view bytes, std::string source);

  /// Moves into the next dataset and gives its first line, or false at the end of the file.
  bool open_dataset(std::string_view& heading);
  /// No line is left before the closing -1.
  bool at_dataset_end();
  /// Skips what is left, and the closing -1.
  void close_dataset();

  std::string_view line();
  /// The numbers of the next line that has any; at least `least` of them.
  std::vector<double> record(size_t least);
  /// Exactly so many numbers, from as many lines as they take.
  std::vector<double> numbers(size_t wanted);
  std::vector<double> numbers_in(std::string_view text) const;
  int integer(double number) const;
  /// The bytes of a binary record.
  std::string_view bytes(size_t size);

  [[noreturn]] void refuse(const std::string& why) const;

 private:
  std::string_view peek() const;
  std::string_view advance();

  std::string_view rest_;
  std::string source_, dataset_;
  int line_ = 0;
};

}  // namespace floorfem::validation
