// Splits a logger's lines and reads their numbers.
#include "validation/measurements/record_cells.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

#include "base/text.hpp"
#include "validation/measurements/sampling.hpp"

namespace floorfem::validation {

void split_cells(std::string_view line, char separator, std::vector<std::string_view>& cells) {
  cells.clear();
  if (separator == ' ') line = trim(line);
  for (size_t at = 0; at <= line.size();) {
    while (at < line.size() && line[at] == ' ') ++at;
    const size_t quote = at < line.size() && line[at] == '"' ? line.find('"', at + 1) : at;
    const size_t end = std::min(line.find(separator, quote), line.size());
    std::string_view cell = line.substr(at, end - at);
    if (!cell.empty() && (cell.back() <= ' ' || cell.front() <= ' ')) cell = trim(cell);
    if (cell.size() > 1 && cell.front() == '"' && cell.back() == '"')
      cell = trim(cell.substr(1, cell.size() - 2));
    cells.push_back(cell);
    at = end + 1;
  }
}

std::optional<double> cell_number(std::string_view cell) {
  constexpr std::string_view minus = "−";
  const bool negative = cell.starts_with(minus);
  cell.remove_prefix(negative ? minus.size() : cell.starts_with('+') ? 1 : 0);
  std::array<char, 64> plain;
  if (cell.size() > plain.size()) return std::nullopt;
  const char* const end = std::replace_copy(cell.begin(), cell.end(), plain.data(), ',', '.');
  double value = 0;
  const auto [next, error] = std::from_chars(plain.data(), end, value);
  if (error != std::errc() || next != end || !(std::abs(value) < largest_sample))
    return std::nullopt;
  return negative ? -value : value;
}

std::optional<double> cell_clock(std::string_view cell) {
  const size_t colon = cell.find(':');
  if (colon == std::string_view::npos || colon == 0) return std::nullopt;
  cell.remove_prefix(cell.find_last_not_of("0123456789", colon - 1) + 1);
  cell = cell.substr(0, cell.find_first_not_of("0123456789:.,"));  // without the time zone
  const std::vector<std::string_view> parts = split(cell, ':');
  double seconds = 0;
  for (size_t i = 0; i < parts.size(); ++i) {
    const std::optional<double> part = cell_number(parts[i]);
    if (!part || i > 3) return std::nullopt;
    seconds = i == 3 ? seconds + *part / 1000 : 60 * seconds + *part;  // "13:09:28:440"
  }
  return seconds;
}

bool is_missing(std::string_view cell) {
  const std::string lower = lowercase(cell);
  return std::ranges::any_of(split("|-|–|n/a|na|#n/a|nan|-nan|null", '|'),
                             [&](std::string_view word) { return word == lower; });
}

bool starts_with_figure(std::string_view line) {
  size_t at = line.find_first_not_of(" \t,;|\"+-.");
  if (at != std::string_view::npos && line.substr(at).starts_with("−")) at += 3;
  return at < line.size() && line[at] >= '0' && line[at] <= '9';
}

bool is_damaged_row(std::string_view line) {
  const size_t second = line.find_first_of(",;\t|");
  return second != std::string_view::npos && starts_with_figure(line.substr(second)) &&
         line.find_first_not_of("0123456789.,;|eE+- \t\r\"", second) == std::string_view::npos &&
         line.find('.', second + 1) != std::string_view::npos;
}

}  // namespace floorfem::validation
