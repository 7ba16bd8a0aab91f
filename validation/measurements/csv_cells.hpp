// The cells of a spreadsheet's tables as quantities, with every fault and note by its line.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "model/units/units.hpp"
#include "validation/measurements/csv_layout.hpp"

namespace floorfem::validation {

/// Throws InputError unless its ratios and squares stay finite.
double within_range(double number);

class CsvCells {
 public:
  CsvCells(const CsvLayout& layout, std::string source);

  /// Calls `begin`, and then `each` for every row. What they throw is kept as a fault of that line.
  void read_rows(const CsvTable& table, const std::function<void()>& begin,
                 const std::function<void()>& each);
  /// False if it failed.
  bool attempt(int line, const std::function<void()>& step);
  void note(int line, const std::string& words);
  /// Throws InputError if there are faults.
  std::vector<std::string> notes_or_faults() const;

  const std::string& source() const { return source_; }
  const CsvTable& table() const { return *table_; }
  const CsvRow& row() const { return *row_; }
  int column(Role role) const { return column_of(*table_, role); }
  /// Empty for a column that is not there.
  std::string cell(int c) const;
  /// In SI units, by the cell's own unit or else the column's. A null dimension takes the bare
  /// number. Nothing for a cell left blank.
  std::optional<double> value(int c, const model::Dimension* dimension);

 private:
  model::DecimalMark mark_for(const CsvColumn& heading, const std::string& text, bool bare);
  double factor_of(const CsvColumn& heading, const model::Dimension& dimension);

  std::string source_;
  char separator_;
  /// What the file's own numbers show. "9,225" and "1.500" show nothing.
  bool has_comma_ = false, has_point_ = false, any_point_ = false;
  const CsvTable* table_ = nullptr;
  const CsvRow* row_ = nullptr;
  std::vector<std::string> notes_, faults_;
};

}  // namespace floorfem::validation
