// Sparse assembly into a pattern that is fixed beforehand.
#pragma once

#include <Eigen/SparseCore>

#include "solver/system/numbering.hpp"

namespace floorfem::solver {

/// The lower triangles of stiffness and mass for one block of equations.
struct BlockMatrices {
  Eigen::SparseMatrix<double> K, M;

  // Eigen's sparse matrices are copied where one would expect a move.
  BlockMatrices() = default;
  BlockMatrices(BlockMatrices&& other) noexcept { *this = std::move(other); }
  BlockMatrices& operator=(BlockMatrices&& other) noexcept {
    K.swap(other.K);
    M.swap(other.M);
    return *this;
  }
};

/// What a link of unit stiffness adds to its block's K.
struct LinkEntries {
  int block = 0;
  std::vector<std::pair<int, double>> values;  ///< a place among K's stored values, and the addend
};

/// `blocks` were assembled with the link.
LinkEntries entries_of(const Link& link, const Numbering& numbering,
                       const std::vector<BlockMatrices>& blocks);

/// Sums are taken in the order of the elements, so the result does not depend on the threads.
BlockMatrices assemble(const System& system, const Numbering& numbering, int block);

}  // namespace floorfem::solver
