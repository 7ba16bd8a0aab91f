// Wraps Eigen's decompositions.
#include "validation/identification/small_matrices.hpp"

#include <Eigen/Cholesky>
#include <Eigen/Eigenvalues>

namespace floorfem::validation {
namespace {

/// Added to the diagonal once that is 1: above round-off, and below anything that data can show.
constexpr double ridge = 1e-12;

template <class Matrix>
Matrix scaled_cholesky_inverse(const Matrix& normal) {
  const Eigen::VectorXd scale =
      normal.diagonal().real().cwiseMax(1e-290).cwiseSqrt().cwiseInverse();
  Matrix unit = scale.asDiagonal() * normal * scale.asDiagonal();
  unit.diagonal().setConstant(1 + ridge);
  Matrix inverse = Matrix::Identity(unit.rows(), unit.rows());
  unit.llt().matrixL().solveInPlace(inverse);
  return inverse * scale.asDiagonal();
}

}  // namespace

Eigen::MatrixXcd inverse_cholesky(const Eigen::MatrixXcd& positive) {
  return scaled_cholesky_inverse(positive);
}

Eigen::MatrixXcd normal_inverse(const Eigen::MatrixXcd& normal) {
  const Eigen::MatrixXcd half = scaled_cholesky_inverse(normal);
  return half.adjoint() * half;
}

Eigen::MatrixXd normal_inverse(const Eigen::MatrixXd& normal) {
  const Eigen::MatrixXd half = scaled_cholesky_inverse(normal);
  return half.transpose() * half;
}

Eigen::VectorXcd eigenvalues_of(const Eigen::MatrixXcd& matrix) {
  if (!matrix.allFinite()) return {};
  return Eigen::ComplexEigenSolver<Eigen::MatrixXcd>(matrix, false).eigenvalues();
}

SymmetricEigen symmetric_eigen(const Eigen::MatrixXd& matrix) {
  const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(matrix);
  return {solver.eigenvalues().reverse(), solver.eigenvectors().rowwise().reverse()};
}

Eigen::MatrixXd principal_directions(const Eigen::MatrixXcd& columns, int wanted) {
  Eigen::MatrixXd parts(2 * columns.rows(), columns.cols());
  parts << columns.real(), columns.imag();
  if (parts.cols() <= parts.rows())
    return symmetric_eigen(parts.transpose() * parts).vectors.leftCols(wanted);
  Eigen::MatrixXd directions =
      parts.transpose() * symmetric_eigen(parts * parts.transpose()).vectors.leftCols(wanted);
  for (auto direction : directions.colwise()) direction.normalize();
  return directions;
}

}  // namespace floorfem::validation
