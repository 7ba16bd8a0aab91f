// EN 1995-1-1:2004, 7.3.3: residential floors above 8 Hz.
#include <algorithm>
#include <array>
#include <cmath>

#include "base/numbers.hpp"
#include "design/vibration/rules.hpp"

namespace floorfem::design {

namespace {

/// Figure 7.2, as straight lines between five of its points. `a` is in mm/kN.
double recommended_b(double a) {
  constexpr std::array<std::array<double, 2>, 5> curve{
      {{0.5, 150}, {1, 120}, {1.5, 100}, {2, 80}, {4, 50}}};
  double b = curve[0][1];
  for (int i = 1; i < count(curve); ++i)
    b += (curve[i][1] - curve[i - 1][1]) *
         std::clamp((a - curve[i - 1][0]) / (curve[i][0] - curve[i - 1][0]), 0.0, 1.0);
  return b;
}

}  // namespace

VibrationVerdict vibration_2004(const FloorDynamics& floor, const VibrationRules& rules) {
  const double a = rules.limits.deflection.value_or(1.5e-3),
               f_1 = floor.formula_frequency.value_or(floor.frequency);
  VibrationVerdict verdict;
  verdict.checks = {
      frequency_check(floor, rules.limits.frequency.value_or(8), "EN 1995-1-1:2004 7.3.3(1)"),
      stiffness_check(floor, a, "EN 1995-1-1:2004 (7.3)")};
  if (floor.frequency <= 8) {
    verdict.out_of_range.push_back(
        {"vibration.velocity", "Velocity response",
         "the 2004 formula holds above 8 Hz; a lower floor needs a special investigation, such as "
         "design.vibration.method = \"2025\""});
    return verdict;
  }
  if (!floor.aspect) {
    verdict.out_of_range.push_back(higher_modes_unknown("vibration.velocity", "Velocity response"));
    return verdict;
  }
  const double n_40 = f_1 < 40 ? *floor.aspect * std::pow(square(40 / f_1) - 1, 0.25) : 0;
  const double b = rules.b.value_or(recommended_b(1e3 * a));
  verdict.checks.push_back(
      {.id = "vibration.velocity",
       .name = "Unit impulse velocity",
       .demand = (0.4 + 0.6 * n_40) / (floor.modal_mass + 50),  // (7.6), with m B L = 4 M*
       .limit = std::pow(b, f_1 * rules.damping - 1),
       .unit = {"m/(N s2)", "mm/(N s2)", 1e-3},
       .clause = "EN 1995-1-1:2004 (7.4) and (7.6)",
       .steps = {{"f_1", f_1, units::Hz,
                  floor.formula_frequency
                      ? "by (7.5), which the rule was set for, but at most 1.1 times the plate's"
                      : "first frequency"},
                 {"n_40", n_40, units::none, "((40 Hz / f_1)^2 - 1)^0.25 (B / L) r"},
                 {"M*", floor.modal_mass, units::kg, "v = (0.4 + 0.6 n_40) / (M* + 50 kg)"},
                 {"zeta", rules.damping, units::percent, "damping"},
                 {"b", b, units::none, "v_lim = b^(f_1 zeta - 1)"}}});
  return verdict;
}

}  // namespace floorfem::design
