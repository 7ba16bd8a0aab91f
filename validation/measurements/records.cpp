// Reads the fields of a Universal File's records.
#include "validation/measurements/records.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <utility>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "base/text.hpp"

namespace floorfem::validation {

Records::Records(std::string_view bytes, std::string source)
    : rest_(bytes), source_(std::move(source)) {}

std::string_view Records::peek() const { return rest_.substr(0, rest_.find('\n')); }

std::string_view Records::advance() {
  const std::string_view text = peek();
  rest_.remove_prefix(std::min(text.size() + 1, rest_.size()));
  ++line_;
  return text;
}

bool Records::open_dataset(std::string_view& heading) {
  dataset_.clear();
  bool opened = false;
  while (!rest_.empty()) {
    heading = trim(advance());
    if (heading.empty() || heading == "\x1a") continue;  // DOS ended its files so
    if (heading == "-1") {
      opened = true;
      continue;
    }
    if (!opened) refuse("expected the -1 that opens a dataset, not " + in_quotes(heading));
    const std::string_view type = heading.substr(0, heading.find(' '));
    if (type.size() > 6 || type.find_first_not_of("0123456789bB") != std::string_view::npos)
      refuse("expected the number of a dataset, not " + in_quotes(heading));
    dataset_ = type;
    return true;
  }
  return false;
}

bool Records::at_dataset_end() {
  while (!rest_.empty() && trim(peek()).empty()) advance();
  if (rest_.empty()) refuse("the file ends before the -1 that closes the dataset");
  return trim(peek()) == "-1";
}

void Records::close_dataset() {
  while (!at_dataset_end()) advance();
  advance();
}

std::string_view Records::line() {
  if (rest_.empty() || trim(peek()) == "-1") refuse("it ends before all its records");
  return advance();
}

std::vector<double> Records::record(size_t least) {
  std::vector<double> values;
  while (values.empty()) values = numbers_in(line());
  if (values.size() < least)
    refuse(fmt::format("expected {} numbers on the line, not {}", least, values.size()));
  return values;
}

std::vector<double> Records::numbers(size_t wanted) {
  std::vector<double> values;
  while (values.size() < wanted) {
    const std::vector<double> more = record(1);
    values.insert(values.end(), more.begin(), more.end());
  }
  // Some programs fill the last line with zeros.
  if (std::any_of(values.begin() + static_cast<long>(wanted), values.end(),
                  [](double value) { return value != 0; }))
    refuse(fmt::format("expected {} numbers, not {}", wanted, values.size()));
  values.resize(wanted);
  return values;
}

std::vector<double> Records::numbers_in(std::string_view text) const {
  // Fortran writes D for the exponent of a double, and fills a field so that only a minus sign
  // parts it from the last. A program under a Swedish locale writes decimal commas.
  std::string plain(text);
  for (char& c : plain) c = c == 'D' || c == 'd' ? 'e' : c == ',' ? '.' : c;
  // In full fields, the last figure before a point belongs to the next number: "1.0E+002.5E+00".
  for (size_t e = 0; (e = plain.find_first_of("eE", e)) != std::string::npos; ++e) {
    const size_t point = plain.find_first_not_of("0123456789", e + 2);
    if (point != std::string::npos && plain[point] == '.' && point >= e + 4)
      plain.insert(std::max(point - 1, e + 4), " ");
  }
  std::vector<double> values;
  const char* const end = plain.data() + plain.size();
  const auto blank = [](char c) { return c == ' ' || c == '\t' || c == '\r'; };
  for (const char* at = plain.data(); at != end;) {
    if (blank(*at) || *at == '+') {
      ++at;
      continue;
    }
    double value = 0;
    const auto [next, error] = std::from_chars(at, end, value);
    constexpr double largest = 1e40;
    if (error != std::errc() || !(std::abs(value) < largest) ||
        (next != end && !blank(*next) && *next != '-' && *next != '+'))
      refuse("expected numbers, not " + in_quotes(trim(text)));
    values.push_back(value);
    at = next;
  }
  return values;
}

int Records::integer(double number) const {
  if (number != std::floor(number) || std::abs(number) > 2e9)
    refuse(fmt::format("expected a whole number, not {}", number));
  return static_cast<int>(number);
}

std::string_view Records::bytes(size_t size) {
  if (size > rest_.size())
    refuse(fmt::format("it states {} bytes, but only {} follow", size, rest_.size()));
  const std::string_view taken = rest_.substr(0, size);
  rest_.remove_prefix(size);
  return taken;
}

void Records::refuse(const std::string& why) const {
  throw InputError(fmt::format("{}:{}: {}{}", source_, line_,
                               dataset_.empty() ? "" : "dataset " + dataset_ + ": ", why));
}

}  // namespace floorfem::validation
