// The layered beam step by step in time, with parts and connectors that creep.
#pragma once

#include <functional>

#include "model/strip.hpp"
#include "solver/results.hpp"

namespace floorfem::solver {

/// What acts at the end of a step of time, which may have no length.
struct TimeStep {
  double age = 0;
  std::vector<double> factors;  ///< on the forces of each of the strip's cases
  std::vector<double> strains;  ///< the stress-free strain of each part
};

/// The strain at `age` from a stress that rose evenly over the ages `applied`, as a multiple of the
/// elastic strain that the strip's own moduli give.
using Compliance = std::function<double(double age, model::Range applied)>;

struct CreepingPart {
  Compliance own, connectors;
};

/// The result has a case for each step. Shear stresses are left out of them.
Result solve_creep(const model::Strip& strip, const std::vector<CreepingPart>& parts,
                   const std::vector<TimeStep>& steps, bool with_body);

}  // namespace floorfem::solver
