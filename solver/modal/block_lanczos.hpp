// The largest eigenvalues of a block's flexibility, as in lanczos.hpp, by the block Lanczos method.
//
// Each pass through the factor serves eight vectors. They begin as eight random starts, so a mode
// is missed only if all eight lack it. That happens where over eight modes share one frequency.
#pragma once

#include <vector>

#include "solver/algebra/dense.hpp"
#include "solver/system/block.hpp"

namespace floorfem::solver {

class BlockLanczos {
 public:
  /// `room` is the number of vectors that it may hold.
  BlockLanczos(const Block& block, int room);

  /// Goes on until it has the `wanted` largest values, or all of them that are over `floor` and
  /// the first one under it. False if it ran out of room.
  bool extend(int wanted, double floor, double tolerance);

  /// Those that the last call found, descending.
  const std::vector<double>& values() const { return values_; }

  /// The vectors of the first `number` values. This ends the search.
  std::vector<Bundle> take_vectors(int number);

 private:
  void step();
  void find_ritz_pairs();
  int unsettled(int wanted, double floor, double tolerance);
  void restart(double tolerance);
  int active() const { return static_cast<int>(projection_.rows()); }

  const Block* block_;
  int room_;
  /// Orthonormal: the bundles of locked eigenvectors, the active ones, and one to multiply next.
  std::vector<Bundle> basis_;
  std::vector<double> locked_, values_;
  int coupled_ = 1;             ///< how many of the last bundles the next product has much of
  Eigen::MatrixXd projection_;  ///< of the flexibility on the active vectors
  Eigen::MatrixXd coupling_;    ///< the last product's parts along the next bundle
  EigenPairs ritz_;             ///< descending
  Eigen::VectorXd residuals_;
};

}  // namespace floorfem::solver
