// Eigen's decompositions of small matrices, compiled once.
#pragma once

#include <Eigen/Core>

namespace floorfem::validation {

/// The inverse of a Hermitian matrix that may be nearly singular, as a normal matrix is.
Eigen::MatrixXcd normal_inverse(const Eigen::MatrixXcd& normal);
Eigen::MatrixXd normal_inverse(const Eigen::MatrixXd& normal);

/// The inverse of L, where L L* is the matrix.
Eigen::MatrixXcd inverse_cholesky(const Eigen::MatrixXcd& positive);

Eigen::VectorXcd eigenvalues_of(const Eigen::MatrixXcd& matrix);

struct SymmetricEigen {
  Eigen::VectorXd values;  ///< descending
  Eigen::MatrixXd vectors;
};
SymmetricEigen symmetric_eigen(const Eigen::MatrixXd& matrix);

/// Orthonormal real combinations of the columns that hold most of their energy.
Eigen::MatrixXd principal_directions(const Eigen::MatrixXcd& columns, int wanted);

}  // namespace floorfem::validation
