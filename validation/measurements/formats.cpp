// What the readers of the measurement formats share.
#include "validation/measurements/formats.hpp"

#include <algorithm>
#include <cmath>
#include <functional>

#include "base/errors.hpp"

namespace floorfem::validation {

void refuse_foreign_format(std::string_view bytes, const std::string& source) {
  const auto refuse = [&](const char* words) { throw InputError(source + ": this is " + words); };
  if (bytes.starts_with("PK\3\4")) {
    if (bytes.find("xl/") != std::string_view::npos ||
        bytes.find("spreadsheet") != std::string_view::npos || source.ends_with(".xlsx"))
      refuse("a workbook; save the sheet with the measurements as CSV");
    refuse("a ZIP archive or a workbook; unpack it, or save the sheet as CSV");
  }
  if (bytes.starts_with("\xD0\xCF\x11\xE0"))
    refuse("a workbook; save the sheet with the measurements as CSV");
  if (bytes.starts_with("TDSm")) refuse("a TDMS file; export it as .lvm or CSV");
  if (bytes.starts_with("MATLAB 5") || bytes.starts_with("MATLAB 7") ||
      bytes.starts_with("\x89HDF"))
    refuse("a MATLAB or HDF5 file; export it as CSV");
}

std::string response_fault(const MeasuredResponse& response) {
  const auto& frequency = response.frequency;
  if (frequency.size() < 2) return "a frequency response needs at least two frequencies";
  if (frequency.front() < 0 || !std::isfinite(frequency.back()) ||
      std::adjacent_find(frequency.begin(), frequency.end(), std::greater_equal<>()) !=
          frequency.end())
    return "the frequencies of a response must ascend from zero or more, each given once";
  for (const auto& value : response.value)
    if (!std::isfinite(std::abs(value))) return "a value of the response is too large";
  return "";
}

}  // namespace floorfem::validation
