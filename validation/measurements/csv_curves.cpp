// Tells curves from lists of modes, gathers each channel's columns, and reads them.
#include "validation/measurements/csv_curves.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "base/text.hpp"
#include "validation/measurements/formats.hpp"
#include "validation/measurements/record_cells.hpp"
#include "validation/measurements/unit_labels.hpp"

namespace floorfem::validation {
namespace {

enum CurvePart { real_part, imaginary_part, magnitude_part, phase_part, coherence_part, no_part };

struct CurveTitle {
  CurvePart part = no_part;
  std::string channel, unit;
};

/// "A2 real (g/N)", "phase 3 (deg)", "PSD (g2/Hz)".
CurveTitle curve_title(const CsvColumn& column) {
  if (column.role >= Role::real)
    return {static_cast<CurvePart>(static_cast<int>(column.role) - static_cast<int>(Role::real)),
            "", column.unit};
  constexpr std::array words{"real re", "imaginary imag im", "magnitude mag amplitude amp abs",
                             "phase ph angle", "coherence coh"};
  std::string name = column.title;
  CurveTitle title;
  if (const size_t open = name.find_first_of("([");
      open != std::string::npos && open + 1 < name.size()) {
    title.unit = name.substr(open + 1, name.size() - open - 2);
    name.resize(open);
  }
  std::ranges::replace(name, '_', ' ');
  for (const std::string_view word : split(name, ' ')) {
    const auto found = std::ranges::find_if(
        words, [&](const char* list) { return has_word(title_words(word), list); });
    if (found != words.end() && title.part == no_part)
      title.part = static_cast<CurvePart>(found - words.begin());
    else if (!word.empty())
      title.channel += (title.channel.empty() ? "" : " ") + std::string(word);
  }
  return title;
}

struct CurveColumns {
  std::string channel;
  std::array<int, no_part> at{-1, -1, -1, -1, -1};
  std::array<std::string, no_part> unit;
};

std::vector<CurveColumns> curve_columns(const CsvTable& table, bool is_sweep) {
  std::vector<CurveColumns> curves;
  for (int c = 0; c < count(table.columns); ++c) {
    const CsvColumn& column = table.columns[c];
    if (column.role == Role::frequency || column.title.empty()) continue;
    CurveTitle title = curve_title(column);
    const bool counts_lines =
        has_word(title_words(column.title), "no nr number index line bin period") &&
        title.unit.empty();
    if (title.part == no_part && (!is_sweep || counts_lines || c >= count(table.rows[0].cells) ||
                                  !cell_number(table.rows[0].cells[c])))
      continue;
    const CurvePart part = title.part == no_part ? magnitude_part : title.part;
    auto curve = std::ranges::find_if(curves, [&](const CurveColumns& other) {
      return other.channel == title.channel && other.at[part] < 0;
    });
    const bool follows = part == phase_part || part == coherence_part || part == imaginary_part;
    if (curve == curves.end() && follows && !curves.empty() && curves.back().at[part] < 0) --curve;
    if (curve == curves.end()) curve = curves.insert(curve, {title.channel});
    curve->at[part] = c;
    curve->unit[part] = title.unit;
  }
  std::erase_if(curves, [](const CurveColumns& curve) {
    return curve.at[real_part] < 0 && curve.at[magnitude_part] < 0;
  });
  return curves;
}

/// An analyser's lines are evenly spaced, or evenly in their logarithm. Modes never are.
bool is_sweep(const CsvTable& table) {
  constexpr int fewest_lines = 12;
  const int c = column_of(table, Role::frequency);
  std::vector<double> f;
  for (const CsvRow& row : table.rows)
    if (const auto value = c < count(row.cells) ? cell_number(row.cells[c]) : std::nullopt)
      f.push_back(*value);
  int even = 0;
  for (int i = 2; i < count(f); ++i)
    if (std::abs(f[i] - 2 * f[i - 1] + f[i - 2]) < 0.3 * (f[i] - f[i - 1])) ++even;
  return count(f) >= fewest_lines && even >= 0.8 * (count(f) - 2);
}

struct CurveScale {
  bool decibels = false, power = false;
  std::optional<ResponseUnit> unit;
};

/// "g/N", "dB re 1e-6 m/s2/N", "g2/Hz".
CurveScale curve_scale(const CurveColumns& curve) {
  std::string_view unit = curve.unit[curve.at[real_part] >= 0 ? real_part : magnitude_part];
  const std::string lower = lowercase(unit);
  CurveScale scale{.decibels =
                       lower.starts_with("db") || has_word(title_words(curve.channel), "db")};
  scale.power =
      !scale.decibels &&
      (lower.ends_with("/hz") || has_word(title_words(curve.channel), "psd power autospectrum")) &&
      lower.find("√") == std::string::npos && lower.find("sqrt") == std::string::npos;
  double reference = 1;
  if (lower.starts_with("db")) {
    unit = trim(unit.substr(2));
    for (const std::string_view word : {",", "ref.", "ref", "re.", "re"})
      if (unit.starts_with(word)) unit = trim(unit.substr(word.size()));
    if (const auto number = cell_number(unit.substr(0, unit.find(' ')))) {
      reference = *number;
      unit.remove_prefix(std::min(unit.find(' '), unit.size()));
    }
  }
  scale.unit = parse_response_unit(unit);
  if (scale.unit) scale.unit->factor *= reference;
  return scale;
}

double phase_factor(const CurveColumns& curve) {
  const std::string unit = lowercase(curve.unit[phase_part]);
  if (unit.empty())
    throw InputError(
        "the phase has no unit; write its header as \"phase (deg)\" or \"phase (rad)\"");
  return model::unit_factor(unit, model::dim::angle);
}

std::optional<std::complex<double>> curve_value(const CurveColumns& curve, const CurveScale& scale,
                                                CsvCells& cells) {
  const bool cartesian = curve.at[real_part] >= 0;
  const int other = curve.at[cartesian ? imaginary_part : phase_part];
  const auto first = cells.value(curve.at[cartesian ? real_part : magnitude_part], nullptr),
             second = cells.value(other, nullptr);
  if (!first || (!second && other >= 0)) return std::nullopt;
  if (cartesian) return std::complex(*first, second.value_or(0));
  if (*first < 0 && !scale.decibels)
    throw InputError(
        "a magnitude cannot be negative; for decibels, write its unit as (dB) or (dB re 1 m/s2/N)");
  const double size = scale.decibels ? from_decibels(*first)
                      : scale.power  ? std::sqrt(*first)
                                     : *first;
  return std::polar(size, second ? *second * phase_factor(curve) : 0);
}

MeasuredResponse begin_curve(const CurveColumns& curve, const CurveScale& scale, bool alone,
                             CsvCells& cells) {
  const bool cartesian = curve.at[real_part] >= 0;
  if (cartesian && curve.at[imaginary_part] < 0)
    throw InputError("the column \"real\" needs a column \"imaginary\" beside it");
  if (cartesian && !curve.unit[imaginary_part].empty() &&
      curve.unit[imaginary_part] != curve.unit[real_part])
    throw InputError("the real and the imaginary part must have the same unit");
  if (!scale.unit)
    cells.note(cells.table().line,
               "without a motion per force as its unit, such as (m/s2/N) or (dB re 1 g/N), a curve "
               "gives modes but no level");
  return {.name = alone ? cells.source() : cells.source() + ": " + curve.channel,
          .response_point = alone ? "" : curve.channel,
          .kind = scale.unit.value_or(ResponseUnit{}).kind,
          .has_phase = cartesian || curve.at[phase_part] >= 0};
}

void read_curve(const CsvTable& table, const CurveColumns& curve, bool alone, CsvCells& cells,
                Measurements& measured) {
  const CurveScale scale = curve_scale(curve);
  MeasuredResponse read;
  bool whole = true;
  const auto read_line = [&] {
    if (!starts_with_figure(cells.cell(cells.column(Role::frequency))))
      return cells.note(cells.row().line, "a row of text is skipped");
    const bool was_whole = std::exchange(whole, false);
    if (cells.row().cells.size() > table.columns.size())
      throw InputError(
          "more cells than the header has; with decimal commas, separate by semicolons or tabs");
    const auto frequency = cells.value(cells.column(Role::frequency), &model::dim::frequency);
    const auto value = curve_value(curve, scale, cells);
    const auto coherence = cells.value(curve.at[coherence_part], nullptr);
    whole = was_whole;
    if (!frequency || !value)
      return cells.note(cells.row().line, "a row with an empty cell is skipped");
    read.frequency.push_back(*frequency);
    read.value.push_back(scale.unit.value_or(ResponseUnit{}).factor * *value);
    if (curve.at[coherence_part] >= 0)
      read.coherence.push_back(std::clamp(coherence.value_or(0), 0.0, 1.0));
  };
  cells.read_rows(
      table, [&] { read = begin_curve(curve, scale, alone, cells); }, read_line);
  if (!whole || read.name.empty()) return;
  cells.attempt(table.line, [&] {
    if (const std::string fault = response_fault(read); !fault.empty()) throw InputError(fault);
    (scale.unit ? measured.responses : measured.spectra).push_back(std::move(read));
  });
}

}  // namespace

bool read_curves(const CsvTable& table, CsvCells& cells, Measurements& measured) {
  if (table.kind != CsvKind::modes || table.rows.empty() || column_of(table, Role::frequency) < 0)
    return false;
  for (const Role of_modes : {Role::mode, Role::damping, Role::specimen})
    if (column_of(table, of_modes) >= 0) return false;
  const bool sweep = is_sweep(table);
  std::vector<CurveColumns> curves = curve_columns(table, sweep);
  const auto has_level = [](const CurveColumns& curve) {
    return curve_scale(curve).unit.has_value();
  };
  if (std::ranges::any_of(curves, has_level))
    std::erase_if(curves, [&](const CurveColumns& c) { return !has_level(c); });
  if (curves.empty() || !(sweep || has_level(curves[0]) || curves[0].at[real_part] >= 0))
    return false;
  for (int i = 0; i < count(curves); ++i) {
    if (curves[i].channel.empty()) curves[i].channel = std::to_string(i + 1);
    read_curve(table, curves[i], curves.size() == 1, cells, measured);
  }
  return true;
}

}  // namespace floorfem::validation
