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
#include "validation/measurements/csv_curves.hpp"
#include "validation/measurements/formats.hpp"
#include "validation/measurements/specimens.hpp"

namespace floorfem::validation {
namespace {

namespace dim = model::dim;

/// In SI units, a measured value below this is zero.
constexpr double negligible = 1e-12;

/// A spreadsheet's "Mean" or "Std. dev." under the readings.
bool is_summary(const std::string& name) {
  static const std::set<std::string, std::less<>> words{
      "mean", "average", "avg",        "max",   "maximum", "min",   "minimum", "std",    "stdev",
      "sd",   "medel",   "medelvärde", "total", "sum",     "summa", "totalt",  "median", "cov"};
  const std::string lower = lowercase(name);
  return words.contains(lower) || lower == "mean value" || lower.starts_with("std.") ||
         lower == "standard deviation";
}

/// Reads the rows of one file's tables of modes, shapes, points and deflections.
class CsvReader : public CsvCells {
 public:
  CsvReader(const CsvLayout& layout, const std::string& source, const TestSetup& setup)
      : CsvCells(layout, source), separator_(layout.separator), setup_(setup) {}

  void read(const CsvTable& table) {
    if (read_curves(table, *this, result_)) return;
    read_rows(
        table, [&] { begin_table(); }, [&] { read_row(); });
  }

  Measurements finish(const std::string& source) {
    result_.notes = notes_or_faults();
    add_specimens(specimens_, setup_.specimen, source, result_);
    return std::move(result_);
  }

 private:
  std::optional<double> positive(Role role, const model::Dimension& dimension) {
    return positive(column(role), dimension);
  }

  std::optional<double> positive(int c, const model::Dimension& dimension) {
    const auto number = value(c, &dimension);
    if (number && *number < negligible)
      throw InputError(in_quotes(table().columns[c].title) + ": must be above zero");
    return number;
  }

  /// A standard deviation, which may be given in per cent of the value.
  std::optional<double> uncertainty(double of, const model::Dimension& dimension) {
    const int c = column(Role::uncertainty);
    if (c < 0) return std::nullopt;
    if (table().columns[c].unit != "%" && !cell(c).ends_with('%'))
      return positive(Role::uncertainty, dimension);
    const auto share = positive(Role::uncertainty, dim::number);
    return share && std::abs(of) >= negligible ? std::optional(*share * std::abs(of))
                                               : std::nullopt;
  }

  void begin_table() {
    std::set<std::pair<Role, std::string>> roles;
    for (const CsvColumn& heading : table().columns) {
      const bool is_level = table().kind == CsvKind::modes &&
                            (heading.role >= Role::real || heading.role == Role::deflection);
      if (heading.role == Role::unknown || heading.role == Role::test || is_level) {
        if (!heading.title.empty())
          note(table().line, "the column " + in_quotes(heading.title) + " is not used");
      } else if (!roles.emplace(heading.role, heading.mode).second) {
        throw InputError(in_quotes(heading.title) + " repeats an earlier column; keep one of them");
      }
    }
    const auto has = [&](Role role) { return column(role) >= 0; };
    if (has(Role::x) != has(Role::y) && !has(Role::point))
      throw InputError("a place needs both an x and a y column");
    if (table().kind == CsvKind::deflections && !has(Role::point) && !has(Role::x) &&
        !has(Role::load))
      throw InputError("deflections need a column \"gauge\" that names probes, or \"x\" and \"y\"");
    if (table().kind == CsvKind::modes && !has(Role::mode) && !has(Role::specimen))
      refuse_several_tests();
    case_above_.clear();
  }

  /// Modes without numbers would run together into one list.
  void refuse_several_tests() {
    std::set<std::string> tests;
    for (const Role role : {Role::test, Role::load_case}) {
      tests.clear();
      for (const CsvRow& row : table().rows)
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

  void read_row() {
    const auto& cells = row().cells;
    const auto filled =
        std::count_if(cells.begin(), cells.end(), [](auto& c) { return !c.empty(); });
    const bool starts_as_number = cells.back().find_first_of("0123456789+-.") == 0;
    if (filled == 1 && !starts_as_number) return note(row().line, "a row of text is skipped");
    if (cells.size() > table().columns.size() && separator_ == ',')
      throw InputError(
          "more cells than the header has; with decimal commas, separate by semicolons or tabs");
    const bool of_modes = table().kind == CsvKind::modes;
    if ((is_summary(cell(column(of_modes ? Role::mode : Role::point))) ||
         (column(Role::load_case) != 0 && is_summary(cell(0))) ||
         (is_summary(cell(0)) && cell(column(Role::point)).empty())) &&
        cell(column(Role::x)).empty())
      return note(row().line, "a row that sums up the others is skipped");
    if (table().kind != CsvKind::modes && table().kind != CsvKind::specimens && setup_.specimen &&
        column(Role::specimen) >= 0 && specimen() != *setup_.specimen)
      return;
    switch (table().kind) {
      case CsvKind::modes:
        return read_mode();
      case CsvKind::shapes:
        return read_shape();
      case CsvKind::deflections:
        return read_deflection();
      case CsvKind::specimens:
        return read_specimen();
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

  std::optional<double> damping(int c) {
    const std::optional<double> ratio = value(c, &dim::number);
    if (ratio && (*ratio < 0 || *ratio >= 0.5))
      throw InputError("damping is a ratio from 0 to 0.5; for per cent, write \"damping (%)\"");
    return ratio;
  }

  /// A merged cell has its text in the first row only.
  std::string specimen() {
    const int c = column(Role::specimen) >= 0 ? column(Role::specimen) : 0;
    if (table().columns[c].role == Role::frequency_of_mode)
      return fmt::format("line {}", row().line);
    if (!cell(c).empty()) specimen_above_ = cell(c);
    return specimen_above_;
  }

  void read_specimen() {
    const std::vector<CsvColumn>& columns = table().columns;
    for (int c = 0; c < count(columns); ++c) {
      if (columns[c].role != Role::frequency_of_mode) continue;
      MeasuredMode mode{.name = columns[c].mode, .frequency = positive(c, dim::frequency)};
      for (int d = 0; d < count(columns); ++d)
        if (columns[d].role == Role::damping_of_mode && columns[d].mode == mode.name)
          mode.damping = damping(d);
      if (mode.frequency) specimens_.push_back({specimen(), std::move(mode)});
    }
  }

  MeasuredMode mode_in_row() {
    MeasuredMode mode{.name = mode_name(), .frequency = positive(Role::frequency, dim::frequency)};
    mode.damping = damping(column(Role::damping));
    if (const auto period = positive(Role::period, dim::time)) {
      mode.frequency = 1 / *period;
      if (const auto spread = uncertainty(*period, dim::time))
        mode.uncertainty = *spread / square(*period);
    } else if (mode.frequency) {
      mode.uncertainty = uncertainty(*mode.frequency, dim::frequency);
    }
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
    if (!mode.frequency) return note(row().line, "a row without a frequency is skipped");
    if (column(Role::specimen) >= 0)
      specimens_.push_back({specimen(), std::move(mode)});
    else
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
    for (int c = 0; c < std::min(count(table().columns), count(row().cells)); ++c) {
      if (table().columns[c].role != Role::shape_of_mode) continue;
      if (const auto motion = value(c, nullptr))
        result_.modes.push_back({.name = table().columns[c].mode,
                                 .frequency = frequency_in_title(table().columns[c]),
                                 .shape = {{point, *motion}}});
    }
  }

  /// "Mode 1 (9.2 Hz)"
  static std::optional<double> frequency_in_title(const CsvColumn& heading) {
    if (!heading.unit.ends_with("hz")) return std::nullopt;
    const auto hertz = model::try_number(trim(heading.unit.substr(0, heading.unit.size() - 2)));
    return hertz > negligible ? std::optional(within_range(hertz.value_or(0))) : std::nullopt;
  }

  void read_deflection() {
    // A spreadsheet's merged cell has its text in the first row only.
    if (const std::string stated = cell(column(Role::load_case)); !stated.empty())
      case_above_ = stated;
    else if (!case_above_.empty())
      note(table().line, "a row without a load case takes that of the row above");
    const auto deflection = value(column(Role::deflection), &dim::size);
    if (!deflection) return note(row().line, "a row without a deflection is skipped");
    const bool placed = column(Role::point) >= 0 || column(Role::x) >= 0;
    const auto load = value(column(Role::load), &dim::force);
    result_.deflections.push_back({case_above_, placed ? read_point() : "largest", *deflection,
                                   uncertainty(*deflection, dim::size),
                                   placed ? Reading::at_gauge : Reading::largest_deflection, load});
    if (const auto slip = value(column(Role::slip), &dim::size))
      result_.deflections.push_back(
          {case_above_, "slip", std::abs(*slip), {}, Reading::largest_slip, load});
  }

  char separator_;
  const TestSetup& setup_;
  std::string case_above_, specimen_above_;
  bool has_unnumbered_modes_ = false;
  std::vector<SpecimenMode> specimens_;
  Measurements result_;
};

}  // namespace

Measurements read_measurement_csv(std::string_view text, const std::string& source,
                                  const TestSetup& setup) {
  const CsvLayout layout = find_csv_tables(text, source);
  CsvReader reader(layout, source, setup);
  for (const CsvTable& table : layout.tables) reader.read(table);
  return reader.finish(source);
}

}  // namespace floorfem::validation
