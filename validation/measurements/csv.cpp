// Measurements from the tables of a spreadsheet.
#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "base/text.hpp"
#include "model/limits.hpp"
#include "model/units/units.hpp"
#include "validation/measurements/csv_layout.hpp"
#include "validation/measurements/formats.hpp"

namespace floorfem::validation {
namespace {

namespace dim = model::dim;
using model::DecimalMark;

/// In SI units, a measured value below this is zero.
constexpr double negligible = 1e-12;

bool holds_numbers(Role role) {
  return role != Role::unknown && role != Role::mode && role != Role::point &&
         role != Role::load_case && role != Role::test;
}

/// A spreadsheet's "Mean" or "Std. dev." under the readings.
bool is_summary(const std::string& name) {
  static const std::set<std::string, std::less<>> words{
      "mean",    "average", "avg",   "max", "maximum", "min",
      "minimum", "std",     "stdev", "sd",  "medel",   "medelvärde"};
  const std::string lower = lowercase(name);
  return words.contains(lower) || lower == "mean value" || lower.starts_with("std.") ||
         lower == "standard deviation";
}

/// What the file's own numbers show. "9,225" and "1.500" show nothing.
struct MarkEvidence {
  bool comma = false, point = false, any_point = false;
};

MarkEvidence mark_evidence(const CsvLayout& layout) {
  MarkEvidence seen;
  for (const CsvTable& table : layout.tables) {
    for (const CsvRow& row : table.rows) {
      for (int c = 0; c < std::min(count(row.cells), count(table.columns)); ++c) {
        const std::string& cell = row.cells[c];
        const size_t mark = cell.find_last_of(".,");
        if (!holds_numbers(table.columns[c].role) || mark == std::string::npos) continue;
        const size_t end = std::min(cell.find_first_not_of("0123456789", mark + 1), cell.size());
        if (end == mark + 1) continue;
        const bool may_group = end - mark == 4 && !cell.starts_with('0') && !cell.starts_with("-0");
        seen.any_point |= cell[mark] == '.';
        if (!may_group) (cell[mark] == ',' ? seen.comma : seen.point) = true;
      }
    }
  }
  return seen;
}

/// Reads the rows of one file, and keeps every fault.
class CsvReader {
 public:
  CsvReader(const CsvLayout& layout, const std::string& source)
      : source_(source), separator_(layout.separator), seen_(mark_evidence(layout)) {
    if (layout.unread_line > 0)
      note(layout.unread_line, "the figures above the first known header are not read");
  }

  void read(const CsvTable& table) {
    table_ = &table;
    if (table.rows.empty() || !attempt(table.line, [&] { begin_table(); })) return;
    for (const CsvRow& row : table.rows) {
      row_ = &row;
      attempt(row.line, [&] { read_row(); });
    }
    if (table.kind == CsvKind::response && faults_.empty())
      if (const std::string fault = response_fault(result_.responses.back()); !fault.empty())
        faults_.push_back(fmt::format("{}:{}: {}", source_, table.line, fault));
  }

  Measurements finish() {
    if (faults_.empty()) return std::move(result_);
    std::string message = faults_[0];
    for (int i = 1; i < count(faults_); ++i) message += "\n" + faults_[i];
    throw InputError(message);
  }

 private:
  template <class Step>
  bool attempt(int line, Step step) {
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

  void note(int line, const std::string& words) {
    constexpr int most_notes = 20;
    const std::string text = fmt::format("{}:{}: {}", source_, line, words);
    auto& notes = result_.notes;
    if (count(notes) < most_notes && std::find(notes.begin(), notes.end(), text) == notes.end())
      notes.push_back(text);
  }

  int column(Role role) const { return column_of(*table_, role); }

  std::string cell(int c) const { return c >= 0 && c < count(row_->cells) ? row_->cells[c] : ""; }

  DecimalMark mark_for(const CsvColumn& heading, const std::string& text) {
    if (seen_.comma) return seen_.point ? DecimalMark::either : DecimalMark::comma;
    if (seen_.any_point) return DecimalMark::either;
    if (separator_ == ';') return DecimalMark::comma;
    // No floor's frequency or deflection runs into thousands, but in small units.
    if (heading.role == Role::x || heading.role == Role::y || heading.unit == "µm" ||
        heading.unit == "um" || table_->kind == CsvKind::response)
      return DecimalMark::either;
    if (text.find(',') != std::string::npos) note(table_->line, "commas are read as decimal marks");
    return DecimalMark::comma;
  }

  /// In SI units, by the cell's own unit or else the column's. A null dimension takes the bare
  /// number. Nothing for a cell left blank.
  std::optional<double> value(int c, const model::Dimension* dimension) {
    const std::string text = cell(c), lower = lowercase(text);
    if (text.empty() || lower == "-" || lower == "–" || lower == "n/a" || lower == "na" ||
        lower == "#n/a")
      return std::nullopt;
    const CsvColumn& heading = table_->columns[c];
    try {
      const DecimalMark mark = mark_for(heading, text);
      if (dimension == nullptr) return in_range(model::parse_number(text, mark));
      const char last = text.back();
      if (last < '0' || last > '9') return in_range(model::parse_quantity(text, *dimension, mark));
      const double number = model::parse_number(text, mark);
      if (!heading.unit.empty())
        return in_range(number * model::unit_factor(heading.unit, *dimension));
      if (dimension == &dim::frequency)
        note(table_->line, in_quotes(heading.title) + " has no unit, and is taken as Hz");
      else if (dimension != &dim::number)
        throw InputError(fmt::format("no unit; write the header as \"{} ({})\"", heading.title,
                                     dimension->unit));
      return in_range(number);
    } catch (const InputError& error) {
      throw InputError(in_quotes(heading.title) + ": " + error.what());
    }
  }

  /// Ratios and squares of what passes stay finite.
  static double in_range(double number) {
    constexpr double largest = 1e30;
    if (std::abs(number) > largest) throw InputError("the number is too large");
    return number;
  }

  std::optional<double> positive(Role role, const model::Dimension& dimension) {
    const auto number = value(column(role), &dimension);
    if (number && *number < negligible)
      throw InputError(in_quotes(table_->columns[column(role)].title) + ": must be above zero");
    return number;
  }

  /// A standard deviation, which may be given in per cent of the value.
  std::optional<double> uncertainty(double of, const model::Dimension& dimension) {
    const int c = column(Role::uncertainty);
    if (c < 0) return std::nullopt;
    if (table_->columns[c].unit != "%" && !cell(c).ends_with('%'))
      return positive(Role::uncertainty, dimension);
    const auto share = positive(Role::uncertainty, dim::number);
    return share && std::abs(of) >= negligible ? std::optional(*share * std::abs(of))
                                               : std::nullopt;
  }

  void begin_table() {
    std::set<std::pair<Role, std::string>> roles;
    for (const CsvColumn& heading : table_->columns) {
      if (heading.role == Role::unknown || heading.role == Role::test) {
        if (!heading.title.empty())
          note(table_->line, "the column " + in_quotes(heading.title) + " is not used");
      } else if (!roles.emplace(heading.role, heading.mode).second) {
        throw InputError(in_quotes(heading.title) + " repeats an earlier column; keep one of them");
      }
    }
    const auto has = [&](Role role) { return column(role) >= 0; };
    if (has(Role::x) != has(Role::y) && !has(Role::point))
      throw InputError("a place needs both an x and a y column");
    if (table_->kind == CsvKind::deflections && !has(Role::point) && !has(Role::x) &&
        !has(Role::load))
      throw InputError("deflections need a column \"gauge\" that names probes, or \"x\" and \"y\"");
    if (table_->kind == CsvKind::response) begin_response();
    if (table_->kind == CsvKind::modes && !has(Role::mode)) refuse_several_tests();
    case_above_.clear();
  }

  /// Modes without numbers would run together into one list.
  void refuse_several_tests() {
    std::set<std::string> tests;
    for (const Role role : {Role::test, Role::load_case}) {
      tests.clear();
      for (const CsvRow& row : table_->rows)
        if (const int c = column(role);
            c >= 0 && c < count(row.cells) && row.cells.size() > 1 && !row.cells[c].empty())
          tests.insert(row.cells[c]);
      if (tests.size() > 1) break;
    }
    if (std::exchange(has_unnumbered_modes_, true) || tests.size() > 1)
      throw InputError(
          "the frequencies seem to be of several tests; give one test at a time, or number the "
          "modes in a column \"mode\"");
  }

  void begin_response() {
    const bool complex = column(Role::real) >= 0;
    if (complex && column(Role::imaginary) < 0)
      throw InputError("the column \"real\" needs a column \"imaginary\" beside it");
    const CsvColumn& heading = table_->columns[column(complex ? Role::real : Role::magnitude)];
    const auto unit = parse_response_unit(heading.unit);
    if (!unit)
      throw InputError(in_quotes(heading.title) +
                       ": give a motion per force as its unit, such as (m/N), (m/s/N), (m/s2/N) or "
                       "(g/N); for a list of modes, add a column \"mode\"");
    if (complex) {
      const std::string& other = table_->columns[column(Role::imaginary)].unit;
      if (!other.empty() && other != heading.unit)
        throw InputError("the real and the imaginary part must have the same unit");
    }
    response_factor_ = unit->factor;
    result_.responses.push_back(
        {.name = source_, .kind = unit->kind, .has_phase = complex || column(Role::phase) >= 0});
  }

  void read_row() {
    const auto& cells = row_->cells;
    const auto filled =
        std::count_if(cells.begin(), cells.end(), [](auto& c) { return !c.empty(); });
    const bool starts_as_number = cells.back().find_first_of("0123456789+-.") == 0;
    if (filled == 1 && !starts_as_number) return note(row_->line, "a row of text is skipped");
    if (cells.size() > table_->columns.size() && separator_ == ',')
      throw InputError(
          "more cells than the header has; with decimal commas, separate by semicolons or tabs");
    const bool of_modes = table_->kind == CsvKind::modes;
    if (is_summary(cell(column(of_modes ? Role::mode : Role::point))) &&
        cell(column(Role::x)).empty())
      return note(row_->line, "a row that sums up the others is skipped");
    switch (table_->kind) {
      case CsvKind::modes:
        return read_mode();
      case CsvKind::shapes:
        return read_shape();
      case CsvKind::deflections:
        return read_deflection();
      case CsvKind::response:
        return read_response_line();
      default:
        read_point();
    }
  }

  /// "Mode 2", "f2", "2nd" and "2.0" are mode 2.
  std::string mode_name() const {
    std::string name = cell(column(Role::mode));
    if (lowercase(name).starts_with("mode") && name.size() > 4) name = trim(name.substr(4));
    const std::string lower = lowercase(name);
    std::string_view digits = lower;
    if (digits.starts_with('f')) digits.remove_prefix(1);
    for (const std::string_view ending : {"st", "nd", "rd", "th"})
      if (digits.ends_with(ending)) digits.remove_suffix(ending.size());
    const auto number = model::try_number(digits);
    return number ? fmt::format("{}", *number) : name;
  }

  MeasuredMode mode_in_row() {
    MeasuredMode mode{.name = mode_name(), .frequency = positive(Role::frequency, dim::frequency)};
    mode.damping = value(column(Role::damping), &dim::number);
    if (mode.damping && (*mode.damping < 0 || *mode.damping >= 0.5))
      throw InputError("damping is a ratio from 0 to 0.5; for per cent, write \"damping (%)\"");
    if (mode.frequency) mode.uncertainty = uncertainty(*mode.frequency, dim::frequency);
    if (const auto place = positive(Role::model_mode, dim::number)) {
      if (*place != std::floor(*place) || *place > model::limits::modes)
        throw InputError(
            fmt::format("\"model mode\" is a whole number from 1 to {}", model::limits::modes));
      mode.model_mode = static_cast<int>(*place);
    }
    return mode;
  }

  void read_mode() {
    MeasuredMode mode = mode_in_row();
    if (!mode.frequency) return note(row_->line, "a row without a frequency is skipped");
    result_.modes.push_back(std::move(mode));
  }

  /// The name of the row's point, which is added if the row says where it is.
  std::string read_point() {
    std::string name = cell(column(Role::point));
    const auto x = value(column(Role::x), &dim::length), y = value(column(Role::y), &dim::length);
    if (x.has_value() != y.has_value()) throw InputError("a place needs both x and y");
    if (name.empty() && !x) throw InputError("the row has neither a name nor a place");
    if (name.empty()) name = fmt::format("({:g}, {:g})", *x, *y);
    if (x) result_.points.push_back({name, {*x, *y}});
    return name;
  }

  std::optional<std::complex<double>> complex_value() {
    if (column(Role::real) >= 0) {
      const auto real = value(column(Role::real), nullptr);
      const auto imaginary = value(column(Role::imaginary), nullptr);
      if (!real || (!imaginary && column(Role::imaginary) >= 0)) return std::nullopt;
      return std::complex(*real, imaginary.value_or(0));
    }
    const int c = column(Role::shape) >= 0 ? column(Role::shape) : column(Role::magnitude);
    const auto size = value(c, nullptr), phase = value(column(Role::phase), &dim::angle);
    if (!size || (!phase && column(Role::phase) >= 0)) return std::nullopt;
    return *size * std::polar(1.0, phase.value_or(0));
  }

  void read_shape() {
    const std::string point = read_point();
    if (column(Role::shape_of_mode) < 0) {
      MeasuredMode mode = mode_in_row();
      if (mode.name.empty()) throw InputError("the row names no mode");
      if (const auto motion = complex_value()) mode.shape.push_back({point, *motion});
      result_.modes.push_back(std::move(mode));
      return;
    }
    for (int c = 0; c < std::min(count(table_->columns), count(row_->cells)); ++c) {
      if (table_->columns[c].role != Role::shape_of_mode) continue;
      if (const auto motion = value(c, nullptr))
        result_.modes.push_back({.name = table_->columns[c].mode,
                                 .frequency = frequency_in_title(table_->columns[c]),
                                 .shape = {{point, *motion}}});
    }
  }

  /// "Mode 1 (9.2 Hz)"
  static std::optional<double> frequency_in_title(const CsvColumn& heading) {
    if (!heading.unit.ends_with("hz")) return std::nullopt;
    const auto hertz = model::try_number(trim(heading.unit.substr(0, heading.unit.size() - 2)));
    return hertz > negligible ? std::optional(in_range(hertz.value_or(0))) : std::nullopt;
  }

  void read_deflection() {
    // A spreadsheet's merged cell has its text in the first row only.
    if (const std::string stated = cell(column(Role::load_case)); !stated.empty())
      case_above_ = stated;
    else if (!case_above_.empty())
      note(table_->line, "a row without a load case takes that of the row above");
    const auto deflection = value(column(Role::deflection), &dim::size);
    if (!deflection) return note(row_->line, "a row without a deflection is skipped");
    const bool placed = column(Role::point) >= 0 || column(Role::x) >= 0;
    const auto load = value(column(Role::load), &dim::force);
    result_.deflections.push_back({case_above_, placed ? read_point() : "largest", *deflection,
                                   uncertainty(*deflection, dim::size),
                                   placed ? Reading::at_gauge : Reading::largest_deflection, load});
    if (const auto slip = value(column(Role::slip), &dim::size))
      result_.deflections.push_back(
          {case_above_, "slip", std::abs(*slip), {}, Reading::largest_slip, load});
  }

  void read_response_line() {
    const auto frequency = value(column(Role::frequency), &dim::frequency);
    const auto motion = complex_value();
    if (!frequency || !motion) return note(row_->line, "a row with an empty cell is skipped");
    MeasuredResponse& response = result_.responses.back();
    if (column(Role::real) < 0 && value(column(Role::magnitude), nullptr) < 0.0)
      throw InputError("a magnitude cannot be negative; decibels are not read");
    response.frequency.push_back(*frequency);
    response.value.push_back(response_factor_ * *motion);
  }

  const std::string& source_;
  char separator_;
  MarkEvidence seen_;
  const CsvTable* table_ = nullptr;
  const CsvRow* row_ = nullptr;
  double response_factor_ = 1;
  std::string case_above_;
  bool has_unnumbered_modes_ = false;
  Measurements result_;
  std::vector<std::string> faults_;
};

}  // namespace

Measurements read_measurement_csv(std::string_view text, const std::string& source) {
  const CsvLayout layout = find_csv_tables(text, source);
  CsvReader reader(layout, source);
  for (const CsvTable& table : layout.tables) reader.read(table);
  return reader.finish();
}

}  // namespace floorfem::validation
