// The two finite-element models. Both are safe to run from several threads at once. They throw
// InputError for a mechanism or a limit, and SolverError when a check on the result fails.
#pragma once

#include <optional>
#include <vector>

#include "model/floor.hpp"
#include "model/strip.hpp"
#include "solver/results.hpp"

namespace floorfem::solver {

/// Each step of `refinement` halves every element, the thin and the graded ones too.
Result solve_beam(const model::Strip& strip, Detail detail = {}, int refinement = 0);
Result solve_plate(const model::Floor& floor, Detail detail = {}, int refinement = 0);

struct NodeWeight {
  int node = 0;
  double weight = 0;
};

/// For each point, the weights that interpolate a `deflection` vector there. A point off the
/// floor gets none. The beam ignores y.
std::vector<std::vector<NodeWeight>> weights_at(const Result& result,
                                                const std::vector<model::Point>& points);

inline double interpolate(const std::vector<NodeWeight>& weights,
                          const std::vector<double>& deflection) {
  double sum = 0;
  for (const auto& [node, weight] : weights) sum += weight * deflection[node];
  return sum;
}

}  // namespace floorfem::solver
