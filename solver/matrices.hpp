// A model's equations, for other programs to solve.
#pragma once

#include <vector>

#include <Eigen/SparseCore>

namespace floorfem::solver {

struct Matrices {
  Eigen::SparseMatrix<double> K, M;  ///< their lower triangles
  int rigid_motions = 0;             ///< that no support stops, so that K is singular
  /// For each node of the mesh, the equation of its upward displacement. -1 where a support or a
  /// tie sets it.
  std::vector<int> vertical_equation;
};

}  // namespace floorfem::solver
