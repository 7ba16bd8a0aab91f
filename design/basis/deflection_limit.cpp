// Finds the span whose deflection comes nearest to its limit.
#include "design/basis/deflection_limit.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "base/numbers.hpp"

namespace floorfem::design {

namespace {

double allowed(const Deflection& deflection, const DeflectionLimit& limit) {
  return std::min(limit.ratio ? deflection.span / *limit.ratio : materials::rigid,
                  limit.most.value_or(materials::rigid));
}

}  // namespace

std::vector<Deflection> less_camber(std::vector<Deflection> deflections, double camber) {
  double longest = 0;
  for (const Deflection& w : deflections) longest = std::max(longest, w.overhang ? 0 : w.span);
  for (Deflection& w : deflections)
    if (!w.overhang) w.value = std::max(0.0, w.value - camber * square(w.span / longest));
  return deflections;
}

int governing_deflection(const std::vector<Deflection>& deflections, const DeflectionLimit& limit) {
  const auto used = [&](const Deflection& w) { return w.value / allowed(w, limit); };
  return static_cast<int>(std::ranges::max_element(deflections, {}, used) - deflections.begin());
}

Check against_limit(Check check, const std::vector<Deflection>& deflections,
                    const DeflectionLimit& limit) {
  const Deflection& worst = deflections[governing_deflection(deflections, limit)];
  check.demand = worst.value;
  check.limit = allowed(worst, limit);
  check.unit = units::mm;
  check.at = worst.at;
  check.steps.push_back(
      {"L", worst.span, units::m, worst.overhang ? "twice the overhang" : "span"});
  std::string rule = limit.ratio ? fmt::format("L / {:g}", *limit.ratio) : "as given";
  if (limit.ratio && limit.most) rule += fmt::format(", and at most {:g} mm", 1e3 * *limit.most);
  check.steps.push_back({"w_lim", check.limit, units::mm, rule});
  return check;
}

}  // namespace floorfem::design
