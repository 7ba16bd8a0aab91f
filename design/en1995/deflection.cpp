// w_fin = w_inst + k_def w_qp.
#include "design/en1995/deflection.hpp"

#include "base/numbers.hpp"
#include "design/basis/deflection_limit.hpp"

namespace floorfem::design {

std::vector<Check> timber_deflections(const ElasticDeflections& elastic, double k_def,
                                      const std::vector<Bay>& bays,
                                      const DeflectionLimits& limits) {
  const auto& [characteristic, frequent, quasi_permanent] = elastic;
  std::vector<double> final;
  final.reserve(bays.size());
  for (int i = 0; i < count(bays); ++i)
    final.push_back(characteristic[i] + k_def * quasi_permanent[i]);
  const int worst = governing_bay(final, bays);
  std::vector<Check> checks = {
      against_span({.id = "deflection.instantaneous",
                    .name = "Instantaneous deflection",
                    .clause = "EN 1995-1-1 2.2.3(2) and 7.2",
                    .combination = "characteristic"},
                   characteristic, bays, limits.instantaneous),
      against_span({.id = "deflection.final",
                    .name = "Final deflection",
                    .clause = "EN 1995-1-1 2.2.3(5) and 7.2",
                    .steps = {{"w_inst", characteristic[worst], units::mm, "characteristic"},
                              {"w_qp", quasi_permanent[worst], units::mm, "quasi-permanent"},
                              {"k_def", k_def, units::none, "deformation factor"},
                              {"w_creep", k_def * quasi_permanent[worst], units::mm,
                               "k_def w_qp, added to w_inst"}},
                    .combination = "characteristic, with creep"},
                   final, bays, limits.final)};
  if (limits.frequent)
    checks.push_back(against_span({.id = "deflection.frequent",
                                   .name = "Frequent deflection",
                                   .clause = "EN 1995-1-1 7.2",
                                   .combination = "frequent"},
                                  frequent, bays, *limits.frequent));
  return checks;
}

}  // namespace floorfem::design
