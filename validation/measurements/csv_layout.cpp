// Finds the separator, the header and the meaning of the columns.
#include "validation/measurements/csv_layout.hpp"

#include <algorithm>
#include <map>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "base/text.hpp"
#include "model/units/units.hpp"
#include "validation/measurements/unit_labels.hpp"

namespace floorfem::validation {
namespace {

/// A spreadsheet's no-break and zero-width spaces count as spaces.
std::string tidy_cell(std::string cell) {
  for (const std::string_view space : {"\u00a0", "\u202f", "\u200b", "\ufeff"})
    for (size_t at = 0; (at = cell.find(space, at)) != std::string::npos;)
      cell.replace(at, space.size(), space.size(), ' ');
  cell.erase(
      std::unique(cell.begin(), cell.end(), [](char a, char b) { return a == ' ' && b == a; }),
      cell.end());
  return std::string(trim(cell));
}

/// The cell that starts at `at`, which moves to the separator or line end after it. A quotation
/// mark that is never closed is an ordinary letter.
std::string take_cell(std::string_view text, char separator, size_t& at) {
  std::string cell;
  const size_t first = text.find_first_not_of(' ', at);
  if (first != std::string_view::npos && text[first] == '"') {
    std::string quoted;
    for (size_t i = first + 1; i < text.size(); ++i) {
      if (text[i] == '"' && text.substr(++i, 1) != "\"") {
        cell = std::move(quoted);
        at = i;
        break;
      }
      quoted += text[i];
    }
  }
  for (; at < text.size() && text[at] != separator && text[at] != '\n'; ++at) cell += text[at];
  return tidy_cell(std::move(cell));
}

std::vector<CsvRow> split_csv_rows(std::string_view text, char separator) {
  std::vector<CsvRow> rows;
  int line = 1;
  for (size_t at = 0; at < text.size();) {
    CsvRow row{.line = line};
    const size_t start = at;
    do {
      row.cells.push_back(take_cell(text, separator, at));
    } while (at < text.size() && text[at++] == separator);
    line += static_cast<int>(std::count(text.begin() + start, text.begin() + at, '\n'));
    while (!row.cells.empty() && row.cells.back().empty()) row.cells.pop_back();
    if (!row.cells.empty()) rows.push_back(std::move(row));
  }
  return rows;
}

/// Lower case, letters and digits only, with ä and ö as a and o.
std::string header_key(std::string_view title) {
  std::string key;
  const std::string lower = lowercase(title);
  for (size_t i = 0; i < lower.size(); ++i) {
    const std::string_view pair = std::string_view(lower).substr(i, 2);
    if (pair == "ä" || pair == "Ä" || pair == "ö" || pair == "Ö") {
      key += pair == "ä" || pair == "Ä" ? 'a' : 'o';
      ++i;
    } else if (std::string_view(" _-.#:\n").find(lower[i]) == std::string_view::npos) {
      key += lower[i];
    }
  }
  return key;
}

/// The key without one of the words that do not change what a column holds, if it has any.
bool drop_qualifier(std::string& key) {
  for (const std::string_view word :
       split("measured meas experimental exp test id no nr number name coordinate coord "
             "position pos",
             ' '))
    if (key.size() > word.size() && key.ends_with(word)) {
      key.erase(key.size() - word.size());
      return true;
    }
  for (const std::string_view word :
       split("measured experimental exp test natural nat eigen egen resonance resonant damped "
             "modal vertical position pos uppmatt circular angular",
             ' '))
    if (key.size() > word.size() && key.starts_with(word)) {
      key.erase(0, word.size());
      return true;
    }
  return false;
}

CsvColumn column_named(std::string_view name) {
  static const std::map<std::string, Role, std::less<>> roles = [] {
    std::map<std::string, Role, std::less<>> all;
    for (const auto& [role, words] : std::initializer_list<std::pair<Role, std::string_view>>{
             {Role::mode, "mode mod"},
             {Role::model_mode, "modelmode"},
             {Role::frequency, "frequency frequencies freq f fn frekvens omega ω"},
             {Role::period, "period periods"},
             {Role::specimen, "specimen prov provkropp"},
             {Role::damping, "damping dampingratio damp zeta ζ ξ dampning"},
             {Role::uncertainty,
              "uncertainty standarddeviation std stddev sd stdfrequency osakerhet"},
             {Role::point, "point gauge gage probe node sensor lvdt name givare punkt matpunkt"},
             {Role::test, "test run series forsok"},
             {Role::number, "no nr number"},
             {Role::x, "x"},
             {Role::y, "y"},
             {Role::load_case, "case loadcase lastfall"},
             {Role::deflection, "deflection displacement w δ nedbojning"},
             {Role::load, "load force last"},
             {Role::slip, "slip"},
             {Role::shape, "shape modeshape modform"},
             {Role::real, "real re realpart"},
             {Role::imaginary, "imaginary imag im imaginarypart"},
             {Role::magnitude,
              "magnitude amplitude mag amplitud |h| frf accelerance mobility receptance"},
             {Role::phase, "phase fas"}})
      for (const std::string_view word : split(words, ' ')) all.emplace(word, role);
    return all;
  }();
  std::string key = header_key(name);
  do {
    if (const auto found = roles.find(key); found != roles.end()) return {.role = found->second};
  } while (drop_qualifier(key));

  const size_t digits = key.find_last_not_of("0123456789") + 1;
  const auto stem = roles.find(key.substr(0, digits));
  if (stem == roles.end()) return {};
  const std::string mode = key.substr(std::min(key.find_first_not_of('0', digits), key.size() - 1));
  if (stem->second == Role::frequency) return {.role = Role::frequency_of_mode, .mode = mode};
  if (stem->second == Role::damping) return {.role = Role::damping_of_mode, .mode = mode};
  if (stem->second != Role::mode && stem->second != Role::shape) return {};
  return {.role = Role::shape_of_mode, .mode = mode};
}

/// Headers come in any letter case, which the units that measurements use can bear.
std::string tidy_unit(std::string_view text) {
  text = trim(text);
  if (text.size() > 1 &&
      ((text.front() == '[' && text.back() == ']') || (text.front() == '(' && text.back() == ')')))
    text = trim(text.substr(1, text.size() - 2));
  std::string unit = lowercase(text);
  if (unit == "hz") return "Hz";
  if (unit == "khz") return "kHz";
  if (unit == "kn") return "kN";
  if (unit == "n") return "N";
  if (unit == "-") return "";
  if (unit == "percent" || unit == "pct") return "%";
  if (unit.ends_with("/n") || unit.ends_with("/kn")) unit.back() = 'N';
  return unit;
}

bool is_unit(const std::string& text) {
  if (text.find_first_of(",;\t|") != std::string::npos) return false;
  if (text.find('/') != std::string::npos || text.starts_with("db") || hertz_per(text)) return true;
  try {
    model::parse_unit(text);
    return true;
  } catch (const InputError&) {
    return false;
  }
}

/// "(Hz)", but not "(Hz),remark (text)", which a wrong separator has left in one piece.
bool is_one_bracket(std::string_view text) {
  const size_t close = text.find_first_of(")]");
  return (text.ends_with(')') || text.ends_with(']')) &&
         text.find_first_of(",;\t|", close) == std::string_view::npos;
}

/// "Frequency (Hz)", "f [Hz]", "frequency, Hz", "f / Hz", "frequency_hz", "Deflection in mm".
CsvColumn read_column_title(const std::string& title) {
  constexpr size_t longest_title = 60;
  CsvColumn column;
  if (!title.empty() && title.size() <= longest_title && (title[0] < '0' || title[0] > '9')) {
    column = column_named(title);
    for (size_t at = 1; at < title.size() && column.role == Role::unknown; ++at) {
      const bool bracket = title[at] == '(' || title[at] == '[';
      if (!bracket && std::string_view(" _,/\n").find(title[at]) == std::string_view::npos)
        continue;
      CsvColumn named = column_named(title.substr(0, at));
      if (named.role == Role::unknown) continue;
      std::string_view rest = trim(std::string_view(title).substr(bracket ? at : at + 1));
      if (lowercase(rest).starts_with("in ")) rest.remove_prefix(3);
      if (rest.starts_with('/')) rest.remove_prefix(1);
      named.unit = tidy_unit(rest);
      if (bracket ? is_one_bracket(rest) : is_unit(named.unit)) column = named;
    }
  }
  if (title.starts_with("T ") && seconds_per(tidy_unit(title.substr(2))))
    column = {.role = Role::period, .unit = tidy_unit(title.substr(2))};
  column.title = title;
  return column;
}

/// What some columns hold shows only beside the others.
void settle_roles(CsvTable& table) {
  const auto has = [&](Role role) { return column_of(table, role) >= 0; };
  Role before = Role::unknown;
  for (CsvColumn& column : table.columns) {
    const Role written = column.role;
    const bool is_scatter_of_damping = written == Role::uncertainty && before == Role::damping &&
                                       !header_key(column.title).starts_with("uncertainty") &&
                                       !column.unit.ends_with("Hz");
    if (written == Role::number) {
      const Role counted = has(Role::frequency) ? Role::mode : Role::point;
      const bool counts_lines = has(Role::real) || has(Role::magnitude);
      column.role = has(counted) || counts_lines ? Role::unknown : counted;
    } else if (written == Role::deflection && column.unit.starts_with("rad/s")) {
      column.role = Role::frequency;  // w for omega
    } else if (written == Role::shape_of_mode && hertz_per(column.unit)) {
      column.role = Role::frequency_of_mode;
    } else if ((written == Role::period && has(Role::frequency)) || is_scatter_of_damping) {
      column.role = Role::unknown;
    } else if (written == Role::deflection && has(Role::mode) && !has(Role::shape)) {
      column.role = Role::shape;
    }
    before = written;
  }
  // These two make a curve of the deflections, and mean nothing beside anything else.
  const int load = column_of(table, Role::load);
  const bool is_curve =
      has(Role::deflection) && load >= 0 && table.columns[load].unit.ends_with('N');
  for (CsvColumn& column : table.columns)
    if (!is_curve && (column.role == Role::load || column.role == Role::slip))
      column.role = Role::unknown;
}

/// A lone "f1" is the name of a row.
bool is_row_of_modes(const CsvTable& table) {
  int evidence = 0;
  for (const CsvColumn& column : table.columns)
    if (column.role == Role::frequency_of_mode) evidence += column.unit.empty() ? 1 : 2;
  return evidence > 1;
}

CsvTable read_csv_header(const CsvRow& row) {
  CsvTable table{.line = row.line};
  for (const std::string& cell : row.cells) table.columns.push_back(read_column_title(cell));
  settle_roles(table);
  const auto has = [&](Role role) { return column_of(table, role) >= 0; };
  const bool placed = has(Role::point) || (has(Role::x) && has(Role::y));
  const bool valued = has(Role::real) || has(Role::magnitude);
  if (placed && (has(Role::shape_of_mode) || (has(Role::mode) && (has(Role::shape) || valued))))
    table.kind = CsvKind::shapes;
  else if (has(Role::deflection) && (placed || has(Role::load) || !has(Role::frequency)))
    table.kind = CsvKind::deflections;
  else if (has(Role::frequency) || has(Role::period))
    table.kind = CsvKind::modes;
  else if (has(Role::point) && has(Role::x) && has(Role::y))
    table.kind = CsvKind::points;
  else if (is_row_of_modes(table))
    table.kind = CsvKind::specimens;
  for (CsvColumn& column : table.columns) {
    const bool of_mode =
        column.role == Role::frequency_of_mode || column.role == Role::damping_of_mode;
    if (of_mode && table.kind != CsvKind::specimens) column.role = Role::unknown;
  }
  return table;
}

int known_columns(const CsvTable& table) {
  if (table.kind == CsvKind::none) return 0;
  return static_cast<int>(
      std::count_if(table.columns.begin(), table.columns.end(),
                    [](const CsvColumn& c) { return c.role != Role::unknown; }));
}

/// Takes a row such as ",Hz,%" under the header as the columns' units.
bool take_unit_row(const CsvRow& row, CsvTable& table) {
  if (!table.rows.empty() || row.cells.size() > table.columns.size()) return false;
  for (int c = 0; c < count(row.cells); ++c) {
    const std::string unit = tidy_unit(row.cells[c]);
    if (unit.empty() || unit == table.columns[c].unit) continue;
    if (unit.find_first_of("0123456789") == 0 || !table.columns[c].unit.empty() ||
        table.columns[c].role == Role::point || !is_unit(unit))
      return false;
  }
  for (int c = 0; c < count(row.cells); ++c)
    if (table.columns[c].unit.empty()) table.columns[c].unit = tidy_unit(row.cells[c]);
  return true;
}

/// "# note", or the dashes under a Markdown or text table's header.
bool is_comment_or_rule(const CsvRow& row) {
  const auto is_rule = [](const std::string& cell) {
    return cell.empty() || (cell.size() > 2 && cell.find_first_not_of("-=:") == std::string::npos);
  };
  return row.cells[0] == "#" || row.cells[0].starts_with("# ") ||
         std::ranges::all_of(row.cells, is_rule);
}

bool holds_figures(const CsvRow& row) {
  return row.cells.size() > 1 && !row.cells[0].starts_with('#') &&
         row.cells.back().find_first_not_of("0123456789+-.,") == std::string::npos;
}

/// The number of known columns in the best header of the rows.
int header_score(const std::vector<CsvRow>& rows) {
  int best = 0;
  for (const CsvRow& row : rows) best = std::max(best, known_columns(read_csv_header(row)));
  return best;
}

/// The cells of the fullest row without figures, or else of the first.
std::string columns_found(std::string_view text) {
  constexpr size_t most = 12;
  std::vector<std::string> found;
  for (const char separator : {'\t', ';', '|', ','})
    for (const CsvRow& row : split_csv_rows(text, separator))
      if (row.cells.size() > found.size() &&
          (row.line == 1 || row.cells.back().find_first_of("0123456789+-.") != 0))
        found = row.cells;
  if (found.empty()) return "it is empty";
  if (found.size() > most) found.resize(most);
  for (std::string& cell : found) cell = in_quotes(cell);
  return "its columns are " + word_list(found, "and");
}

}  // namespace

int column_of(const CsvTable& table, Role role) {
  for (int c = 0; c < count(table.columns); ++c)
    if (table.columns[c].role == role) return c;
  return -1;
}

CsvLayout find_csv_tables(std::string_view text, const std::string& source) {
  // The separator is the one that shows the fullest header. The comma is tried last, so that a
  // single column of decimal commas stays whole.
  constexpr size_t sample_bytes = 1 << 16;
  CsvLayout layout;
  int best = 0;
  for (const char separator : {'\t', ';', '|', ','}) {
    const int score = header_score(split_csv_rows(text.substr(0, sample_bytes), separator));
    if (score > best) layout.separator = separator;
    best = std::max(best, score);
  }
  if (best == 0)
    throw InputError(fmt::format(
        "{}: found no header row that is known; {}. Name the columns, separated by commas, "
        "semicolons or tabs: "
        "\"mode, frequency (Hz)\", \"gauge, deflection (mm)\", \"point, x (m), y (m), mode 1\", "
        "\"frequency (Hz), real (m/N), imaginary (m/N)\" or \"time (s), acceleration (g)\". Below "
        "it, give each mode, gauge, "
        "point or sample a row of its own",
        source, columns_found(text.substr(0, sample_bytes))));

  for (CsvRow& row : split_csv_rows(text, layout.separator)) {
    CsvTable header = read_csv_header(row);
    // Beside a fuller header, a lone word such as "Frequencies" is a title.
    if (known_columns(header) > 1 || (known_columns(header) == 1 && best == 1)) {
      layout.tables.push_back(std::move(header));
    } else if (!layout.tables.empty()) {
      if (!is_comment_or_rule(row) && !take_unit_row(row, layout.tables.back()))
        layout.tables.back().rows.push_back(std::move(row));
    } else if (layout.unread_line == 0 && holds_figures(row)) {
      layout.unread_line = row.line;
    }
  }
  return layout;
}

}  // namespace floorfem::validation
