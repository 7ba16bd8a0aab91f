// The performance levels of the 2021 draft of EN 1995-1-1 and of its 2025 edition, 9.3.
#include <algorithm>
#include <array>
#include <cmath>
#include <string>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "design/vibration/rules.hpp"

namespace floorfem::design {

namespace {

/// The response factor R gives v_rms = 0.1 mm/s R and a_rms = 0.005 m/s2 R.
struct PerformanceLevel {
  double w_max, R;
  bool may_resonate = true;
};

constexpr std::array<PerformanceLevel, 5> draft_levels{
    {{0.25e-3, 4}, {0.25e-3, 8}, {0.5e-3, 12}, {1.0e-3, 24}, {1.5e-3, 36}}};
constexpr std::array<PerformanceLevel, 8> levels_of_2025{{{0.25e-3, 4},
                                                          {0.25e-3, 8},
                                                          {0.5e-3, 12},
                                                          {1.0e-3, 16},
                                                          {1.25e-3, 24, false},
                                                          {1.5e-3, 36, false},
                                                          {1.75e-3, 42, false},
                                                          {2.0e-3, 48, false}}};

constexpr double velocity_formula_ends = 65;  ///< Hz, where 0.65 - 0.01 f_1 turns negative

bool is_draft(const VibrationRules& rules) { return rules.method == VibrationMethod::draft_2021; }

double resonance_limit(const VibrationRules& rules) {
  const bool at_least_8 = is_draft(rules) || rules.multi_family || rules.level <= 2;
  return std::max(4 * rules.walking_frequency, at_least_8 ? 8.0 : 0.0);
}

/// The last step is v_rms.
std::vector<Step> velocity_steps(const FloorDynamics& floor, double aspect,
                                 const VibrationRules& rules) {
  const double f_1 = floor.frequency;
  const double impulse = 42 * std::pow(rules.walking_frequency, 1.43) / std::pow(f_1, 1.3);
  const double v_peak = 0.7 * impulse / (floor.modal_mass + 70);
  const double k_imp = std::max(0.48 * aspect, 1.0);
  const double k_most = rules.joisted && !is_draft(rules) ? 1.9 : 1.7;
  const double eta = 1.35 - 0.4 * std::min(k_imp, k_most);
  return {{"f_w", rules.walking_frequency, units::Hz, "walking frequency"},
          {"I_m", impulse, {"N s", "N s", 1}, "42 f_w^1.43 / f_1^1.3"},
          {"v_1,peak", v_peak, units::mm_per_s, "0.7 I_m / (M* + 70 kg)"},
          {"k_imp", k_imp, units::none, "max(0.48 (B / L) r, 1)"},
          {"eta", eta, units::none, fmt::format("1.35 - 0.4 min(k_imp, {})", k_most)},
          {"zeta", rules.damping, units::percent, "damping"},
          {"v_rms", k_imp * v_peak * (0.65 - 0.01 * f_1) * (1.22 - 11 * rules.damping) * eta,
           units::mm_per_s, "k_imp v_1,peak (0.65 - 0.01 f_1) (1.22 - 11 zeta) eta"}};
}

/// The last step is a_rms.
std::vector<Step> acceleration_steps(const FloorDynamics& floor, double aspect,
                                     const VibrationRules& rules) {
  const double slope = is_draft(rules) ? 0.192 : 0.19;
  const double k_res = std::max(slope * aspect, 1.0);
  return {{"k_res", k_res, units::none, fmt::format("max({} (B / L) r, 1)", slope)},
          {"mu", rules.build_up, units::none, "resonant build-up"},
          {"a_rms",
           k_res * rules.build_up * 50 / (std::sqrt(2.0) * 2 * rules.damping * floor.modal_mass),
           units::m_per_s2, "k_res mu 50 N / (sqrt(2) 2 zeta M*)"}};
}

Check response_check(const char* id, const char* name, const std::vector<Step>& steps, double limit,
                     const std::string& clause) {
  return {.id = id,
          .name = name,
          .demand = steps.back().value,
          .limit = limit,
          .unit = steps.back().unit,
          .clause = clause,
          .steps = steps};
}

}  // namespace

int performance_levels(VibrationMethod method) {
  if (method == VibrationMethod::austria) return 2;
  return method == VibrationMethod::draft_2021 ? count(draft_levels) : count(levels_of_2025);
}

VibrationVerdict vibration_at_level(const FloorDynamics& floor, const VibrationRules& rules) {
  const PerformanceLevel level =
      is_draft(rules) ? draft_levels.at(rules.level - 1) : levels_of_2025.at(rules.level - 1);
  const std::string clause = fmt::format(
      "{} 9.3, level {}", is_draft(rules) ? "EN 1995-1-1 draft 2021" : "EN 1995-1-1:2025",
      level_numerals().at(rules.level - 1));
  const VibrationLimits& given = rules.limits;
  const double f_lim = resonance_limit(rules);
  const double w_lim = std::min(std::max(3.6 * level.w_max / floor.span, 0.5e-3), level.w_max);

  VibrationVerdict verdict;
  verdict.checks = {
      frequency_check(floor, given.frequency.value_or(level.may_resonate ? 4.5 : f_lim), clause),
      stiffness_check(floor, given.deflection.value_or(w_lim), clause)};
  verdict.checks[0].steps.push_back({"f_1,lim", f_lim, units::Hz, "below it walking resonates"});

  if (floor.frequency >= velocity_formula_ends) {
    verdict.out_of_range.push_back(
        {"vibration.velocity", "Velocity response",
         "the first frequency is above 65 Hz, where the formula is outside its range", Gap::aside});
  } else if (!floor.aspect) {
    verdict.out_of_range.push_back(higher_modes_unknown("vibration.velocity", "Velocity response"));
  } else {
    verdict.checks.push_back(response_check("vibration.velocity", "Velocity response",
                                            velocity_steps(floor, *floor.aspect, rules),
                                            given.velocity.value_or(1e-4 * level.R), clause));
  }

  // A level that allows no resonance has failed by its frequency, unless that limit was lowered.
  if (floor.frequency >= f_lim || (!level.may_resonate && !given.frequency)) return verdict;
  if (floor.aspect) {
    verdict.checks.push_back(response_check("vibration.acceleration", "Acceleration response",
                                            acceleration_steps(floor, *floor.aspect, rules),
                                            given.acceleration.value_or(0.005 * level.R), clause));
  } else {
    verdict.out_of_range.push_back(
        higher_modes_unknown("vibration.acceleration", "Acceleration response"));
  }
  return verdict;
}

std::optional<int> level_reached(const FloorDynamics& floor, VibrationRules rules) {
  rules.limits = {};
  for (rules.level = 1; rules.level <= performance_levels(rules.method); ++rules.level) {
    const VibrationVerdict verdict = vibration_at_level(floor, rules);
    if (!verdict.out_of_range.empty()) return std::nullopt;
    if (std::all_of(verdict.checks.begin(), verdict.checks.end(),
                    [](const Check& check) { return passes(check); }))
      return rules.level;
  }
  return 0;
}

}  // namespace floorfem::design
