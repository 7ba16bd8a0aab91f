#include "solver/block.hpp"

#include "solver/dense.hpp"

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

/// x loses `shapes` times the measure of it that `weights` take.
void remove(const MatrixXd& shapes, const MatrixXd& weights, Eigen::Ref<MatrixXd> x) {
  if (shapes.cols() == 0) return;
  for (int j = 0; j < x.cols(); ++j) {
    const Eigen::VectorXd amounts = weights.transpose() * x.col(j);
    x.col(j).noalias() -= shapes * amounts;
  }
}

MatrixXd times_symmetric(const Eigen::SparseMatrix<double>& lower,
                         const Eigen::Ref<const MatrixXd>& x) {
  return lower.selfadjointView<Eigen::Lower>() * x;
}

}  // namespace

Block factorise(BlockMatrices matrices, const BlockMotions& motions) {
  pin(matrices.K, motions.pins);
  Cholesky factor(matrices.K);
  Block block{.matrices = std::move(matrices), .pins = motions.pins, .factor = std::move(factor)};
  if (motions.pins.empty()) return block;

  const MatrixXd inertia = times_mass(block, motions.shapes);
  const auto [masses, axes] = symmetric_eigen(motions.shapes.transpose() * inertia);
  const double negligible = 1e-14 * block.matrices.M.diagonal().sum();
  const auto without = (masses.array() <= negligible).count(), with = masses.size() - without;
  const MatrixXd scaled =
      axes.rightCols(with) * masses.tail(with).cwiseSqrt().cwiseInverse().asDiagonal();
  block.rigid = motions.shapes * scaled;
  block.rigid_inertia = inertia * scaled;
  block.massless = orthonormal_basis(motions.shapes * MatrixXd(axes.leftCols(without)));
  return block;
}

void solve_first_half(const Block& block, Eigen::Ref<MatrixXd> forces) {
  remove(block.rigid_inertia, block.rigid, forces);
  for (const int equation : block.pins) forces.row(equation).setZero();
  block.factor.forward(forces);
}

void solve_second_half(const Block& block, Eigen::Ref<MatrixXd> values) {
  block.factor.backward(values);
  for (const int equation : block.pins) values.row(equation).setZero();
}

void remove_rigid_motion(const Block& block, Eigen::Ref<MatrixXd> values) {
  remove(block.rigid, block.rigid_inertia, values);
  remove(block.massless, block.massless, values);
}

MatrixXd times_mass(const Block& block, const Eigen::Ref<const MatrixXd>& x) {
  return times_symmetric(block.matrices.M, x);
}

double mode_residual(const Block& block, const Eigen::VectorXd& pinned, double omega_squared) {
  Eigen::VectorXd x = pinned;
  remove_rigid_motion(block, x);
  Eigen::VectorXd inertia = omega_squared * times_mass(block, x);
  for (const int equation : block.pins) inertia[equation] = 0;
  return (times_symmetric(block.matrices.K, pinned) - inertia).norm() / inertia.norm();
}

}  // namespace floorfem::solver
