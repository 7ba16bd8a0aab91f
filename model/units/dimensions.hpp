// The kinds of quantity that a user can write, each with the unit that engineers give it in.
#pragma once

#include <string_view>

namespace floorfem::model {

/// Powers of the base units. The angle counts as one, so that Hz is never taken for rad/s.
struct Exponents {
  int kg = 0, m = 0, s = 0, rad = 0, K = 0;
  bool operator==(const Exponents&) const = default;
};

struct Dimension {
  Exponents exponents;
  std::string_view name;     ///< with its article: "a length"
  std::string_view unit;     ///< the customary one, used for writing; empty for a plain number
  std::string_view example;  ///< a typical number in that unit
};

namespace dim {

inline constexpr Dimension number{{}, "a plain number", "", "0.2"};  // "2 %" is 0.02
inline constexpr Dimension length{{0, 1}, "a length", "m", "2.4"};
inline constexpr Dimension size{{0, 1}, "a length", "mm", "80"};
inline constexpr Dimension area{{0, 2}, "an area", "mm2", "500"};
inline constexpr Dimension area_per_length{{0, 1}, "an area per width", "mm2/m", "400"};
inline constexpr Dimension second_moment{{0, 4}, "a second moment of area", "mm4", "8.4e7"};
inline constexpr Dimension angle{{0, 0, 0, 1}, "an angle", "deg", "90"};
inline constexpr Dimension time{{0, 0, 1}, "a time", "s", "2"};
inline constexpr Dimension age{{0, 0, 1}, "a time", "days", "28"};
inline constexpr Dimension frequency{{0, 0, -1}, "a frequency", "Hz", "40"};
inline constexpr Dimension velocity{{0, 1, -1}, "a velocity", "m/s", "1.5"};
inline constexpr Dimension acceleration{{0, 1, -2}, "an acceleration", "m/s2", "9.81"};
inline constexpr Dimension mass{{1}, "a mass", "kg", "75"};
inline constexpr Dimension mass_per_length{{1, -1}, "a mass per length", "kg/m", "60"};
inline constexpr Dimension mass_per_area{{1, -2}, "a mass per area", "kg/m2", "120"};
inline constexpr Dimension density{{1, -3}, "a density", "kg/m3", "420"};
inline constexpr Dimension force{{1, 1, -2}, "a force", "kN", "1"};
inline constexpr Dimension line_load{{1, 0, -2}, "a force per length", "kN/m", "2.5"};
inline constexpr Dimension pressure{{1, -1, -2}, "a force per area", "kN/m2", "3.2"};
inline constexpr Dimension unit_weight{{1, -2, -2}, "a weight per volume", "kN/m3", "25"};
inline constexpr Dimension stress{{1, -1, -2}, "a stress or modulus", "MPa", "24"};
inline constexpr Dimension modulus{{1, -1, -2}, "a stress or modulus", "MPa", "11000"};
inline constexpr Dimension moment{{1, 2, -2}, "a moment", "kNm", "10"};
inline constexpr Dimension line_moment{{1, 1, -2}, "a moment per length", "kNm/m", "10"};
inline constexpr Dimension impulse{{1, 1, -1}, "an impulse", "Ns", "1"};
inline constexpr Dimension bending_stiffness{{1, 3, -2}, "a bending stiffness", "kNm2", "17500"};
inline constexpr Dimension stiffness{{1, 0, -2}, "a stiffness", "kN/mm", "35"};
inline constexpr Dimension line_stiffness{{1, -1, -2}, "a stiffness per length", "kN/mm/m", "30"};
inline constexpr Dimension rotational_stiffness{
    {1, 2, -2, -1}, "a rotational stiffness", "kNm/rad", "100"};
inline constexpr Dimension line_rotational_stiffness{
    {1, 1, -2, -1}, "a rotational stiffness per length", "kNm/rad/m", "100"};
/// Always a difference: "10 °C" is 10 K.
inline constexpr Dimension temperature{{0, 0, 0, 0, 1}, "a change of temperature", "K", "-15"};
inline constexpr Dimension expansion{{0, 0, 0, 0, -1}, "a strain per degree", "/K", "1e-5"};

}  // namespace dim

}  // namespace floorfem::model
