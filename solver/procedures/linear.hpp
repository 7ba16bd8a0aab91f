// Solves a System for its load cases and modes, and checks what comes out.
#pragma once

#include <functional>

#include "model/floor.hpp"
#include "solver/modal/mode_search.hpp"
#include "solver/results.hpp"

namespace floorfem::solver {

/// One state to a column, with a row for every freedom.
struct States {
  Eigen::MatrixXd displacements, shapes;
};

/// Fills what `result` holds for any model: the equations' count, the modes' frequencies,
/// residuals, vertical shares and effective masses, the reactions, warnings and times.
///
/// `loads` has a column of upward forces for each of result.cases, whose `load` the reactions are
/// checked against. A structure without grounds has no load cases, and may move as a rigid body.
States solve_equations(const System& system, const Eigen::MatrixXd& loads,
                       const ModeRequest& request, Result& result);

/// A rough value of the highest of the `modes` lowest frequencies; 0 if there are none.
double estimate_top_frequency(const System& system, int modes);

inline ModeRequest request_of(const model::Analysis& analysis) {
  return {analysis.modes, analysis.modes_below};
}

}  // namespace floorfem::solver
