// Stress against strain in concrete that cracks and crushes, and in its bars.
#pragma once

#include "materials/force_curve.hpp"
#include "materials/material.hpp"

namespace floorfem::materials {

inline constexpr double rebar_modulus = 200e9;

/// EN 1992-1-1, table 3.1: f_cm.
inline double mean_strength(double f_ck) { return f_ck + 8e6; }

/// Likewise epsilon_cu3.
inline double crushing_strain(double f_ck) {
  return f_ck <= 50e6 ? 3.5e-3
                      : 2.6e-3 + 35e-3 * std::pow((90e6 - std::min(f_ck, 90e6)) / 100e6, 4);
}

/// Assumed: the elongation at which the least ductile bars break.
inline constexpr double breaking_strain = 0.025;

/// Elastic, and then steady.
inline ForceCurve yielding(double E, double strength) {
  return curve_through({{strength / E, strength}});
}

/// Assumed: past f_ct, the concrete between the cracks carries less and less, and nothing from ten
/// times the cracking strain on.
inline ForceCurve cracking(double E, double f_ct) {
  constexpr double spent_at = 10;
  return f_ct > 0 ? curve_through({{f_ct / E, f_ct}, {spent_at * f_ct / E, 0}}) : ForceCurve{};
}

}  // namespace floorfem::materials
