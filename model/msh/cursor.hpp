// Takes numbers and lines from the bytes of a mesh file, and says where it is when one is wrong.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace floorfem::model {

class MshCursor {
 public:
  MshCursor(std::string_view bytes, std::string name) : bytes_(bytes), name_(std::move(name)) {}

  /// Throws InputError with the line of what was last read, or its byte in a binary file.
  [[noreturn]] void refuse(const std::string& fault) const { refuse_at(start_, fault); }
  [[noreturn]] void refuse_at(size_t position, const std::string& fault) const;
  size_t position() const { return start_; }

  /// Reads the number one that opens a binary file and shows its byte order. From then on
  /// `integer`, `size` and `real` read binary values; `size` reads `size_bytes` of them.
  void start_binary(int size_bytes);
  bool is_binary() const { return size_bytes_ > 0; }

  /// The next word; empty at the end of the file.
  std::string_view word();
  /// What is left of the line, without the spaces around it. The line break is passed.
  std::string_view rest_of_line();
  /// Moves to the start of `marker`.
  void skip_to(const std::string& marker);

  /// `what` names the value in a message: "a node tag".
  std::int64_t text_integer(const char* what);
  std::int64_t integer(const char* what);
  std::int64_t size(const char* what);
  double real(const char* what);
  /// Refuses a count that is negative, or more than the rest of the file could hold.
  std::int64_t checked_count(std::int64_t number) const;

 private:
  template <class Value>
  Value from_text(const char* what);
  template <class Value>
  Value from_binary(const char* what);

  std::string_view bytes_;
  std::string name_;
  size_t start_ = 0, next_ = 0;
  int size_bytes_ = 0;
  bool swapped_ = false;
};

/// The start of a word from the file, with all that is not printable ASCII as '?'.
std::string printable_excerpt(std::string_view word);

}  // namespace floorfem::model
