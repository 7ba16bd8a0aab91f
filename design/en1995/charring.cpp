// Follows the char line in time, from one change of its rate to the next.
#include "design/en1995/charring.hpp"

#include <algorithm>

#include "base/numbers.hpp"

namespace floorfem::design {

namespace {

/// A face that has lost its cover chars twice as fast until this much char protects it again.
constexpr double protective_char = 0.025;

struct Protection {
  double start = 0, fall = 0, k_2 = 1;
};

/// The formulas are in mm and minutes. The times of falling are for floors: that of type F by
/// Holzforschung Austria, and those of type A by the 2020 draft of EN 1995-1-2.
Protection protection_by(const GypsumBoards& boards) {
  const double each = 1e3 * boards.thickness, h_p = each * (boards.layers == 1 ? 1
                                                            : boards.type_F    ? 1.8
                                                                               : 1.5);
  const double usual_fall = boards.type_F        ? 1.4 * h_p + 6
                            : boards.layers == 1 ? 1.1 * (2.1 * h_p - 9)
                                                 : 1.1 * (1.7 * h_p - 13);
  const double fall = boards.fall_off.value_or(std::max(usual_fall, 0.0) * minute);
  return {std::clamp((2.8 * h_p - (boards.open_joints ? 23 : 14)) * minute, 0.0, fall), fall,
          boards.type_F ? 1 - 0.018 * each : 1};
}

}  // namespace

Charring charring(const Fire& fire, double rate, const std::vector<double>& glue_lines) {
  Charring found{.steps = {{"beta", rate, {"m/s", "mm/min", 1e-3 / minute}, "charring rate"}}};
  double time = 0, fast_until = 0;
  if (fire.boards) {
    const auto [start, fall, k_2] = protection_by(*fire.boards);
    found.start = start;
    time = std::min(fall, fire.duration);
    found.depth = std::max(time - start, 0.0) * k_2 * rate;
    fast_until = start < fall ? protective_char : std::min(protective_char, 2 * rate * fall);
    found.steps.insert(found.steps.end(),
                       {{"t_ch", start, units::minutes, "charring starts behind the boards"},
                        {"k_2", k_2, units::none, "on the rate, until they fall"},
                        {"t_f", fall, units::minutes, "they fall"},
                        {"t_a", fall + std::max(fast_until - found.depth, 0.0) / (2 * rate),
                         units::minutes, "the rate is doubled until then"}});
  }
  while (time < fire.duration) {
    const auto glue = std::ranges::upper_bound(glue_lines, found.depth);
    const bool fast = found.depth < fast_until;
    const double speed = (fast ? 2 : 1) * rate;
    const double next = std::min(glue == glue_lines.end() ? materials::rigid : *glue,
                                 fast ? fast_until : materials::rigid);
    const double at_end = found.depth + speed * (fire.duration - time);
    time = next < at_end ? time + (next - found.depth) / speed : fire.duration;
    found.depth = std::min(next, at_end);
    if (glue != glue_lines.end() && found.depth == *glue) fast_until = *glue + protective_char;
  }
  found.steps.push_back(
      {"d_char", found.depth, units::mm,
       glue_lines.empty() ? "at the end" : "with twice the rate for 25 mm after each ply falls"});
  return found;
}

double zero_strength_layer(const Fire& fire, const Charring& charred) {
  return fire.zero_strength_layer.value_or(
      7e-3 * std::min(fire.duration / std::max(20 * minute, charred.start), 1.0));
}

std::optional<double> clt_zero_strength_layer(int plies, double depth, bool protected_face,
                                              bool in_compression) {
  const double h = 1e3 * depth;
  if (plies <= 3 && in_compression)
    return 1e-3 * (protected_face ? std::min(13.5, h / 12.5 + 7) : h / 25 + 4.5);
  if (plies <= 3) return 1e-3 * (protected_face ? 10 : h / 30 + 3.7);
  if (plies <= 5 && in_compression) return 1e-3 * (protected_face ? 18 : h / 20 + 11);
  if (plies <= 5)
    return 1e-3 * (!protected_face ? h / 100 + 10 : h <= 100 ? 34 - h / 4 : h / 35 + 6);
  return in_compression ? std::nullopt : std::optional(1e-3 * (h / 6 + 2.5));
}

Factors factors_in_fire(Factors factors, double k_fi) {
  factors.k_mod = factors.k_mod_permanent = k_fi;
  factors.gamma_M = 1;
  return factors;
}

}  // namespace floorfem::design
