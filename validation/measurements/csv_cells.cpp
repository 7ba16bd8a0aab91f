// Reads a spreadsheet's cells, by the decimal mark that its numbers show.
#include "validation/measurements/csv_cells.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "base/text.hpp"
#include "validation/measurements/record_cells.hpp"
#include "validation/measurements/record_layout.hpp"
#include "validation/measurements/unit_labels.hpp"

namespace floorfem::validation {
namespace {

bool holds_numbers(Role role) {
  return role != Role::unknown && role != Role::mode && role != Role::point &&
         role != Role::load_case && role != Role::test && role != Role::specimen;
}

}  // namespace

double within_range(double number) {
  constexpr double largest = 1e30;
  if (std::abs(number) > largest) throw InputError("the number is too large");
  return number;
}

CsvCells::CsvCells(const CsvLayout& layout, std::string source)
    : source_(std::move(source)), separator_(layout.separator) {
  for (const CsvTable& table : layout.tables) {
    for (const CsvRow& row : table.rows) {
      for (int c = 0; c < std::min(count(row.cells), count(table.columns)); ++c) {
        const std::string& cell = row.cells[c];
        const size_t mark = cell.find_last_of(".,");
        if (!holds_numbers(table.columns[c].role) || mark == std::string::npos) continue;
        const size_t end = std::min(cell.find_first_not_of("0123456789", mark + 1), cell.size());
        if (end == mark + 1) continue;
        const bool may_group = end - mark == 4 && !cell.starts_with('0') && !cell.starts_with("-0");
        any_point_ |= cell[mark] == '.';
        if (!may_group) (cell[mark] == ',' ? has_comma_ : has_point_) = true;
      }
    }
  }
  if (layout.unread_line > 0)
    note(layout.unread_line, "the figures above the first known header are not read");
}

void CsvCells::read_rows(const CsvTable& table, const std::function<void()>& begin,
                         const std::function<void()>& each) {
  table_ = &table;
  if (table.rows.empty() || !attempt(table.line, begin)) return;
  for (const CsvRow& row : table.rows) {
    row_ = &row;
    attempt(row.line, each);
  }
}

bool CsvCells::attempt(int line, const std::function<void()>& step) {
  constexpr int most_faults = 20;
  if (count(faults_) == most_faults) faults_.push_back(source_ + ": the rest was not read");
  if (count(faults_) > most_faults) return false;
  try {
    step();
    return true;
  } catch (const InputError& error) {
    faults_.push_back(fmt::format("{}:{}: {}", source_, line, error.what()));
    return false;
  }
}

void CsvCells::note(int line, const std::string& words) {
  constexpr int most_notes = 20;
  const std::string text = fmt::format("{}:{}: {}", source_, line, words);
  if (count(notes_) < most_notes && std::ranges::find(notes_, text) == notes_.end())
    notes_.push_back(text);
}

std::vector<std::string> CsvCells::notes_or_faults() const {
  if (faults_.empty()) return notes_;
  std::string message = faults_[0];
  for (int i = 1; i < count(faults_); ++i) message += "\n" + faults_[i];
  throw InputError(message);
}

std::string CsvCells::cell(int c) const {
  return c >= 0 && c < count(row_->cells) ? row_->cells[c] : "";
}

model::DecimalMark CsvCells::mark_for(const CsvColumn& heading, const std::string& text,
                                      bool bare) {
  using model::DecimalMark;
  if (has_comma_) return has_point_ ? DecimalMark::either : DecimalMark::comma;
  if (any_point_) return DecimalMark::either;
  if (separator_ == ';') return DecimalMark::comma;
  // No floor's frequency or deflection runs into thousands, but in small units.
  if (heading.role == Role::x || heading.role == Role::y || heading.unit == "µm" ||
      heading.unit == "um" || (bare && table_->kind == CsvKind::modes))
    return DecimalMark::either;
  if (text.find(',') != std::string::npos) note(table_->line, "commas are read as decimal marks");
  return DecimalMark::comma;
}

double CsvCells::factor_of(const CsvColumn& heading, const model::Dimension& dimension) {
  const bool is_frequency = &dimension == &model::dim::frequency;
  if (const auto hertz = is_frequency ? hertz_per(heading.unit) : std::nullopt) return *hertz;
  if (!heading.unit.empty()) return model::unit_factor(heading.unit, dimension);
  const bool is_circular = has_word(title_words(heading.title), "omega ω circular angular") ||
                           heading.title.starts_with("ω") || heading.title.starts_with("omega");
  if (is_frequency && !is_circular)
    note(table_->line, in_quotes(heading.title) + " has no unit, and is taken as Hz");
  else if (&dimension != &model::dim::number)
    throw InputError(fmt::format("no unit; write the header as \"{} ({})\"", heading.title,
                                 is_circular ? "rad/s" : dimension.unit));
  return 1;
}

std::optional<double> CsvCells::value(int c, const model::Dimension* dimension) {
  const std::string text = cell(c);
  if (is_missing(text)) return std::nullopt;
  const CsvColumn& heading = table_->columns[c];
  try {
    const model::DecimalMark mark = mark_for(heading, text, dimension == nullptr);
    if (dimension == nullptr) return within_range(model::parse_number(text, mark));
    if (text.back() < '0' || text.back() > '9')
      return within_range(model::parse_quantity(text, *dimension, mark));
    const double number = model::parse_number(text, mark);
    return within_range(number * factor_of(heading, *dimension));
  } catch (const InputError& error) {
    throw InputError(in_quotes(heading.title) + ": " + error.what());
  }
}

}  // namespace floorfem::validation
