#include "solver/algebra/dense.hpp"

#include <Eigen/Eigenvalues>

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

// Gram-Schmidt, twice over for each column.
Eigen::MatrixXd orthonormal_basis(const Eigen::MatrixXd& columns) {
  Eigen::MatrixXd basis = columns;
  for (int j = 0; j < basis.cols(); ++j)
    for (int pass = 0; pass < 2; ++pass) {
      const Eigen::VectorXd overlap = basis.leftCols(j).transpose() * basis.col(j);
      basis.col(j) -= basis.leftCols(j) * overlap;
      basis.col(j).normalize();
    }
  return basis;
}

std::vector<int> pivot_columns(Eigen::MatrixXd& columns, double negligible) {
  std::vector<int> pivots;
  int done = 0;
  for (; done < columns.cols() && columns.rows() > 0; ++done) {
    int row = 0, column = 0;
    if (columns.rightCols(columns.cols() - done).cwiseAbs().maxCoeff(&row, &column) <= negligible)
      break;
    columns.col(done).swap(columns.col(done + column));
    columns.col(done) /= double{columns(row, done)};
    for (int j = done + 1; j < columns.cols(); ++j)
      columns.col(j) -= double{columns(row, j)} * columns.col(done);
    pivots.push_back(row);
  }
  columns.conservativeResize(Eigen::NoChange, done);
  return pivots;
}

}  // namespace floorfem::solver
