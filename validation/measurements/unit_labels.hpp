// Units as instruments label them. Each function gives nothing for a label that it does not
// understand, which is then never taken as SI.
#pragma once

#include <optional>
#include <string_view>

#include "base/numbers.hpp"
#include "validation/measurements/measurements.hpp"

namespace floorfem::validation {

struct ResponseUnit {
  ResponseKind kind = ResponseKind::accelerance;
  double factor = 1;  ///< to SI
};
/// "(m/s2)/N", "g/N", "mm/kN", "(1/N)*(m/s^2)".
std::optional<ResponseUnit> parse_response_unit(std::string_view text);

struct SignalUnit {
  Signal signal = Signal::unknown;
  double factor = 1;  ///< to SI
};
/// "g", "mm/s", "Newtons".
std::optional<SignalUnit> parse_signal_unit(std::string_view text);

/// The ratio of amplitudes, which stays finite.
double from_decibels(double level);

/// The factor to Hz of "kHz", "rad/s" or "rpm".
std::optional<double> hertz_per(std::string_view unit);
/// The factor to seconds of "ms" or "ns".
std::optional<double> seconds_per(std::string_view unit);

}  // namespace floorfem::validation
