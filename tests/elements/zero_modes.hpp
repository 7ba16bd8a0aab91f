// Counts the motions that an element does not resist.
#pragma once

#include <Eigen/Eigenvalues>

namespace test {

/// How many motions store no energy. The matrix is first scaled to a unit diagonal.
inline long zero_modes(const Eigen::MatrixXd& K) {
  const Eigen::VectorXd scale = K.diagonal().cwiseSqrt().cwiseInverse();
  const Eigen::MatrixXd scaled = scale.asDiagonal() * K * scale.asDiagonal();
  const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(scaled, Eigen::EigenvaluesOnly);
  return (solver.eigenvalues().array() < 1e-11).count();
}

}  // namespace test
