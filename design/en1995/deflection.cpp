// w_fin = w_inst + k_def w_qp, or the sum of a lasting and a passing part.
#include "design/en1995/deflection.hpp"

#include "base/numbers.hpp"

namespace floorfem::design {

namespace {

Check final_check(std::vector<Deflection> final, const DeflectionLimits& limits, Check check,
                  const auto& steps_of) {
  final = less_camber(std::move(final), limits.camber);
  check.id = "deflection.final";
  check.name = "Final deflection";
  check.steps = steps_of(governing_deflection(final, limits.final));
  if (limits.camber > 0)
    check.steps.push_back(
        {"w_c", limits.camber, units::mm, "camber of the longest span, taken off"});
  return against_limit(std::move(check), final, limits.final);
}

Check crept_evenly(const SpanDeflections& w, double k_def, const DeflectionLimits& limits) {
  std::vector<Deflection> final = w.characteristic;
  for (int i = 0; i < count(final); ++i) final[i].value += k_def * w.quasi_permanent[i].value;
  return final_check(
      final, limits,
      {.clause = "EN 1995-1-1 2.2.3(5) and 7.2", .combination = "characteristic, with creep"},
      [&](int i) {
        return std::vector<Step>{{"w_inst", w.characteristic[i].value, units::mm, "characteristic"},
                                 {"w_qp", w.quasi_permanent[i].value, units::mm, "quasi-permanent"},
                                 {"k_def", k_def, units::none, "deformation factor"},
                                 {"w_creep", k_def * w.quasi_permanent[i].value, units::mm,
                                  "k_def w_qp, added to w_inst"}};
      });
}

Check crept_part_by_part(const std::vector<Deflection>& final, const DeflectionLimits& limits) {
  return final_check(
      final, limits, {.clause = "EN 1995-1-1 7.2", .combination = "characteristic, long term"},
      [&](int i) {
        const auto [lasting, passing, shrinkage] = final[i].shares;
        std::vector<Step> steps{
            {"w_qp", lasting, units::mm, "quasi-permanent loads, with effective moduli"},
            {"w_rest", passing, units::mm, "under (1 - psi_2) Q, short term"}};
        if (shrinkage != 0)
          steps.push_back({"w_cs", shrinkage, units::mm, "shrinkage, with effective moduli"});
        return steps;
      });
}

}  // namespace

std::vector<Check> deflection_checks(const SpanDeflections& deflections,
                                     std::optional<double> k_def, const DeflectionLimits& limits) {
  std::vector<Check> checks{against_limit({.id = "deflection.instantaneous",
                                           .name = "Instantaneous deflection",
                                           .clause = "EN 1995-1-1 2.2.3(2) and 7.2",
                                           .combination = "characteristic"},
                                          deflections.characteristic, limits.instantaneous)};
  if (limits.frequent)
    checks.push_back(against_limit({.id = "deflection.frequent",
                                    .name = "Frequent deflection",
                                    .clause = "EN 1995-1-1 7.2",
                                    .combination = "frequent"},
                                   deflections.frequent, *limits.frequent));
  if (!deflections.final.empty())
    checks.push_back(crept_part_by_part(deflections.final, limits));
  else if (k_def)
    checks.push_back(crept_evenly(deflections, *k_def, limits));
  return checks;
}

}  // namespace floorfem::design
