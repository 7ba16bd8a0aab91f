// Solves a linear System for its load cases and modes, and checks what comes out.
#pragma once

#include "solver/procedures/modes.hpp"

namespace floorfem::solver {

/// Where every freedom is: in each load case and in each mode, one to a column.
struct State {
  Eigen::MatrixXd displacements, shapes;
};

/// Reactions come from the elements' own stiffness at the supports, and the load from the floor's
/// description, so their balance checks loads, constraints, assembly and solution. It must hold to
/// a small share of `all_forces`.
void add_reactions(const System& system, const Eigen::VectorXd& reactions, double all_forces,
                   CaseResult& result);

/// Assembles and factorises. `equations` are empty, or of a system with the same structure.
void factorise_system(const System& system, Discretisation& equations, Result& result);

/// Fills what `result` holds for any model: the equations' count, the modes, the reactions,
/// warnings and times.
///
/// `loads` has a column of upward forces for each of result.cases, whose `load` the reactions are
/// checked against. A structure without grounds has no load cases, and may move as a rigid body.
State solve_linear(const System& system, const Discretisation& equations,
                   const Eigen::MatrixXd& loads, const ModeRequest& request, Result& result);

}  // namespace floorfem::solver
