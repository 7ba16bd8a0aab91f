// Finds the separator, the headings and their units, and then reads the rows.
#include "model/units/columns.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "base/text.hpp"

namespace floorfem::model {

namespace {

std::vector<std::string> cells_of(std::string_view line, char separator) {
  std::vector<std::string> cells;
  for (const std::string_view cell : split(line, separator)) {
    std::string text(cell);
    std::erase(text, '"');
    cells.emplace_back(trim(text));
  }
  return cells;
}

struct FoundColumn {
  int index = -1;
  double unit = 1;
};

FoundColumn column_in(const std::vector<std::string>& headings, const WantedColumn& wanted) {
  for (int i = 0; i < count(headings); ++i) {
    const std::string& heading = headings[i];
    if (std::ranges::none_of(wanted.names, [&](const std::string& name) {
          return lowercase(heading).starts_with(name);
        }))
      continue;
    const size_t open = heading.find_first_of("[("), close = heading.find_last_of("])");
    if (open == std::string::npos || close == std::string::npos || close < open)
      throw InputError(fmt::format("column {} has no unit; head it as in \"{} [{}]\"",
                                   in_quotes(heading), wanted.names[0], wanted.dimension.unit));
    return {i, parse_quantity("1 " + heading.substr(open + 1, close - open - 1), wanted.dimension)};
  }
  if (wanted.required)
    throw InputError(fmt::format("there is no column \"{} [{}]\", only {}", wanted.names[0],
                                 wanted.dimension.unit, word_list(headings, "and")));
  return {};
}

}  // namespace

std::vector<std::vector<double>> read_csv_columns(const std::string& path,
                                                  const std::vector<WantedColumn>& wanted) {
  constexpr size_t largest_file = size_t{64} << 20;
  const std::string text = read_text_file(path, largest_file);
  std::vector<std::vector<double>> columns(wanted.size());
  std::vector<FoundColumn> found;
  char separator = ',';
  int number = 0;
  for (const std::string_view line : split(text, '\n')) {
    ++number;
    if (trim(line).empty() || trim(line).starts_with('#')) continue;
    try {
      if (found.empty()) {
        for (const char other : {'\t', ';'})
          if (line.find(other) != std::string_view::npos) separator = other;
        for (const WantedColumn& one : wanted)
          found.push_back(column_in(cells_of(line, separator), one));
        continue;
      }
      const std::vector<std::string> cells = cells_of(line, separator);
      for (int c = 0; c < count(found); ++c) {
        if (found[c].index < 0) continue;
        std::string cell = found[c].index < count(cells) ? cells[found[c].index] : "";
        std::ranges::replace(cell, ',', '.');
        const std::optional<double> value = try_number(cell);
        if (!value)
          throw InputError(fmt::format("{} is no number; give the {} in every row", in_quotes(cell),
                                       wanted[c].names[0]));
        constexpr double beyond_any_test = 1e15;  // in SI units
        if (!(std::abs(*value * found[c].unit) < beyond_any_test))
          throw InputError(in_quotes(cell) + " is far too large; check the number and its unit");
        columns[c].push_back(*value * found[c].unit);
      }
    } catch (const InputError& error) {
      throw InputError(fmt::format("{}:{}: {}", path, number, error.what()));
    }
  }
  if (columns[0].empty())
    throw InputError(path + ": there are no rows of numbers under a row of headings");
  return columns;
}

}  // namespace floorfem::model
