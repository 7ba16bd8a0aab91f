// Wraps Eigen's dense factorisations, whose headers are slow to compile.
#include "solver/algebra/dense.hpp"

#include <Eigen/Eigenvalues>
#include <Eigen/LU>
#include <Eigen/QR>

#include "base/blas.hpp"
#include "base/errors.hpp"
#include "base/module.hpp"
#include "base/numbers.hpp"
#include "base/parallel.hpp"

namespace floorfem::solver {

namespace {

[[noreturn]] void refuse_eigenproblem() {
  throw SolverError("an eigenvalue problem did not converge; check the model for extreme values");
}

/// LAPACK's divide and conquer. CHOLMOD needs that library too.
EigenPairs large_symmetric_eigen(const Eigen::MatrixXd& matrix) {
  load_blas();
  static void* const lapack = load_library("liblapack.so.3");
  using Syevd = void(const char*, const char*, const int*, double*, const int*, double*, double*,
                     const int*, int*, const int*, int*, size_t, size_t);
  const int n = static_cast<int>(matrix.rows());
  EigenPairs pairs{Eigen::VectorXd(n), matrix};
  std::vector<double> work(1 + 6 * n + 2 * matrix.size());
  std::vector<int> indices(3 + 5 * n);
  const int work_size = count(work), index_size = count(indices);
  int fault = 0;
  const BlasTurn turn(lapack);
  module_function<Syevd>(lapack, "dsyevd_")("V", "L", &n, pairs.vectors.data(), &n,
                                            pairs.values.data(), work.data(), &work_size,
                                            indices.data(), &index_size, &fault, 1, 1);
  if (fault != 0) refuse_eigenproblem();
  return pairs;
}

}  // namespace

EigenPairs symmetric_eigen(const Eigen::MatrixXd& matrix) {
  if (matrix.size() == 0) return {};
  constexpr int quicker_by_lapack = 80;
  if (matrix.rows() >= quicker_by_lapack) return large_symmetric_eigen(matrix);
  const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(matrix);
  if (solver.info() != Eigen::Success) refuse_eigenproblem();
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
