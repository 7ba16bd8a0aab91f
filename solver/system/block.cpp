// Pins a block's rigid motions for its factor, and projects them out of what it solves.
#include "solver/system/block.hpp"

#include "base/parallel.hpp"
#include "solver/algebra/dense.hpp"

namespace floorfem::solver {
namespace {

using Eigen::MatrixXd;

void pin(Eigen::SparseMatrix<double>& K, const std::vector<int>& pins) {
  if (pins.empty()) return;
  std::vector<char> pinned(K.rows(), 0);
  for (const int equation : pins) pinned[equation] = 1;
  for (int j = 0; j < K.cols(); ++j)
    for (Eigen::SparseMatrix<double>::InnerIterator entry(K, j); entry; ++entry)
      if (pinned[j] != 0 || pinned[entry.row()] != 0) entry.valueRef() = entry.row() == j ? 1 : 0;
}

/// `x` times a symmetric matrix, given as its lower triangle. The columns are taken in `parts`,
/// side by side.
MatrixXd times_symmetric(const Eigen::SparseMatrix<double>& lower,
                         const Eigen::Ref<const MatrixXd>& x, int parts = 1) {
  std::vector<MatrixXd> sums(parts);
  parallel_for(parts, [&](int part) {
    sums[part].setZero(x.rows(), x.cols());
    const int *starts = lower.outerIndexPtr(), *rows = lower.innerIndexPtr();
    const double* values = lower.valuePtr();
    for (int column = 0; column < x.cols(); ++column) {
      const double* in = x.col(column).data();
      double* out = sums[part].col(column).data();
      for (auto j = part * x.rows() / parts; j < (part + 1) * x.rows() / parts; ++j) {
        int at = starts[j];
        const double own = in[j];
        double sum = at < starts[j + 1] && rows[at] == j ? values[at++] * own : 0;
        for (; at < starts[j + 1]; ++at) {
          sum += values[at] * in[rows[at]];
          out[rows[at]] += values[at] * own;
        }
        out[j] += sum;
      }
    }
  });
  for (int part = 1; part < parts; ++part) sums[0] += sums[part];
  return std::move(sums[0]);
}

}  // namespace

void factorise(Block& block, BlockMatrices matrices, const BlockMotions& motions) {
  pin(matrices.K, motions.pins);
  block.factor.factorise(matrices.K);
  block.matrices = std::move(matrices);
  block.pins = motions.pins;
  if (motions.pins.empty()) return;

  const MatrixXd inertia = times_mass(block, motions.shapes);
  const auto [masses, axes] = symmetric_eigen(motions.shapes.transpose() * inertia);
  constexpr double rounding = 1e-14;
  const double negligible = rounding * block.matrices.M.diagonal().sum();
  const auto without = (masses.array() <= negligible).count(), with = masses.size() - without;
  const MatrixXd scaled =
      axes.rightCols(with) * masses.tail(with).cwiseSqrt().cwiseInverse().asDiagonal();
  block.rigid = motions.shapes * scaled;
  block.rigid_inertia = inertia * scaled;
  block.massless = orthonormal_basis(motions.shapes * MatrixXd(axes.leftCols(without)));
}

void solve_first_half(const Block& block, Eigen::Ref<MatrixXd> forces) {
  remove_shapes(block.rigid_inertia, block.rigid, forces);
  for (const int equation : block.pins) forces.row(equation).setZero();
  block.factor.forward(forces);
}

void solve_second_half(const Block& block, Eigen::Ref<MatrixXd> values) {
  block.factor.backward(values);
  for (const int equation : block.pins) values.row(equation).setZero();
}

void remove_rigid_motion(const Block& block, Eigen::Ref<MatrixXd> values) {
  remove_shapes(block.rigid, block.rigid_inertia, values);
  remove_shapes(block.massless, block.massless, values);
}

MatrixXd times_mass(const Block& block, const Eigen::Ref<const MatrixXd>& x) {
  return times_symmetric(block.matrices.M, x, block.factor.uses_threads() ? 2 : 1);
}

double mode_residual(const Block& block, const Eigen::VectorXd& pinned, double omega_squared) {
  Eigen::VectorXd x = pinned;
  remove_rigid_motion(block, x);
  Eigen::VectorXd inertia = omega_squared * times_mass(block, x);
  for (const int equation : block.pins) inertia[equation] = 0;
  return (times_symmetric(block.matrices.K, pinned) - inertia).norm() / inertia.norm();
}

}  // namespace floorfem::solver
