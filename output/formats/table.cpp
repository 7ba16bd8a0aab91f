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
  std::vector<std::vector<std::string>> lines(1);
  for (const Column& column : table.columns) lines[0].push_back(printable(column.title));

  std::vector<int> widths(columns);
  for (const auto& row : table.rows) {
    ensure(count(row) <= columns, "a table row has more cells than the table has columns");
    auto& cells = lines.emplace_back(columns);
    for (int c = 0; c < count(row); ++c) {
      cells[c] = printable(row[c]);
      widths[c] = std::max(widths[c], display_width(cells[c]));
    }
  }
  for (int c = 0; c < columns; ++c) {
    if (widths[c] > 0) widths[c] = std::max(widths[c], display_width(lines[0][c]));
  }

  std::string text;
  for (const auto& cells : lines) {
    std::string line(table.indent, ' ');
    for (int c = 0; c < columns; ++c) {
      if (widths[c] == 0) continue;
      const std::string padding(widths[c] - display_width(cells[c]), ' ');
      line += table.columns[c].align == Align::left ? cells[c] + padding : padding + cells[c];
      line += "  ";
    }
    line.erase(line.find_last_not_of(' ') + 1);
    if (!line.empty() || &cells != &lines[0]) text += line + '\n';
  }
  return text;
}

}  // namespace floorfem::output
