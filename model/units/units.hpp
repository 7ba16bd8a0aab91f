// Numbers and quantities from text as engineers type them, and back. Every function throws
// InputError with the cause and the fix, but without a place: the caller adds file, line and key.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "model/units/dimensions.hpp"

namespace floorfem::model {

/// What a comma in a number means. With `either`, "2,16" is 2.16 and "1,500" is refused with both
/// readings. With `comma`, "1,500" is 1.5; with `point` it is 1500.
enum class DecimalMark { either, point, comma };

/// A finite number: "2,16", "35 000", "1.3e4", "1.3×10^4", with a Unicode minus or no-break spaces.
double parse_number(std::string_view text, DecimalMark mark = DecimalMark::either);
/// The same; nothing where the text is no number, or an ambiguous one.
std::optional<double> try_number(std::string_view text, DecimalMark mark = DecimalMark::either);

struct Unit {
  double factor = 1;  ///< to SI
  Exponents exponents;
};

/// "kN/m²", "N/mm^2", "kNm/rad/m", "psf". Empty text is the unit 1.
Unit parse_unit(std::string_view text);
/// The factor to SI of a unit that has to be of this dimension.
double unit_factor(std::string_view unit, const Dimension& wanted);

/// "3.2 kN/m²" in SI units.
double parse_quantity(std::string_view text, const Dimension& wanted,
                      DecimalMark mark = DecimalMark::either);

struct Quantity {
  double value = 0;  ///< SI
  Dimension dimension = dim::number;
};

/// A quantity of any dimension that dimensions.hpp lists.
Quantity parse_quantity(std::string_view text);

/// The SI value in the dimension's customary unit.
double in_customary_unit(double value, const Dimension& dimension);
/// "35 kN/mm", in the customary unit, to so many significant digits.
std::string format_quantity(double value, const Dimension& dimension, int digits = 6);

}  // namespace floorfem::model
