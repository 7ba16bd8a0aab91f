// National rules for floor vibration. docs/checks/vibration.md says where each was read.
#include <cmath>

#include "design/vibration/rules.hpp"

namespace floorfem::design {

VibrationVerdict vibration_uk(const FloorDynamics& floor, VibrationRules rules) {
  const double L = 1e3 * floor.span;  // the formulas are in mm
  const double a = rules.limits.deflection ? 1e3 * *rules.limits.deflection
                   : L <= 4000             ? 1.8
                                           : 16500 / std::pow(L, 1.1);
  rules.limits.deflection = 1e-3 * a;
  rules.b = rules.b.value_or(a <= 1 ? 180 - 60 * a : std::max(160 - 40 * a, 10.0));
  VibrationVerdict verdict = vibration_2004(floor, rules);
  verdict.checks[1].clause = "UK annex to EN 1995-1-1";
  return verdict;
}

VibrationVerdict vibration_austria(const FloorDynamics& floor, const VibrationRules& rules) {
  const bool first_class = rules.level == 1;
  const std::string clause = "ÖNORM B 1995-1-1, class " + level_numerals().at(rules.level - 1);
  VibrationVerdict verdict{
      {frequency_check(floor, rules.limits.frequency.value_or(first_class ? 8 : 6), clause),
       stiffness_check(floor, rules.limits.deflection.value_or(first_class ? 0.25e-3 : 0.5e-3),
                       clause)}};
  if (!passes(verdict.checks[0]) && floor.frequency >= 4.5)
    verdict.checks[0].notes.emplace_back(
        "From 4.5 Hz up the annex accepts a proof by acceleration, which has no method here.");
  return verdict;
}

}  // namespace floorfem::design
