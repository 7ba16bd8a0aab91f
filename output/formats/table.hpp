// An aligned table for the terminal.
#pragma once

#include <string>
#include <vector>

namespace floorfem::output {

enum class Align { left, right };

struct Column {
  std::string title;
  Align align = Align::right;
};

///   TextTable table{{{"Case", Align::left}, {"Deflection, mm"}}};
///   table.rows.push_back({name, fixed(1e3 * deflection, 2)});
struct TextTable {
  std::vector<Column> columns;
  std::vector<std::vector<std::string>> rows;  ///< a short row ends in empty cells
  int indent = 2;
};

/// Every cell is made printable. A column whose cells are all empty is left out, and so is the
/// heading where no column has a title.
std::string to_text(const TextTable& table);

}  // namespace floorfem::output
