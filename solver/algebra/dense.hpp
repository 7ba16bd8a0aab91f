// The few dense factorisations that the solver needs, compiled once.
#pragma once

#include <vector>

#include <Eigen/Core>

namespace floorfem::solver {

struct EigenPairs {
  Eigen::VectorXd values;
  Eigen::MatrixXd vectors;  ///< orthonormal columns
};

/// Ascending.
EigenPairs symmetric_eigen(const Eigen::MatrixXd& matrix);

/// Orthonormal columns that span the given independent ones.
Eigen::MatrixXd orthonormal_basis(const Eigen::MatrixXd& columns);

/// Column elimination with full pivoting: leaves independent columns of the same span, dropping
/// those without an entry over `negligible`, and returns the pivot row of each.
std::vector<int> pivot_columns(Eigen::MatrixXd& columns, double negligible);

/// x loses `shapes` times the measure of it that `weights` take: x -= shapes weights' x.
void remove_shapes(const Eigen::MatrixXd& shapes, const Eigen::MatrixXd& weights,
                   Eigen::Ref<Eigen::MatrixXd> x);

}  // namespace floorfem::solver
