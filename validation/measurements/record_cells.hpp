// The cells of a logger's line and their numbers, fast enough for millions of lines.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

namespace floorfem::validation {

/// Trimmed and without quotes. A space as the separator stands for any run of blanks.
void split_cells(std::string_view line, char separator, std::vector<std::string_view>& cells);

/// With a decimal point or comma.
std::optional<double> cell_number(std::string_view cell);
/// Seconds since midnight of "13:09:28.44", which a date may precede.
std::optional<double> cell_clock(std::string_view cell);
/// Empty, "NaN", "n/a" and their like.
bool is_missing(std::string_view cell);

/// Its first cell that is not empty starts with a figure.
bool starts_with_figure(std::string_view line);

/// Of a line that does not start with a figure: all its other cells are figures. Whole numbers may
/// be names of channels.
bool is_damaged_row(std::string_view line);

}  // namespace floorfem::validation
