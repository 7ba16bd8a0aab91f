// Pins a block's rigid motions for its factor, and projects them out of what it solves.
#include "solver/system/block.hpp"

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

template <class Vectors>
void first_half(const Block& block, Vectors& forces) {
  remove_shapes(block.rigid_inertia, block.rigid, forces);
  for (const int equation : block.pins) forces.row(equation).setZero();
  block.factor.forward(forces);
}

template <class Vectors>
void second_half(const Block& block, Vectors& values) {
  block.factor.backward(values);
  for (const int equation : block.pins) values.row(equation).setZero();
}

template <class Vectors>
void without_rigid_motion(const Block& block, Vectors& values) {
  remove_shapes(block.rigid, block.rigid_inertia, values);
  remove_shapes(block.massless, block.massless, values);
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
  first_half(block, forces);
}
void solve_first_half(const Block& block, Bundle& forces) { first_half(block, forces); }

void solve_second_half(const Block& block, Eigen::Ref<MatrixXd> values) {
  second_half(block, values);
}
void solve_second_half(const Block& block, Bundle& values) { second_half(block, values); }

void remove_rigid_motion(const Block& block, Eigen::Ref<MatrixXd> values) {
  without_rigid_motion(block, values);
}
void remove_rigid_motion(const Block& block, Bundle& values) {
  without_rigid_motion(block, values);
}

MatrixXd times_mass(const Block& block, const Eigen::Ref<const MatrixXd>& x) {
  return block.matrices.M.selfadjointView<Eigen::Lower>() * x;
}

}  // namespace floorfem::solver
