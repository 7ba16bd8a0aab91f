// Quotes and guards the cells of a CSV line.
#include "output/formats/csv.hpp"

#include <cmath>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "output/formats/text.hpp"

namespace floorfem::output {
namespace {

std::string csv_text_cell(const std::string& raw) {
  std::string text = printable(raw);
  // Many spreadsheets in Europe start a new cell at each semicolon.
  for (std::size_t start = 0; start != std::string::npos;) {
    const std::size_t first = text.find_first_not_of(" \"", start);
    if (first != std::string::npos && text.find_first_of("=+-@", start) == first) {
      text.insert(start, "'");
    }
    start = text.find(';', start);
    if (start != std::string::npos) ++start;
  }
  if (text.find_first_of(",;\"") == std::string::npos) return text;
  std::string quoted = "\"";
  for (const char c : text) quoted.append(c == '"' ? 2 : 1, c);
  return quoted + '"';
}

std::string csv_cell(const Json& cell) {
  if (cell.is_null()) return "";
  if (cell.is_boolean()) return cell.get<bool>() ? "true" : "false";
  if (cell.is_string()) return csv_text_cell(cell.get<std::string>());
  if (!std::isfinite(cell.get<double>())) throw SolverError("a result is not a finite number");
  return fmt::format("{}", cell.get<double>() + 0.0);
}

}  // namespace

std::string csv_row(const std::vector<Json>& cells) {
  std::string line;
  for (const Json& cell : cells) {
    if (&cell != cells.data()) line += ',';
    line += csv_cell(cell);
  }
  return line + '\n';
}

}  // namespace floorfem::output
