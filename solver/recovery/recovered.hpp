#pragma once

#include "solver/recovery/moving_body.hpp"
#include "solver/results.hpp"

namespace floorfem::solver {

/// The stresses of one stack or rib in one load case.
struct Recovered {
  std::vector<PartExtremes> extremes;
  std::vector<FieldValues> sums;  ///< at each node
  std::vector<int> visits;
};

inline void add_to_mean(Recovered& recovered, int node, const FieldValues& values) {
  for (int i = 0; i < field_count; ++i) recovered.sums[node][i] += values[i];
  ++recovered.visits[node];
}

}  // namespace floorfem::solver
