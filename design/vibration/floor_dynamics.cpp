// The formulas of EN 1995-1-1 and its annexes for a uniform floor.
#include "design/vibration/floor_dynamics.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include <fmt/core.h>

#include "base/numbers.hpp"

namespace floorfem::design {

namespace {

double simple_span_frequency(const UniformFloor& floor) {
  return pi / (2 * square(floor.span)) * std::sqrt(floor.EI_L / floor.mass);
}

/// The width that carries 1 kN at midspan, after the steps that lead to it.
std::vector<Step> carrying_width(const UniformFloor& floor, const VibrationOptions& options,
                                 double r) {
  const double L = floor.span, B = floor.width, s = floor.rib_spacing;
  if (options.method == VibrationMethod::austria)
    return {{"b_F", std::min(B, L / 1.1 / r), units::m, "min(L / (1.1 r), B)"}};
  if (options.method != VibrationMethod::uk || s == 0)
    return {{"B_ef", std::min(std::max(0.95 * L / r, s), B), units::m,
             "min(max(0.95 L / r, s), B), with s the width for one rib"}};
  const double spread =
      0.38 - 0.08 * std::log(14 * 1e6 * floor.EI_T / std::pow(1e3 * s, 4));  // in N and mm
  const double k_dist = std::clamp((options.strutting ? 0.97 : 1) * spread, 0.3, 1.0),
               k_amp = options.k_amp.value_or(1.05);
  return {{"k_dist", k_dist, units::none, "max(k_strut (0.38 - 0.08 ln(14 EI_T / s^4)), 0.3)"},
          {"k_amp", k_amp, units::none, "for shear deformation"},
          {"B_ef", s / (k_dist * k_amp), units::m, "s / (k_dist k_amp), for joists s apart"}};
}

/// k_e,1 of the 2025 edition, for the shorter span over the longer.
double two_span_factor(double ratio) {
  constexpr std::array factors = {1.00, 1.09, 1.16, 1.21, 1.25, 1.28, 1.32, 1.36, 1.41};
  const double place = std::clamp(10 * (1 - ratio), 0.0, 8.0);
  const int i = std::min(static_cast<int>(place), 7);
  return factors[i] + (place - i) * (factors[i + 1] - factors[i]);
}

}  // namespace

DynamicsFound dynamics_by_formulas(const UniformFloor& floor, const VibrationOptions& options) {
  const std::optional<VibrationMethod> method = options.method;
  const double L = floor.span, B = floor.width, r = std::pow(floor.EI_L / floor.EI_T, 0.25);
  DynamicsFound found;
  found.steps = {{"L", L, units::m, "the longest span, taken as simply supported"},
                 {"B", B, units::m, "width of the floor"},
                 {"m", floor.mass, units::kg_per_m2, "vibrating mass"},
                 {"EI_L", floor.EI_L, units::MNm2_per_m, "along the span"},
                 {"EI_T", floor.EI_T, {"Nm2/m", "kNm2/m", 1e3}, "across it"},
                 {"r", r, units::none, "(EI_L / EI_T)^0.25"}};
  double f_1 = simple_span_frequency(floor);
  std::string factors;
  const auto multiply = [&](const Step& factor) {
    f_1 *= factor.value;
    factors += factor.symbol + ' ';
    found.steps.push_back(factor);
  };
  if (method == VibrationMethod::edition_2025 && floor.second_span > 0)
    multiply({"k_e,1", two_span_factor(floor.second_span / L), units::none, "two spans"});
  if (method == VibrationMethod::edition_2025 && floor.four_edges)
    multiply({"k_e,2", std::sqrt(1 + std::pow(L / (B * r), 4)), units::none,
              "four edges: sqrt(1 + (L / B)^4 EI_T / EI_L)"});
  if (floor.frequency) f_1 = *floor.frequency;
  const std::vector<Step> spreading = carrying_width(floor, options, r);
  const double B_ef = spreading.back().value;
  found.dynamics = {
      .span = L,
      .frequency = f_1,
      .modal_mass = floor.mass * L * B / 4,
      .point_deflection = 1e3 * std::max(cube(L) / 48, floor.tip_give) / (floor.EI_L * B_ef),
      .aspect = B / L * r};
  found.steps.push_back({"f_1", f_1, units::Hz,
                         floor.frequency ? "of the whole beam, by the hand method"
                                         : factors + "pi / (2 L^2) sqrt(EI_L / m)"});
  found.steps.insert(found.steps.end(), spreading.begin(), spreading.end());
  found.steps.insert(
      found.steps.end(),
      {{"w_1kN", found.dynamics.point_deflection, units::mm,
        floor.tip_give > cube(L) / 48 ? "at the tip: 1 kN a^2 (a + L) / (3 EI_L B_ef)"
                                      : "1 kN L^3 / (48 EI_L B_ef)"},
       {"M*", found.dynamics.modal_mass, units::kg, "m L B / 4"}});
  return found;
}

DynamicsFound dynamics_by_plate(const PlateDynamics& plate, const UniformFloor& bay,
                                bool own_modal_mass) {
  // The rules for a response were calibrated on m L B / 4. A plate's first mode is often that of a
  // free edge, with far less. On beams that give, though, more than one bay moves.
  const double of_the_bay = bay.mass * bay.span * bay.width / 4;
  const double modal_mass = own_modal_mass
                                ? plate.modal_mass
                                : std::max(of_the_bay, bay.on_beams ? plate.modal_mass / 2 : 0);
  DynamicsFound found{
      .dynamics = {bay.span, plate.frequency, modal_mass, plate.point_deflection},
      .steps = {{"L", bay.span, units::m, "of the bay that moves most"},
                {"B", bay.width, units::m, "its width"},
                {"m", bay.mass, units::kg_per_m2, "vibrating mass"},
                {"f_1", plate.frequency, units::Hz, "the lowest vertical mode"},
                {"M*", modal_mass, units::kg,
                 own_modal_mass ? "its modal mass"
                 : bay.on_beams ? "m L B / 4, or half the modal mass"
                                : "m L B / 4"},
                {"w_1kN", plate.point_deflection, units::mm,
                 fmt::format("at x = {:.3g} m, y = {:.3g} m", plate.at.x, plate.at.y)}}};
  if (bay.EI_T <= 0 || bay.EI_L <= 0) return found;
  const double r = std::pow(bay.EI_L / bay.EI_T, 0.25);
  found.dynamics.aspect = bay.width / bay.span * r;
  // Shear and the deck's own give take up to a tenth off the frequency of an ordinary floor. The
  // 2004 rule for velocity was set for a formula that leaves them out.
  constexpr double most_left_out = 1.1;
  if (!own_modal_mass && !bay.on_beams)
    found.dynamics.formula_frequency =
        std::clamp(simple_span_frequency(bay), plate.frequency, most_left_out * plate.frequency);
  found.steps.push_back({"r", r, units::none, "(EI_L / EI_T)^0.25"});
  return found;
}

}  // namespace floorfem::design
