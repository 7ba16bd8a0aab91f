// The two formats that measurements come in, and what they share.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "validation/measurements/measurements.hpp"

namespace floorfem::validation {

/// `text` is decoded. Modes are in the file's order, and one name may occur more than once.
Measurements read_measurement_csv(std::string_view text, const std::string& source);

/// Its first line that is not blank is the delimiter, -1.
bool is_universal_file(std::string_view bytes);
/// `bytes` is not decoded, since it may hold binary records and its columns count bytes.
Measurements read_universal_file(std::string_view bytes, const std::string& source);

struct ResponseUnit {
  ResponseKind kind = ResponseKind::accelerance;
  double factor = 1;  ///< to SI
};

/// "(m/s2)/N", "g/N", "mm/kN"; nothing if the text is no motion per force.
std::optional<ResponseUnit> parse_response_unit(std::string_view text);

/// Why these frequencies cannot carry a response; empty if they can.
std::string response_fault(const MeasuredResponse& response);

}  // namespace floorfem::validation
