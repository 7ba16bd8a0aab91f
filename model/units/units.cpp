// Parses units and quantities, and writes them.
#include "model/units/units.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "base/text.hpp"
#include "model/units/numerals.hpp"
#include "model/units/us_customary.hpp"

namespace floorfem::model {
namespace {

struct UnitSymbol {
  std::string_view name;
  double factor;
  Exponents exponents;
  bool pounds = false;  ///< a force, or the mass that weighs as much
};

constexpr double pound_force = pound * standard_gravity;
constexpr double day = 86400;

constexpr Exponents of_length = dim::length.exponents;
constexpr Exponents of_force = dim::force.exponents;
constexpr Exponents of_stress = dim::stress.exponents;
constexpr Exponents of_time = dim::time.exponents;
constexpr Exponents of_angle = dim::angle.exponents;
constexpr Exponents of_temperature = dim::temperature.exponents;

// clang-format off
constexpr auto unit_symbols = std::to_array<UnitSymbol>({
    {"m", 1, of_length}, {"mm", 1e-3, of_length}, {"cm", 1e-2, of_length}, {"dm", 0.1, of_length},
    {"um", 1e-6, of_length}, {"km", 1e3, of_length}, {"metre", 1, of_length}, {"meter", 1, of_length},
    {"metres", 1, of_length}, {"meters", 1, of_length},
    {"millimetre", 1e-3, of_length}, {"millimeter", 1e-3, of_length},
    {"millimetres", 1e-3, of_length}, {"millimeters", 1e-3, of_length},
    {"in", inch, of_length}, {"inch", inch, of_length}, {"inches", inch, of_length}, {"\"", inch, of_length},
    {"ft", foot, of_length}, {"foot", foot, of_length}, {"feet", foot, of_length}, {"'", foot, of_length},
    {"N", 1, of_force}, {"kN", 1e3, of_force}, {"MN", 1e6, of_force}, {"GN", 1e9, of_force},
    {"mN", 1e-3, of_force}, {"daN", 10, of_force}, {"kgf", standard_gravity, of_force},
    {"lbf", pound_force, of_force}, {"lb", pound_force, of_force, true}, {"lbs", pound_force, of_force, true},
    {"kip", 1e3 * pound_force, of_force}, {"kips", 1e3 * pound_force, of_force},
    {"Pa", 1, of_stress}, {"kPa", 1e3, of_stress}, {"MPa", 1e6, of_stress}, {"GPa", 1e9, of_stress},
    {"psi", pound_force / square(inch), of_stress}, {"ksi", 1e3 * pound_force / square(inch), of_stress},
    {"psf", pound_force / square(foot), of_stress, true}, {"ksf", 1e3 * pound_force / square(foot), of_stress},
    {"plf", pound_force / foot, dim::line_load.exponents, true},
    {"klf", 1e3 * pound_force / foot, dim::line_load.exponents},
    {"pcf", pound_force / cube(foot), dim::unit_weight.exponents, true},
    {"kg", 1, {1}}, {"g", 1e-3, {1}}, {"t", 1e3, {1}}, {"tonne", 1e3, {1}}, {"tonnes", 1e3, {1}},
    {"s", 1, of_time}, {"sec", 1, of_time}, {"ms", 1e-3, of_time}, {"min", 60, of_time},
    {"minutes", 60, of_time}, {"h", 3600, of_time}, {"hours", 3600, of_time}, {"d", day, of_time},
    {"day", day, of_time}, {"days", day, of_time}, {"week", 7 * day, of_time}, {"weeks", 7 * day, of_time},
    {"year", 365 * day, of_time}, {"years", 365 * day, of_time},
    {"Hz", 1, dim::frequency.exponents}, {"kHz", 1e3, dim::frequency.exponents},
    {"rad", 1, of_angle}, {"mrad", 1e-3, of_angle}, {"deg", pi / 180, of_angle},
    {"degree", pi / 180, of_angle}, {"degrees", pi / 180, of_angle},
    {"K", 1, of_temperature}, {"degC", 1, of_temperature}, {"degF", 5.0 / 9, of_temperature},
    {"%", 1e-2, {}}, {"permil", 1e-3, {}}, {"ppm", 1e-6, {}}, {"microstrain", 1e-6, {}}});

/// Of those with equal exponents, the one to call an unexpected quantity comes first.
constexpr std::array named_dimensions{
    dim::number, dim::length, dim::size, dim::area, dim::second_moment, dim::angle, dim::time,
    dim::age, dim::frequency, dim::velocity, dim::acceleration, dim::mass, dim::mass_per_length,
    dim::mass_per_area, dim::density, dim::force, dim::line_load, dim::stiffness, dim::pressure,
    dim::stress, dim::line_stiffness, dim::unit_weight, dim::moment, dim::impulse,
    dim::bending_stiffness, dim::rotational_stiffness, dim::line_rotational_stiffness,
    dim::temperature, dim::expansion};
// clang-format on

void multiply(Unit& unit, const Unit& by, int power) {
  unit.factor *= std::pow(by.factor, power);
  unit.exponents.kg += power * by.exponents.kg;
  unit.exponents.m += power * by.exponents.m;
  unit.exponents.s += power * by.exponents.s;
  unit.exponents.rad += power * by.exponents.rad;
  unit.exponents.K += power * by.exponents.K;
}

constexpr Unit gravity_unit{standard_gravity, dim::acceleration.exponents};

/// Letter case counts only where two symbols differ in nothing else (mN and MN).
const UnitSymbol* find_symbol(std::string_view name, bool any_case) {
  const UnitSymbol* found = nullptr;
  for (const UnitSymbol& symbol : unit_symbols) {
    if (symbol.name.size() != name.size()) continue;
    if (symbol.name == name) return &symbol;
    if (!any_case || lowercase(symbol.name) != lowercase(name)) continue;
    if (found != nullptr) return nullptr;
    found = &symbol;
  }
  return found;
}

/// Multiplies by one word: a symbol, or a force run together with a length or a time, as in kNm.
/// The power belongs to the last symbol alone.
void multiply_word(Unit& unit, std::string_view word, int power, int side, bool pound_mass) {
  const auto apply = [&](const UnitSymbol& symbol, int times) {
    multiply(unit, {symbol.factor, symbol.exponents}, times);
    if (symbol.pounds && pound_mass) multiply(unit, gravity_unit, -times);
  };
  for (const bool any_case : {false, true}) {
    if (const UnitSymbol* symbol = find_symbol(word, any_case)) return apply(*symbol, side * power);
    for (size_t cut = 1; cut < word.size(); ++cut) {
      const UnitSymbol* first = find_symbol(word.substr(0, cut), any_case);
      const UnitSymbol* second = find_symbol(word.substr(cut), any_case);
      if (first == nullptr || second == nullptr || first->exponents != of_force) continue;
      if (second->exponents != of_length && second->name != "s") continue;
      apply(*first, side);
      return apply(*second, side * power);
    }
  }
  std::vector<std::string> names;
  names.reserve(unit_symbols.size());
  for (const UnitSymbol& symbol : unit_symbols) names.emplace_back(symbol.name);
  const auto nearest = nearest_word(word, names);
  throw InputError(fmt::format("{} is not a known unit{}", in_quotes(word),
                               nearest ? fmt::format(" (the nearest is {})", *nearest) : ""));
}

/// Takes "2", "^2", "**2" or "^-1" off the text; 1 where there is none.
int take_power(std::string_view& text) {
  std::string_view rest = text;
  if (rest.starts_with("**"))
    rest.remove_prefix(2);
  else if (rest.starts_with('^'))
    rest.remove_prefix(1);
  const int sign = rest.starts_with('-') ? -1 : 1;
  if (sign < 0) rest.remove_prefix(1);
  if (rest.empty() || rest[0] < '1' || rest[0] > '9') return 1;
  text = rest.substr(1);
  return sign * (rest[0] - '0');
}

/// All that follows a slash is below the line, so kN/mm/m and kN/(mm m) are the same.
Unit parse_plain_unit(std::string_view text, bool pound_mass) {
  const auto unreadable = [whole = text] {
    return InputError(in_quotes(whole) + " cannot be read as a unit; write it like kN/m2");
  };
  const auto is_letter = [](unsigned char c) {
    return std::isalpha(c) != 0 || c >= 0x80 || c == '%' || c == '"' || c == '\'';
  };
  if (text.size() > 40) throw unreadable();
  if (text.starts_with("1/")) text.remove_prefix(1);

  Unit unit;
  int side = 1;
  bool word_due = false;
  bool in_brackets = false;
  while (!text.empty()) {
    const char c = text[0];
    const std::string_view word(text.begin(), std::ranges::find_if_not(text, is_letter));
    text.remove_prefix(std::max<size_t>(word.size(), 1));
    if (c == '/' || word == "per") {
      if (word_due || (in_brackets && side < 0)) throw unreadable();
      side = -1;
      word_due = true;
    } else if (!word.empty()) {
      multiply_word(unit, word, take_power(text), side, pound_mass);
      word_due = false;
    } else if (c == (in_brackets ? ')' : '(')) {
      in_brackets = !in_brackets;
    } else if (c != ' ' && c != '*' && c != '.' && c != '-') {
      throw unreadable();
    }
  }
  if (word_due || in_brackets || !std::isnormal(unit.factor)) throw unreadable();
  return unit;
}

std::string example_of(const Dimension& dimension, std::string_view number) {
  if (dimension.unit.empty()) return std::string(number);
  return fmt::format("\"{} {}\"", number, dimension.unit);
}

/// The unit in plain typography, with pounds as force or as mass, whichever is wanted.
Unit unit_for(std::string_view text, const Dimension& wanted) {
  if (wanted.exponents == gravity_unit.exponents) {
    if (text == "g") return gravity_unit;
    if (text == "%g" || text == "% g") return {gravity_unit.factor / 100, gravity_unit.exponents};
  }
  const Unit unit = parse_plain_unit(text, false);
  if (unit.exponents == wanted.exponents) return unit;
  const Unit with_mass = parse_plain_unit(text, true);
  return with_mass.exponents == wanted.exponents ? with_mass : unit;
}

InputError wrong_dimension(std::string_view typed, const Unit& given, const Dimension& wanted) {
  const auto* known = std::ranges::find(named_dimensions, given.exponents, &Dimension::exponents);
  std::string what =
      known == named_dimensions.end() ? "has the wrong unit" : fmt::format("is {}", known->name);
  Exponents per_radian = given.exponents;
  --per_radian.rad;
  if (per_radian == wanted.exponents) what = "lacks \"/rad\"";
  std::string fix = "such as " + example_of(wanted, wanted.example);
  for (const int power : {-1, 1}) {
    Unit converted = given;
    multiply(converted, {9.81, gravity_unit.exponents}, power);
    if (converted.exponents == wanted.exponents && wanted.exponents.kg == 1)
      fix = fmt::format("so with g = 9.81 m/s2 write \"{}\"",
                        format_quantity(converted.factor, wanted, 4));
  }
  return InputError(
      fmt::format("{} {}, but {} is needed, {}", in_quotes(typed), what, wanted.name, fix));
}

/// Millimetres are divided by 1000, not multiplied by 0.001, so that 2160 mm is exactly 2.16 m.
double scaled(double number, double factor) {
  const double divisor = std::round(1 / factor);
  return std::abs(divisor * factor - 1) < 1e-15 ? number / divisor : number * factor;
}

bool take_any(std::string_view& text, std::initializer_list<std::string_view> words) {
  for (const std::string_view word : words) {
    if (!text.starts_with(word)) continue;
    text = trim(text.substr(word.size()));
    return true;
  }
  return false;
}

/// The inches of 8'-6", 8 ft 6 in, 5 1/2 in or 3/4", given the first number without its sign.
std::optional<double> compound_inches(double first, std::string_view rest) {
  const auto take_number = [&](double& value) {
    if (rest.empty() || rest[0] < '0' || rest[0] > '9') return false;
    const Numeral numeral = scan_numeral(rest, DecimalMark::either);
    value = numeral.value;
    rest = numeral.rest;
    return numeral.status == Numeral::Status::fine;
  };
  double feet = 0;
  double inches = first;
  if (take_any(rest, {"feet", "ft", "'"})) {
    feet = first;
    take_any(rest, {"-"});
    if (!take_number(inches)) return std::nullopt;
  }
  double above = 0;
  double below = 1;
  const bool hyphen = take_any(rest, {"-"});
  if (!hyphen && rest.starts_with('/'))
    std::swap(above, inches);
  else if (take_number(above) != rest.starts_with('/') || (hyphen && above == 0))
    return std::nullopt;
  if (take_any(rest, {"/"}) && (!take_number(below) || below == 0)) return std::nullopt;
  if (!take_any(rest, {"inches", "inch", "in", "\""}) || !rest.empty()) return std::nullopt;
  return 12 * feet + inches + above / below;
}

/// The quantity as a multiple of the SI units, and its unit as it was typed.
std::pair<Unit, std::string> measure_of(std::string_view text, const Dimension& wanted,
                                        DecimalMark mark) {
  const std::string plain = plain_typography(text);
  const Numeral numeral = scan_numeral(plain, mark);
  if (numeral.status == Numeral::Status::missing)
    throw InputError(fmt::format("{} is not {}; write it like {}", in_quotes(text), wanted.name,
                                 example_of(wanted, wanted.example)));
  require_fine(numeral, text);
  Unit measure{1, of_length};
  if (const auto inches = compound_inches(std::abs(numeral.value), numeral.rest)) {
    measure.factor = std::copysign(*inches * inch, numeral.value);
  } else {
    measure = unit_for(numeral.rest, wanted);
    measure.factor = scaled(numeral.value, measure.factor);
  }
  if (!std::isfinite(measure.factor)) require_fine({Numeral::Status::out_of_range}, text);
  return {measure, std::string(numeral.rest)};
}

}  // namespace

Unit parse_unit(std::string_view text) { return parse_plain_unit(plain_typography(text), false); }

double unit_factor(std::string_view unit, const Dimension& wanted) {
  const Unit given = unit_for(plain_typography(unit), wanted);
  if (given.exponents != wanted.exponents)
    throw InputError(fmt::format("{} is not a unit for {}, such as {}", in_quotes(unit),
                                 wanted.name, wanted.unit.empty() ? "%" : wanted.unit));
  return given.factor;
}

double parse_quantity(std::string_view text, const Dimension& wanted, DecimalMark mark) {
  const auto [measure, unit] = measure_of(text, wanted, mark);
  if (measure.exponents == wanted.exponents) return measure.factor;
  if (!unit.empty()) throw wrong_dimension(text, measure, wanted);
  throw InputError(fmt::format("{:g} has no unit; {} is written in quotes with one, such as {}",
                               measure.factor, wanted.name,
                               example_of(wanted, fmt::format("{:g}", measure.factor))));
}

Quantity parse_quantity(std::string_view text) {
  const auto [measure, unit] = measure_of(text, dim::number, DecimalMark::either);
  const Dimension* best = nullptr;
  for (const Dimension& known : named_dimensions)
    if (known.exponents == measure.exponents && (best == nullptr || known.unit == unit))
      best = &known;
  if (best == nullptr)
    throw InputError(in_quotes(text) + " is no kind of quantity that a model holds");
  return {measure.factor, *best};
}

double in_customary_unit(double value, const Dimension& dimension) {
  return scaled(value, 1 / parse_plain_unit(dimension.unit, false).factor);
}

std::string format_quantity(double value, const Dimension& dimension, int digits) {
  // Rounded first, so that 11000 to three digits is not written with an exponent.
  const double number = in_customary_unit(value, dimension) + 0.0;
  const double rounded = try_number(fmt::format("{:.{}g}", number, digits)).value_or(number);
  return fmt::format("{:.{}g}{}{}", rounded, std::max(digits, 6), dimension.unit.empty() ? "" : " ",
                     dimension.unit);
}

}  // namespace floorfem::model
