// The steps that the families of checks share.
#include "design/subject.hpp"

#include <utility>

#include <fmt/core.h>

#include "base/numbers.hpp"

namespace floorfem::design {

void check_with_each_model(const Subject& subject,
                           const std::function<std::vector<Check>(const ModelEffects&)>& checks_by,
                           Findings& findings) {
  std::vector<Check> checks = checks_by(subject.models.front());
  for (Check& check : checks) check.theory = subject.models.front().theory;
  for (int i = 1; i < count(subject.models); ++i) {
    const model::Theory theory = subject.models[i].theory;
    for (const Check& other : checks_by(subject.models[i]))
      for (Check& check : checks)
        if (check.id == other.id && check.where == other.where)
          check.beside.push_back({theory, other.demand, utilisation(other)});
  }
  for (Check& check : checks) findings.checks.push_back(std::move(check));
}

Check against_span(Check check, const std::vector<double>& deflections,
                   const std::vector<Bay>& bays, double ratio) {
  int worst = 0;
  for (int i = 1; i < count(bays); ++i)
    if (bays[i].span > bays[worst].span) worst = i;
  for (int i = 0; i < count(bays); ++i)
    if (!is_seat(bays[i], bays) &&
        deflections[i] / bays[i].span > deflections[worst] / bays[worst].span)
      worst = i;
  const Bay& bay = bays[worst];
  check.demand = deflections[worst];
  check.limit = bay.span / ratio;
  check.unit = units::mm;
  std::string meaning = bay.overhang ? "twice the overhang" : "span";
  if (bays.size() > 1) meaning += fmt::format(" from x = {:g} to {:g} m", bay.x.from, bay.x.to);
  check.steps.push_back({"L", bay.span, units::m, meaning});
  check.steps.push_back({"w_lim", check.limit, units::mm, fmt::format("L / {:g}", ratio)});
  return check;
}

}  // namespace floorfem::design
