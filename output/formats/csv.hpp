// CSV as RFC 4180 has it, with decimal points and LF line ends.
#pragma once

#include <string>
#include <vector>

#include "output/formats/json.hpp"

namespace floorfem::output {

/// One line, with its newline: csv_row({"span", 8.0, true}). Numbers keep every digit, and null is
/// an empty cell. Text is made printable, and gets a leading apostrophe where a spreadsheet would
/// run it as a formula. A NaN or an infinity throws SolverError.
std::string csv_row(const std::vector<Json>& cells);

}  // namespace floorfem::output
