// Numbers the equations: uncoupled blocks apart, each in an order that keeps its factor sparse.
#pragma once

#include "solver/algebra/lists.hpp"
#include "solver/system/system.hpp"

namespace floorfem::solver {

struct Numbering {
  std::vector<int> dof_of;  ///< for each equation, the independent freedom that it solves for
  /// Block b has the equations block_starts[b] up to block_starts[b + 1]. Unjoined panels are
  /// separate blocks, and so are bending and stretching where nothing couples them.
  std::vector<int> block_starts;
  /// Each freedom in terms of equations. Ground g stands as equation dof_of.size() + g.
  Lists<Term> expansion;
  /// The equations of each element, then of each link, ascending and without grounds.
  Lists<int> equations_of;
  std::vector<int> nearly_repeated;  ///< as in Elimination
};

Numbering number_equations(const System& system);

inline int equation_count(const Numbering& numbering) {
  return static_cast<int>(numbering.dof_of.size());
}

/// The value of every freedom, from the values of the equations; one state to a column.
Eigen::MatrixXd expand(const Numbering& numbering, const Eigen::MatrixXd& values);

/// Forces on the freedoms as forces on `rows` equations or grounds, from `first` on.
Eigen::MatrixXd gather(const Numbering& numbering, int first, int rows,
                       const Eigen::MatrixXd& forces);

}  // namespace floorfem::solver
