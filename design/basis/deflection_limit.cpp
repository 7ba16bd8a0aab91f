// Finds the bay whose deflection comes nearest to its limit.
#include "design/basis/deflection_limit.hpp"

#include <string>

#include <fmt/core.h>

#include "base/numbers.hpp"

namespace floorfem::design {

int governing_bay(const std::vector<double>& deflections, const std::vector<Bay>& bays) {
  int worst = 0;
  for (int i = 1; i < count(bays); ++i)
    if (bays[i].span > bays[worst].span) worst = i;
  for (int i = 0; i < count(bays); ++i)
    if (!is_seat(bays[i], bays) &&
        deflections[i] / bays[i].span > deflections[worst] / bays[worst].span)
      worst = i;
  return worst;
}

Check against_span(Check check, const std::vector<double>& deflections,
                   const std::vector<Bay>& bays, double ratio) {
  const int worst = governing_bay(deflections, bays);
  const Bay& bay = bays[worst];
  check.demand = deflections[worst];
  check.limit = bay.span / ratio;
  check.unit = units::mm;
  check.serviceability = true;
  std::string meaning = bay.overhang ? "twice the overhang" : "span";
  if (bays.size() > 1) meaning += fmt::format(" from x = {:g} to {:g} m", bay.x.from, bay.x.to);
  check.steps.push_back({"L", bay.span, units::m, meaning});
  check.steps.push_back({"w_lim", check.limit, units::mm, fmt::format("L / {:g}", ratio)});
  return check;
}

}  // namespace floorfem::design
