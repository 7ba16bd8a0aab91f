// Forward and back substitution with a sparse Cholesky factor, on several threads. It is most of
// the time of a search for modes, and CHOLMOD's own runs on one.
#pragma once

#include <span>
#include <vector>

#include "solver/algebra/bundle.hpp"

namespace floorfem::solver {

/// A view of a lower triangular matrix. Supernode s is a dense column-major panel of the columns
/// first[s] up to first[s + 1]. Its rows ascend, and begin with those of its own columns.
struct Supernodes {
  std::span<const int> first, row_starts, value_starts, rows;
  const double* values = nullptr;
};

/// Branches of the elimination tree do not depend on each other, so they can run side by side.
/// They are chosen by the matrix alone, and no sum depends on the number of threads.
struct Schedule {
  struct Branch {
    std::vector<int> supernodes;  ///< ascending; the last is the root
    /// What it adds to the rows below its root gathers in rows of its own, from this one on.
    int spill = 0;
  };
  std::vector<std::vector<Branch>> waves;  ///< from the leaves up
  std::vector<int> targets;                ///< Supernodes::rows, with those spills
  int rows = 0;                            ///< of the matrix and the spills
};

Schedule make_schedule(const Supernodes& L);

/// x becomes inverse(L) x.
void substitute_forward(const Supernodes& L, const Schedule& schedule,
                        Eigen::Ref<Eigen::VectorXd> x);
void substitute_forward(const Supernodes& L, const Schedule& schedule, Bundle& x);

/// x becomes inverse(L') x.
void substitute_backward(const Supernodes& L, const Schedule& schedule,
                         Eigen::Ref<Eigen::VectorXd> x);
void substitute_backward(const Supernodes& L, const Schedule& schedule, Bundle& x);

}  // namespace floorfem::solver
