// A System's equations: numbered once, and factorised as often as its stiffness changes.
#pragma once

#include <memory>
#include <vector>

#include <Eigen/Core>

#include "solver/matrices.hpp"
#include "solver/system/block.hpp"
#include "solver/system/numbering.hpp"

namespace floorfem::solver {

struct Discretisation {
  Numbering numbering;
  Eigen::MatrixXd free_motions;
  std::vector<Block> blocks;
};

/// Numbers and orders the equations. Throws InputError for a mechanism or a limit.
Discretisation discretise(const System& system);

/// Stiffness and mass of each block, for this system or any of the same structure.
std::vector<BlockMatrices> assemble(const Discretisation& equations, const System& system);

/// Takes those matrices and their factor. From the second time on, only the numbers are computed.
void refactorise(Discretisation& equations, const System& system,
                 std::vector<BlockMatrices> matrices);

/// All blocks together, without pins. The first `nodes` freedoms are the mesh's vertical ones.
std::shared_ptr<const Matrices> whole_matrices(const Discretisation& equations,
                                               const System& system, int nodes);

/// Solves K u = f for each column of `forces`. Both have a row for every freedom.
Eigen::MatrixXd displacements_under(const Discretisation& equations, const Eigen::MatrixXd& forces);

/// For each ground and each state, the upward force that it gives: what the internal forces there
/// exceed the loads by.
Eigen::MatrixXd reactions_to(const Discretisation& equations, const System& system,
                             const Eigen::MatrixXd& displacements, const Eigen::MatrixXd& loads);

}  // namespace floorfem::solver
