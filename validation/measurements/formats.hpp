// The formats that measurements come in, and what they share.
#pragma once

#include <istream>
#include <string>
#include <string_view>

#include "validation/measurements/measurements.hpp"
#include "validation/measurements/record_layout.hpp"

namespace floorfem::validation {

/// `text` is decoded. Modes are in the file's order, and one name may occur more than once.
Measurements read_measurement_csv(std::string_view text, const std::string& source,
                                  const TestSetup& setup);

/// `text` stands at the start of the file, and is never held whole.
Measurements read_text_record(std::istream& text, const RecordLayout& layout,
                              const std::string& source, const TestSetup& setup);

bool is_wave_file(std::string_view bytes);
Measurements read_wave_file(std::string_view bytes, const std::string& source,
                            const TestSetup& setup);

/// Throws InputError, with the way out, for a workbook or another binary format that is not read.
void refuse_foreign_format(std::string_view bytes, const std::string& source);

/// Why these frequencies cannot carry a response; empty if they can.
std::string response_fault(const MeasuredResponse& response);

}  // namespace floorfem::validation
