// Instantaneous and final deflection of a member whose parts all creep alike.
#pragma once

#include <vector>

#include "design/basis/actions.hpp"
#include "design/basis/check.hpp"
#include "design/basis/settings.hpp"

namespace floorfem::design {

/// One value for each bay.
struct ElasticDeflections {
  std::vector<double> characteristic, frequent, quasi_permanent;
};

/// EN 1995-1-1, 2.2.3 and 7.2.
std::vector<Check> timber_deflections(const ElasticDeflections& elastic, double k_def,
                                      const std::vector<Bay>& bays, const DeflectionLimits& limits);

}  // namespace floorfem::design
