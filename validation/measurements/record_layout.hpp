// Finds a time record in the first lines of a text: its separator, columns, units and rate.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "validation/measurements/measurements.hpp"

namespace floorfem::validation {

struct RecordColumn {
  int cell = 0;
  std::string name, unit;
  double first = 0, mean = 0;  ///< of the lines that were seen
  bool whole = true, rising = true, is_clock = false;
};

struct RecordLayout {
  char separator = ',';
  int first_line = 1;
  size_t bytes_per_line = 1;
  std::optional<RecordColumn> time;
  std::optional<double> rate;  ///< as stated above the columns
  /// The share by which the stated rate may be off, as LabVIEW rounds its step.
  double rate_rounding = 0;
  /// The time at which a LabVIEW file's first segment starts.
  std::optional<double> segment_start;
  std::vector<RecordColumn> signals;
};

/// `head` is decoded, and ends with a whole line. Nothing if it is another kind of table.
std::optional<RecordLayout> find_record_layout(std::string_view head, const TestSetup& setup);

/// Follows the lines "Time" and "X0" of a LabVIEW segment's header, and gives its start at the
/// last.
std::optional<double> segment_start(const std::vector<std::string_view>& cells, double& clock);

/// The lower-case runs of letters and digits.
std::vector<std::string> title_words(std::string_view title);
/// Whether one of them is in `wanted`, a list with spaces.
bool has_word(const std::vector<std::string>& words, std::string_view wanted);

}  // namespace floorfem::validation
