// One uncoupled block of equations, factorised once for all load cases and modes.
#pragma once

#include "solver/algebra/cholesky.hpp"
#include "solver/system/assembly.hpp"
#include "solver/system/rigid_motions.hpp"

namespace floorfem::solver {

/// Its rigid-body motions R are taken out without adding stiffness: the factor is of K with just
/// enough equations pinned to stop them, and loads and results pass through I - R R' M.
struct Block {
  BlockMatrices matrices;  ///< K without its pinned rows and columns
  std::vector<int> pins;
  Eigen::MatrixXd rigid, rigid_inertia;  ///< R, with R' M R = I, and M R
  Eigen::MatrixXd massless;              ///< orthonormal rigid-body motions without mass
  Cholesky factor;
};

/// For new matrices of the same pattern, the analysis of the block's earlier factor is kept.
void factorise(Block& block, BlockMatrices matrices, const BlockMotions& motions);

/// Forces become inverse(C) times them: the first half of a solution of K u = f.
void solve_first_half(const Block& block, Eigen::Ref<Eigen::MatrixXd> forces);

/// The second half, which gives displacements with the pins at rest.
void solve_second_half(const Block& block, Eigen::Ref<Eigen::MatrixXd> values);

void remove_rigid_motion(const Block& block, Eigen::Ref<Eigen::MatrixXd> values);

Eigen::MatrixXd times_mass(const Block& block, const Eigen::Ref<const Eigen::MatrixXd>& x);

void solve_first_half(const Block& block, Bundle& forces);
void solve_second_half(const Block& block, Bundle& values);
void remove_rigid_motion(const Block& block, Bundle& values);

}  // namespace floorfem::solver
