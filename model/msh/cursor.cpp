// Reads the words and numbers of a mesh file, as text or binary.
#include "model/msh/cursor.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <charconv>
#include <cmath>

#include <fmt/core.h>

#include "base/errors.hpp"

namespace floorfem::model {
namespace {

bool is_msh_space(char c) { return c == ' ' || c == '\n' || c == '\r' || c == '\t'; }

}  // namespace

std::string printable_excerpt(std::string_view word) {
  std::string shown(word.substr(0, 30));
  std::replace_if(
      shown.begin(), shown.end(), [](char c) { return c < ' ' || c > '~'; }, '?');
  return shown;
}

void MshCursor::refuse_at(size_t position, const std::string& fault) const {
  if (is_binary()) throw InputError(fmt::format("{}, byte {}: {}", name_, position, fault));
  const std::string_view before = bytes_.substr(0, position);
  throw InputError(
      fmt::format("{}:{}: {}", name_, 1 + std::count(before.begin(), before.end(), '\n'), fault));
}

void MshCursor::start_binary(int size_bytes) {
  size_bytes_ = size_bytes;
  const auto one = from_binary<std::int32_t>("the byte-order mark");
  swapped_ = one != 1;
  if (swapped_ && one != 1 << 24) refuse("the byte-order mark is damaged; save the mesh again");
}

std::string_view MshCursor::word() {
  while (next_ < bytes_.size() && is_msh_space(bytes_[next_])) ++next_;
  start_ = next_;
  while (next_ < bytes_.size() && !is_msh_space(bytes_[next_])) ++next_;
  return bytes_.substr(start_, next_ - start_);
}

std::string_view MshCursor::rest_of_line() {
  const size_t end = std::min(bytes_.find('\n', next_), bytes_.size());
  std::string_view rest = bytes_.substr(next_, end - next_);
  next_ = std::min(end + 1, bytes_.size());
  while (!rest.empty() && is_msh_space(rest.front())) rest.remove_prefix(1);
  while (!rest.empty() && is_msh_space(rest.back())) rest.remove_suffix(1);
  return rest;
}

void MshCursor::skip_to(const std::string& marker) {
  const size_t found = bytes_.find(marker, next_);
  if (found == std::string_view::npos)
    refuse("this section has no " + printable_excerpt(marker) + "; the file is cut short");
  next_ = found;
}

template <class Value>
Value MshCursor::from_text(const char* what) {
  std::string_view text = word();
  if (text.empty()) refuse(fmt::format("expected {}, but the file is cut short", what));
  if (text.size() > 1 && text.front() == '+') text.remove_prefix(1);
  Value value{};
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc{} || end != text.data() + text.size())
    refuse(fmt::format("expected {}, but found \"{}\"", what, printable_excerpt(text)));
  return value;
}

template <class Value>
Value MshCursor::from_binary(const char* what) {
  start_ = next_;
  std::array<char, sizeof(Value)> raw{};
  if (bytes_.copy(raw.data(), raw.size(), next_) < raw.size())
    refuse(fmt::format("expected {}, but the file is cut short", what));
  next_ += raw.size();
  if (swapped_) std::reverse(raw.begin(), raw.end());
  return std::bit_cast<Value>(raw);
}

std::int64_t MshCursor::text_integer(const char* what) { return from_text<std::int64_t>(what); }

std::int64_t MshCursor::integer(const char* what) {
  return is_binary() ? from_binary<std::int32_t>(what) : from_text<std::int32_t>(what);
}

std::int64_t MshCursor::size(const char* what) {
  if (size_bytes_ == 8) return from_binary<std::int64_t>(what);
  return is_binary() ? from_binary<std::uint32_t>(what) : text_integer(what);
}

double MshCursor::real(const char* what) {
  return is_binary() ? from_binary<double>(what) : from_text<double>(what);
}

std::int64_t MshCursor::checked_count(std::int64_t number) const {
  if (number < 0 || static_cast<size_t>(number) > bytes_.size() - next_)
    refuse(fmt::format("the rest of the file cannot hold {} entries; it is damaged or cut short",
                       number));
  return number;
}

}  // namespace floorfem::model
