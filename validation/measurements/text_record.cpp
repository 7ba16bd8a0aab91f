// Reads the lines of a time record: CSV, a logger's text or a LabVIEW file.
#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "base/context.hpp"
#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "base/text.hpp"
#include "validation/measurements/formats.hpp"
#include "validation/measurements/record_cells.hpp"
#include "validation/measurements/record_channels.hpp"
#include "validation/measurements/sampling.hpp"
#include "validation/measurements/unit_labels.hpp"

namespace floorfem::validation {
namespace {

/// The factor to seconds, where the column or the size of its values shows it.
std::optional<double> time_unit(const RecordColumn& time, std::vector<std::string>& notes) {
  if (time.is_clock) return 1;
  if (!time.unit.empty()) return seconds_per(time.unit);
  for (const std::string& word : title_words(time.name))
    if (const auto unit = seconds_per(word)) return unit;
  for (const double unit : {1.0, 1e-3, 1e-6, 1e-9})
    if (time.first * unit > 1e9 && time.first * unit < 4e9) return unit;  // since 1970
  constexpr double slowest_mean = 20;  // of the first few hundred, at ten samples a second
  if (time.whole || time.mean - time.first > slowest_mean) return std::nullopt;
  notes.emplace_back("its times have no unit, and are taken as seconds");
  return 1;
}

/// Gives each line its time: from its cell, or by counting.
class RecordClock {
 public:
  RecordClock(const RecordLayout& layout, const std::string& source, const TestSetup& setup,
              std::vector<std::string>& notes)
      : segment_(layout.segment_start.value_or(0)) {
    const auto unit = layout.time && !setup.rate ? time_unit(*layout.time, notes) : std::nullopt;
    if (unit && layout.time) {
      column_ = layout.time;
      step_ = *unit;
      return;
    }
    const std::optional<double> rate = setup.rate ? setup.rate : layout.rate;
    if (!rate)
      throw InputError(fmt::format(
          "{}:{}: {}; name a column \"time (s)\" or \"time (ms)\", or give --rate \"200 Hz\"",
          source, layout.first_line,
          layout.time ? "the unit of the record's times is not known"
                      : "this looks like a time record, but it has no times and no rate"));
    step_ = 1 / *rate;
    constexpr double worth_telling = 1e-3;
    if (!setup.rate && layout.rate_rounding > worth_telling)
      notes.push_back(
          fmt::format("its Delta_X is rounded, so frequencies may be off by {:.1f} %; --rate gives "
                      "the true rate",
                      100 * layout.rate_rounding));
  }

  std::optional<double> stamp(const std::vector<std::string_view>& cells) {
    if (!column_) return step_ * samples_++;
    const std::string_view cell = column_->cell < count(cells) ? cells[column_->cell] : "";
    const std::optional<double> value = column_->is_clock ? cell_clock(cell) : cell_number(cell);
    if (!value) return std::nullopt;
    constexpr double day = 86400;
    const bool past_midnight = column_->is_clock && *value < column_->first - day / 2;
    return (*value - column_->first + (past_midnight ? day : 0)) * step_;
  }

  /// A LabVIEW segment that does not follow on the last leaves a gap.
  void follow_text(const std::vector<std::string_view>& cells) {
    const std::optional<double> start = segment_start(cells, clock_);
    if (!start || column_) return;
    constexpr double gap = 1000;
    if (std::abs((*start - segment_) / step_ - (samples_ - at_segment_)) > 1) samples_ += gap;
    segment_ = *start;
    at_segment_ = samples_;
  }

 private:
  std::optional<RecordColumn> column_;
  double step_ = 1, samples_ = 0;
  double clock_ = 0, segment_ = 0, at_segment_ = 0;
};

/// False if a value is missing.
bool read_values(const std::vector<std::string_view>& cells,
                 const std::vector<ChosenColumn>& columns, std::vector<double>& values) {
  for (int c = 0; c < count(columns); ++c) {
    const std::string_view cell = columns[c].cell < count(cells) ? cells[columns[c].cell] : "";
    const std::optional<double> value = cell_number(cell);
    if (!value && is_missing(cell)) return false;
    if (!value)
      throw InputError(fmt::format("{}: expected a number, not {}; mend or remove the line",
                                   in_quotes(columns[c].channel.name), in_quotes(cell)));
    values[c] = columns[c].factor * *value;
  }
  return true;
}

size_t lines_expected(std::istream& text, const RecordLayout& layout) {
  const auto bytes = static_cast<size_t>(text.seekg(0, std::ios::end).tellg());
  text.seekg(0);
  return bytes / std::max<size_t>(layout.bytes_per_line, 2) * 21 / 20;
}

}  // namespace

Measurements read_text_record(std::istream& text, const RecordLayout& layout,
                              const std::string& source, const TestSetup& setup) {
  std::vector<std::string> notes;
  RecordClock clock(layout, source, setup, notes);
  std::vector<ChosenColumn> columns = choose_columns(layout.signals, setup, notes);
  const size_t most = most_samples / columns.size(),
               room = std::min(lines_expected(text, layout), most);
  std::vector<double> stamps, values(columns.size());
  stamps.reserve(room);
  for (ChosenColumn& column : columns) column.channel.samples.reserve(room);

  std::vector<std::string_view> cells;
  long number = 0, skipped = 0;
  for (std::string line; std::getline(text, line);) {
    if (++number < layout.first_line || trim(line).empty()) continue;
    if (number % 65536 == 0) report_progress("reading the record");
    split_cells(line, layout.separator, cells);
    if (!starts_with_figure(line) && (cells[0].empty() || !is_missing(cells[0]))) {
      clock.follow_text(cells);
      if (!layout.segment_start && is_damaged_row(line)) ++skipped;
      continue;
    }
    const std::optional<double> stamp = clock.stamp(cells);
    try {
      if (!stamp || !read_values(cells, columns, values)) {
        ++skipped;
        continue;
      }
    } catch (const InputError& error) {
      if (text.eof()) break;  // the logger was stopped in the middle of its last line
      throw InputError(fmt::format("{}:{}: {}", source, number, error.what()));
    }
    if (stamps.size() == most) refuse_long_record(source);
    stamps.push_back(*stamp);
    for (int c = 0; c < count(columns); ++c) columns[c].channel.samples.push_back(values[c]);
  }
  if (text.bad()) throw InputError(source + ": cannot be read to its end");
  if (skipped > 0)
    notes.push_back(fmt::format("lines that lack a value are left out: {}", skipped));

  Measurements measured;
  for (const std::string& note : notes)
    measured.notes.push_back(fmt::format("{}: {}", source, note));
  std::vector<Channel> channels;
  channels.reserve(columns.size());
  for (ChosenColumn& column : columns) channels.push_back(std::move(column.channel));
  add_records(std::move(stamps), std::move(channels), source, measured);
  return measured;
}

}  // namespace floorfem::validation
