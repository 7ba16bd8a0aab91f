// A deflection between the nodes of either model: its value anywhere, and its peak.
#pragma once

#include <vector>

#include "solver/results.hpp"

namespace floorfem::solver {

struct NodeWeight {
  int node = 0;
  double weight = 0;
};

/// For each point, the weights that interpolate a `deflection` vector there. A point off the
/// floor gets none. The beam ignores y.
std::vector<std::vector<NodeWeight>> weights_at(const mesh::Mesh& mesh,
                                                const std::vector<model::Point>& points);

inline double interpolate(const std::vector<NodeWeight>& weights,
                          const std::vector<double>& deflection) {
  double sum = 0;
  for (const auto& [node, weight] : weights) sum += weight * deflection[node];
  return sum;
}

struct Peak {
  double value = 0;  ///< the largest in size, with its sign
  model::Point at;
};

Peak peak_of(const mesh::Mesh& mesh, const std::vector<double>& deflection);

/// The second is larger by more than rounding. Of two such peaks the first is kept, so that
/// symmetric floors give the same sign and place on every machine.
inline bool is_clearly_larger(double first, double second) {
  constexpr double rounding = 1e-7;
  return std::abs(second) > (1 + rounding) * std::abs(first);
}

}  // namespace floorfem::solver
