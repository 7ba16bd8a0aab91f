// Reads the unit labels of instruments.
#include "validation/measurements/unit_labels.hpp"

#include <cmath>
#include <map>
#include <vector>

#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "base/text.hpp"
#include "model/units/units.hpp"

namespace floorfem::validation {
namespace {

constexpr model::Exponents of_force{1, 1, -2};

/// On an instrument, g is no gram.
model::Unit instrument_unit(std::string_view word) {
  static const std::map<std::string, model::Unit, std::less<>> own{
      {"1", {}},
      {"g", {standard_gravity, {0, 1, -2}}},
      {"gn", {standard_gravity, {0, 1, -2}}},
      {"mg", {1e-3 * standard_gravity, {0, 1, -2}}},
      {"gal", {0.01, {0, 1, -2}}},
      {"n", {1, of_force}},
      {"newton", {1, of_force}},
      {"newtons", {1, of_force}},
      {"kn", {1e3, of_force}}};
  const auto found = own.find(lowercase(word));
  return found != own.end() ? found->second : model::parse_unit(word);
}

/// A stroke divides by the one word or bracket after it.
std::optional<model::Unit> unit_product(std::string_view text) {
  model::Unit unit;
  std::vector<int> signs{1};  // of the open brackets
  int sign = 1;
  try {
    while (!text.empty()) {
      const size_t end = std::min({text.find_first_of("()[]*/ "), text.find("·"), text.size()});
      if (end > 0) {
        const model::Unit factor = instrument_unit(text.substr(0, end));
        unit.factor *= std::pow(factor.factor, sign);
        using E = model::Exponents;
        for (const auto base : {&E::kg, &E::m, &E::s, &E::rad, &E::K})
          unit.exponents.*base += sign * (factor.exponents.*base);
        sign = signs.back();
      } else if (text[0] == '/') {
        sign = -signs.back();
      } else if (text[0] == '(' || text[0] == '[') {
        signs.push_back(sign);
      } else if (text[0] == ')' || text[0] == ']') {
        if (signs.size() > 1) signs.pop_back();
        sign = signs.back();
      }
      text.remove_prefix(end > 0 ? end : text.starts_with("·") ? 2 : 1);
    }
  } catch (const InputError&) {
    return std::nullopt;
  }
  constexpr double widest = 1e20;
  return unit.factor > 1 / widest && unit.factor < widest ? std::optional(unit) : std::nullopt;
}

std::optional<double> factor_among(const std::map<std::string, double, std::less<>>& factors,
                                   std::string_view unit) {
  const auto found = factors.find(plain_spelling(unit));
  return found == factors.end() ? std::nullopt : std::optional(found->second);
}

}  // namespace

std::optional<ResponseUnit> parse_response_unit(std::string_view text) {
  if (const auto unit = unit_product(text))
    for (int order = 0; order <= 2; ++order)
      if (unit->exponents == model::Exponents{-1, 0, 2 - order})
        return ResponseUnit{static_cast<ResponseKind>(order), unit->factor};
  return std::nullopt;
}

std::optional<SignalUnit> parse_signal_unit(std::string_view text) {
  const auto unit = unit_product(text);
  if (!unit) return std::nullopt;
  if (unit->exponents == of_force) return SignalUnit{Signal::force, unit->factor};
  for (int order = 0; order <= 2; ++order)
    if (unit->exponents == model::Exponents{0, 1, -order})
      return SignalUnit{static_cast<Signal>(order), unit->factor};
  return std::nullopt;
}

double from_decibels(double level) { return std::pow(10.0, std::min(level, 600.0) / 20); }

std::optional<double> hertz_per(std::string_view unit) {
  constexpr double radian = 1 / (2 * pi), minute = 1.0 / 60;
  return factor_among({{"hz", 1},
                       {"hertz", 1},
                       {"cps", 1},
                       {"1/s", 1},
                       {"khz", 1e3},
                       {"rad/s", radian},
                       {"rad/sec", radian},
                       {"rpm", minute},
                       {"cpm", minute},
                       {"1/min", minute}},
                      unit);
}

std::optional<double> seconds_per(std::string_view unit) {
  return factor_among({{"s", 1},
                       {"sec", 1},
                       {"secs", 1},
                       {"second", 1},
                       {"seconds", 1},
                       {"ms", 1e-3},
                       {"msec", 1e-3},
                       {"millis", 1e-3},
                       {"milliseconds", 1e-3},
                       {"us", 1e-6},
                       {"µs", 1e-6},
                       {"μs", 1e-6},
                       {"micros", 1e-6},
                       {"microseconds", 1e-6},
                       {"ns", 1e-9},
                       {"nanoseconds", 1e-9},
                       {"min", 60}},
                      unit);
}

}  // namespace floorfem::validation
