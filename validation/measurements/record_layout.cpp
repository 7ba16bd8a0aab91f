// Tells a time record from other tables, and reads the lines above its figures.
#include "validation/measurements/record_layout.hpp"

#include <algorithm>
#include <cmath>
#include <span>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "base/text.hpp"
#include "validation/measurements/record_cells.hpp"
#include "validation/measurements/sampling.hpp"
#include "validation/measurements/unit_labels.hpp"

namespace floorfem::validation {
namespace {

using Lines = std::span<const std::string_view>;
using Cells = std::vector<std::string_view>;

Cells cells_of(std::string_view line, char separator) {
  Cells cells;
  split_cells(line, separator, cells);
  return cells;
}

/// "Sample rate: 256 Hz", "# fs = 1000", "Sampling interval (ms);2", "Delta_X 0.000605".
std::optional<double> stated_rate(std::string_view line) {
  const size_t figure = line.find_first_of("0123456789");
  if (figure == std::string_view::npos) return std::nullopt;
  const std::vector<std::string> before = title_words(line.substr(0, figure));
  const bool of_samples = has_word(before, "sample sampling samples scan abtast");
  const bool is_rate = has_word(before, "fs rate samplerate samplingrate odr samplingsfrekvens") ||
                       (of_samples && has_word(before, "frequency freq"));
  const bool is_step =
      has_word(before, "dt timestep") || line.starts_with("Delta_X") ||
      (has_word(before, "interval period step") && (of_samples || has_word(before, "time")));
  if ((!is_rate && !is_step) || has_word(before, "baud bit")) return std::nullopt;
  std::string_view number = line.substr(figure - (figure > 0 && line[figure - 1] == '.' ? 1 : 0));
  number = number.substr(0, number.find_first_not_of("0123456789.,eE+-"));
  while (!number.empty() && !cell_number(number)) number.remove_suffix(1);
  std::optional<double> value = cell_number(number);
  if (!value || *value < 1e-9) return std::nullopt;
  std::vector<std::string> units = title_words(line.substr(number.end() - line.begin()));
  units.resize(1);
  units.push_back(before.back());
  double factor = 1;
  for (const std::string& unit : units)
    if (const auto known = is_rate ? hertz_per(unit) : seconds_per(unit)) factor = *known;
  return is_rate ? *value * factor : 1 / (*value * factor);
}

char separator_of(std::string_view line, std::string_view header) {
  for (const char separator : {'\t', ';', '|'})
    if (line.find(separator) != std::string_view::npos) return separator;
  const Cells spaced = cells_of(line, ' ');
  const bool all_numbers = std::ranges::all_of(spaced, [](std::string_view cell) {
    return !cell.ends_with(',') && (cell_number(cell) || (cell.size() < 16 && cell_clock(cell)));
  });
  // One comma is a decimal mark, unless the header has one too.
  if (all_numbers && (spaced.size() > 1 || header.find(',') == std::string_view::npos)) return ' ';
  return ',';
}

/// Under a header with spaces, "(s)" belongs to the word before it.
std::vector<std::string> titles_in(std::string_view line, char separator, size_t columns) {
  line.remove_prefix(std::min(line.find_first_not_of("#% "), line.size()));
  if (separator == ' ' && columns == 1) return {std::string(cells_of(line, '\n')[0])};
  std::vector<std::string> titles;
  const bool has_wide_gaps = line.find("  ") != std::string_view::npos;
  const Cells cells = cells_of(line, separator);
  for (int i = 0; i < count(cells); ++i) {
    const bool joins =
        separator == ' ' && i > 0 && cells.size() > columns &&
        (has_wide_gaps ? cells[i].data() - cells[i - 1].end() == 1
                       : cells[i].find_first_of("([") == 0 && cells[0][0] != cells[i][0]);
    if (joins)
      titles.back() += " " + std::string(cells[i]);
    else
      titles.emplace_back(cells[i]);
  }
  return titles;
}

bool is_known_unit(std::string_view text) {
  return parse_signal_unit(text) || seconds_per(text) || hertz_per(text);
}

/// "Acceleration z (m/s^2)", "az [g]", "t / ms", "time_s".
void read_record_title(std::string_view title, RecordColumn& column) {
  column.name = title;
  const size_t open = title.find_first_of("(["), last = title.find_last_of("([");
  if (open != std::string_view::npos && (title.ends_with(')') || title.ends_with(']'))) {
    const size_t at = is_known_unit(title.substr(open)) ? open : last;
    column.name = trim(title.substr(0, at));
    column.unit = trim(title.substr(at + 1, title.size() - at - 2));
    return;
  }
  for (size_t at = 1; at + 1 < title.size(); ++at) {
    const std::string_view rest = trim(title.substr(at + 1));
    if (std::string_view(" _,/").find(title[at]) == std::string_view::npos || rest.empty() ||
        rest[0] == '/' || !is_known_unit(rest))
      continue;
    column.name = trim(title.substr(0, at));
    if (column.name.ends_with(" in")) column.name.resize(column.name.size() - 3);
    column.unit = rest;
    return;
  }
}

std::string without_brackets(std::string_view unit) {
  const bool closed = unit.size() > 1 && unit.find_first_of("([") == 0 &&
                      unit.find_first_of(")]") == unit.size() - 1;
  return std::string(closed ? unit.substr(1, unit.size() - 2) : unit);
}

/// Every column, with `cell` = -1 where it holds mostly text or nothing.
std::vector<RecordColumn> columns_in(Lines rows, char separator) {
  std::vector<RecordColumn> columns;
  std::vector<int> numbers;
  std::vector<double> last;
  for (const std::string_view row : rows) {
    const Cells cells = cells_of(row, separator);
    columns.resize(std::max(columns.size(), cells.size()));
    numbers.resize(columns.size());
    last.resize(columns.size());
    for (int c = 0; c < count(cells); ++c) {
      RecordColumn& column = columns[c];
      std::optional<double> value = cell_number(cells[c]);
      if (!value && (value = cell_clock(cells[c]))) column.is_clock = true;
      if (!value) continue;
      if (numbers[c]++ == 0) column.first = last[c] = *value;
      column.mean += (*value - column.mean) / numbers[c];
      column.whole &= *value == std::floor(*value);
      column.rising &= *value >= last[c];
      last[c] = *value;
    }
  }
  for (int c = 0; c < count(columns); ++c) {
    columns[c].cell = 2 * numbers[c] > count(rows) ? c : -1;
    columns[c].rising &= last[c] > columns[c].first;
  }
  return columns;
}

/// The last line above the figures names the columns, or gives the units under their names.
void name_columns(Lines above, char separator, std::vector<RecordColumn>& columns) {
  if (above.empty() || stated_rate(above.back())) return;
  std::vector<std::string> titles = titles_in(above.back(), separator, columns.size()), units;
  const auto is_unit = [](const std::string& text) {
    return is_known_unit(without_brackets(text));
  };
  if (above.size() > 1 && 2 * std::ranges::count_if(titles, is_unit) >= count(titles)) {
    units = std::move(titles);
    titles = titles_in(above[above.size() - 2], separator, columns.size());
  }
  for (int c = 0; c < count(columns); ++c) {
    if (c < count(titles)) read_record_title(titles[c], columns[c]);
    if (c < count(units) && !units[c].empty()) columns[c].unit = without_brackets(units[c]);
  }
}

/// False if its abscissa is not time.
bool read_labview_header(Lines above, std::vector<RecordColumn>& columns, RecordLayout& layout) {
  double clock = 0;
  for (RecordColumn& column : columns) {
    if (column.name != "X_Value" && !column.unit.empty()) column.name += " (" + column.unit + ")";
    column.unit = column.name == "X_Value" ? "s" : "";
  }
  for (const std::string_view line : above) {
    Cells cells = cells_of(line, layout.separator);
    std::erase(cells, "");
    if (cells.size() < 2) continue;
    if (const auto start = segment_start(cells, clock)) layout.segment_start = start;
    if (cells[0] == "X_Dimension" && cells[1] != "Time") return false;
    if (cells[0] == "Delta_X" && layout.rate && cells[1].find_first_of("eE") == std::string::npos)
      layout.rate_rounding = 0.5 * std::pow(10.0, 2 - count(cells[1])) * *layout.rate;
    if (cells[0] != "Y_Unit_Label") continue;
    int label = 1;
    for (RecordColumn& column : columns)
      if (column.name != "X_Value" && label < count(cells)) column.unit = cells[label++];
  }
  return true;
}

/// 0 for a column that is not one of time.
int rank_as_time(const RecordColumn& column) {
  const std::vector<std::string> words = title_words(column.name);
  if (column.cell < 0 || parse_signal_unit(column.unit)) return 0;
  if (seconds_per(column.unit) || has_word(words, "seconds secs millis micros")) return 3;
  if (has_word(words, "time t tid zeit temps timestamp") && column.rising) return 2;
  return column.is_clock ? 1 : 0;
}

/// Readings of modes or of a static test, which may have a column of times too.
bool is_table_of_readings(const std::vector<RecordColumn>& columns, const TestSetup& setup) {
  bool load = false, length = false;
  for (const RecordColumn& column : columns) {
    const std::vector<std::string> words = title_words(column.name);
    const Signal signal = parse_signal_unit(column.unit).value_or(SignalUnit{}).signal;
    if ((hertz_per(column.unit) && column.cell == 0) ||
        has_word(words, "frequency freq mode case") ||
        (signal == Signal::unknown && words.size() == 1 &&
         has_word(words, "gauge gage probe point node givare")))
      return true;
    load |= signal == Signal::force;
    length |= signal == Signal::displacement;
  }
  return load && length && !setup.modes_alone;
}

}  // namespace

std::vector<std::string> title_words(std::string_view title) {
  std::string lower = lowercase(title);
  std::ranges::replace_if(
      lower, [](unsigned char c) { return c < 0x80 && std::isalnum(c) == 0; }, ' ');
  std::vector<std::string> words;
  for (const std::string_view word : split(lower, ' '))
    if (!word.empty()) words.emplace_back(word);
  return words;
}

bool has_word(const std::vector<std::string>& words, std::string_view wanted) {
  const Cells list = split(wanted, ' ');
  return std::ranges::find_first_of(words, list) != words.end();
}

std::optional<double> segment_start(const std::vector<std::string_view>& cells, double& clock) {
  if (cells.size() < 2) return std::nullopt;
  if (cells[0] == "Time") clock = cell_clock(cells[1]).value_or(0);
  if (cells[0] != "X0") return std::nullopt;
  return clock + cell_number(cells[1]).value_or(0);
}

std::optional<RecordLayout> find_record_layout(std::string_view head, const TestSetup& setup) {
  constexpr int run = 6, most_rows = 400;
  Cells lines, above;
  RecordLayout layout;
  int number = 0;
  for (const std::string_view line : split(head, '\n')) {
    ++number;
    if (line.find_first_not_of(" \t,;\r") == std::string_view::npos) continue;
    if (starts_with_figure(line)) {
      if (lines.empty()) layout.first_line = number;
      lines.push_back(line);
    } else if (count(lines) < run &&
               (lines.empty() || !is_damaged_row(line) || stated_rate(line))) {
      above.insert(above.end(), lines.begin(), lines.end());
      above.push_back(line);
      lines.clear();
    }
    if (count(lines) == most_rows) break;
  }
  if (count(lines) < run) return std::nullopt;
  while (!above.empty() && is_damaged_row(above.back()) && !stated_rate(above.back()))
    above.pop_back();
  for (const std::string_view line : above)
    if (const auto rate = stated_rate(line)) layout.rate = rate;
  layout.separator =
      separator_of(lines[1], above.empty() || stated_rate(above.back()) ? "" : above.back());
  layout.bytes_per_line = static_cast<size_t>(lines.back().end() - lines[0].begin()) / lines.size();

  std::vector<RecordColumn> columns = columns_in(lines, layout.separator);
  name_columns(above, layout.separator, columns);
  const bool is_labview = head.starts_with("LabVIEW Measurement");
  if (is_labview ? !read_labview_header(above, columns, layout)
                 : is_table_of_readings(columns, setup))
    return std::nullopt;

  const RecordColumn& best = *std::ranges::max_element(columns, {}, rank_as_time);
  const bool is_long = lines.size() >= fewest_samples;
  const bool is_bare = std::ranges::all_of(columns, &std::string::empty, &RecordColumn::name);
  if (rank_as_time(best) > 0)
    layout.time = best;
  else if (is_bare && is_long && columns.size() > 1 && columns[0].rising && !columns[0].whole)
    layout.time = columns[0];
  bool has_motion = false;
  for (RecordColumn& column : columns) {
    const bool counts = column.rising && column.whole;
    if (column.cell < 0 || counts || rank_as_time(column) > 0 ||
        (layout.time && column.cell == layout.time->cell))
      continue;
    has_motion |=
        parse_signal_unit(column.unit).value_or(SignalUnit{}).signal == Signal::acceleration;
    if (column.name.empty()) column.name = fmt::format("channel {}", layout.signals.size() + 1);
    layout.signals.push_back(std::move(column));
  }
  const bool is_timed =
      layout.time || layout.rate || (is_long && (setup.rate || has_motion || is_bare));
  return is_timed && !layout.signals.empty() ? std::optional(layout) : std::nullopt;
}

}  // namespace floorfem::validation
