// Pads the cells of a table.
#include "output/formats/table.hpp"

#include <algorithm>

#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "output/formats/text.hpp"

namespace floorfem::output {

std::string to_text(const TextTable& table) {
  if (table.rows.empty()) return "";
  const int columns = count(table.columns);
  std::vector<std::string> titles;
  titles.reserve(columns);
  for (const Column& column : table.columns) titles.push_back(column.title);

  std::vector<int> widths(columns);
  for (const auto& row : table.rows) {
    ensure(count(row) <= columns, "a table row has more cells than the table has columns");
    for (int c = 0; c < count(row); ++c)
      widths[c] = std::max(widths[c], display_width(printable(row[c])));
  }
  for (int c = 0; c < columns; ++c) {
    if (widths[c] > 0) widths[c] = std::max(widths[c], display_width(printable(titles[c])));
  }

  const auto line_of = [&](const std::vector<std::string>& cells) {
    std::string line(table.indent, ' ');
    for (int c = 0; c < count(cells); ++c) {
      if (widths[c] == 0) continue;
      const std::string cell = printable(cells[c]), padding(widths[c] - display_width(cell), ' ');
      line += table.columns[c].align == Align::left ? cell + padding : padding + cell;
      line += "  ";
    }
    line.erase(line.find_last_not_of(' ') + 1);
    return line;
  };
  std::string text = line_of(titles);
  if (!text.empty()) text += '\n';
  for (const auto& row : table.rows) text += line_of(row) + '\n';
  return text;
}

}  // namespace floorfem::output
