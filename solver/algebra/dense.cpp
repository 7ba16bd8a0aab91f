// Wraps Eigen's dense factorisations, whose headers are slow to compile.
#include "solver/algebra/dense.hpp"

#include <Eigen/Eigenvalues>
#include <Eigen/LU>
#include <Eigen/QR>

#include "base/errors.hpp"
#include "base/parallel.hpp"

namespace floorfem::solver {

EigenPairs symmetric_eigen(const Eigen::MatrixXd& matrix) {
  if (matrix.size() == 0) return {};
  const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(matrix);
  if (solver.info() != Eigen::Success)
    throw SolverError("an eigenvalue problem did not converge; check the model for extreme values");
  return {solver.eigenvalues(), solver.eigenvectors()};
}

// In slices of rows, which stay in the cache and are shared between the threads.
void remove_shapes(const Eigen::MatrixXd& shapes, const Eigen::MatrixXd& weights,
                   Eigen::Ref<Eigen::MatrixXd> x) {
  if (shapes.cols() == 0) return;
  constexpr Eigen::Index slice = 32768;
  const int slices = static_cast<int>((x.rows() + slice - 1) / slice);
  const auto rows_of = [](auto& matrix, int i) {
    return matrix.middleRows(i * slice, std::min(Eigen::Index{slice}, matrix.rows() - i * slice));
  };
  Eigen::MatrixXd parts(shapes.cols(), slices);
  for (int j = 0; j < x.cols(); ++j) {
    parallel_for(slices, [&](int i) {
      parts.col(i).noalias() = rows_of(weights, i).transpose() * rows_of(x, i).col(j);
    });
    const Eigen::VectorXd amounts = parts.rowwise().sum();
    parallel_for(slices,
                 [&](int i) { rows_of(x, i).col(j).noalias() -= rows_of(shapes, i) * amounts; });
  }
}

Eigen::MatrixXd orthonormal_basis(const Eigen::MatrixXd& columns) {
  return columns.householderQr().householderQ() *
         Eigen::MatrixXd::Identity(columns.rows(), columns.cols());
}

// P A Q = L U, so the columns of P' L span those of A, and each has a 1 in its pivot's row.
std::vector<int> pivot_columns(Eigen::MatrixXd& columns, double negligible) {
  if (columns.size() == 0 || columns.isZero(negligible)) {
    columns.resize(columns.rows(), 0);
    return {};
  }
  const Eigen::FullPivLU<Eigen::MatrixXd> lu(columns);
  const Eigen::VectorXd diagonal = lu.matrixLU().diagonal().cwiseAbs();
  Eigen::Index rank = 0;
  while (rank < diagonal.size() && diagonal[rank] > negligible) ++rank;
  const Eigen::MatrixXd lower = lu.matrixLU().leftCols(rank).triangularView<Eigen::UnitLower>();
  const Eigen::PermutationMatrix<Eigen::Dynamic> back = lu.permutationP().inverse();
  columns = back * lower;
  return {back.indices().data(), back.indices().data() + rank};
}

}  // namespace floorfem::solver
