// Finds the tables in a spreadsheet's text: separator, header rows, columns and their units.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace floorfem::validation {

enum class Role {
  unknown,
  mode,
  model_mode,
  frequency,
  period,
  damping,
  uncertainty,
  point,
  x,
  y,
  load_case,
  test,  ///< tells tests or runs apart
  specimen,
  number,  ///< "No.", until the header shows whether it counts modes or points
  deflection,
  load,
  slip,
  shape,
  shape_of_mode,      ///< "mode 2": a column for each mode
  frequency_of_mode,  ///< "f2"
  damping_of_mode,
  real,
  imaginary,
  magnitude,
  phase,
};

struct CsvColumn {
  Role role = Role::unknown;
  std::string title;  ///< as written
  std::string unit;
  std::string mode;  ///< for the roles "of mode"
};

struct CsvRow {
  int line = 0;
  std::vector<std::string> cells;  ///< trimmed, without empty ones at the end
};

enum class CsvKind { none, modes, specimens, shapes, deflections, points };

struct CsvTable {
  CsvKind kind = CsvKind::none;
  int line = 0;  ///< of its header
  std::vector<CsvColumn> columns;
  std::vector<CsvRow> rows;  ///< without empty rows and comments
};

struct CsvLayout {
  char separator = ',';
  std::vector<CsvTable> tables;
  int unread_line = 0;  ///< the first row of figures above every header, if any
};

/// The first column with this role, or -1.
int column_of(const CsvTable& table, Role role);

/// Throws InputError, with the columns that it found, if no row is a header.
CsvLayout find_csv_tables(std::string_view text, const std::string& source);

}  // namespace floorfem::validation
