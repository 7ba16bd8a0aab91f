// What the readers of the measurement formats share.
#include "validation/measurements/formats.hpp"

#include <algorithm>
#include <cmath>
#include <functional>

#include "base/errors.hpp"
#include "base/text.hpp"
#include "model/units/units.hpp"

namespace floorfem::validation {

std::optional<ResponseUnit> parse_response_unit(std::string_view text) {
  std::string unit(text);
  std::erase_if(unit, [](char c) { return c == '(' || c == ')'; });
  const size_t slash = unit.rfind('/');
  if (slash == std::string::npos) return std::nullopt;
  const std::string motion_text(trim(unit.substr(0, slash)));
  try {
    constexpr double standard_gravity = 9.80665;
    const model::Unit motion = lowercase(motion_text) == "g"
                                   ? model::Unit{standard_gravity, {0, 1, -2}}
                                   : model::parse_unit(motion_text);
    const double force = model::unit_factor(trim(unit.substr(slash + 1)), model::dim::force);
    for (int order = 0; order <= 2; ++order)
      if (motion.exponents == model::Exponents{0, 1, -order})
        return ResponseUnit{static_cast<ResponseKind>(order), motion.factor / force};
  } catch (const InputError&) {
    return std::nullopt;
  }
  return std::nullopt;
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
