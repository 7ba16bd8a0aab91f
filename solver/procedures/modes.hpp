// The modes of a factorised System.
#pragma once

#include "solver/modal/mode_search.hpp"
#include "solver/results.hpp"
#include "solver/system/discretisation.hpp"

namespace floorfem::solver {

/// Gives the result its modes' frequencies, residuals, vertical shares and effective masses.
/// Returns their shapes, one to a column, with a row for every freedom.
Eigen::MatrixXd add_modes(const System& system, const Discretisation& equations,
                          const ModeRequest& request, Result& result);

/// Rough values of the first and the last of the `modes` lowest frequencies; 0 if there are none.
model::Range estimate_frequencies(const System& system, int modes);

inline ModeRequest request_of(const model::Analysis& analysis) {
  return {analysis.modes, analysis.modes_below};
}

}  // namespace floorfem::solver
