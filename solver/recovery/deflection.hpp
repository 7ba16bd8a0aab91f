// The deflections of load cases and modes, for either model.
#pragma once

#include "solver/procedures/linear.hpp"

namespace floorfem::solver {

/// Gives each load case its nodal deflections, peak and probes, and each mode its nodal
/// deflections and modal mass. Modes are turned so that their peak is upward. `w` has the vertical
/// freedom of each node of result.mesh. Returns where each mode has its peak.
std::vector<model::Point> add_deflections(const System& system, const std::vector<int>& w,
                                          const std::vector<model::Probe>& probes, State& state,
                                          Result& result);

}  // namespace floorfem::solver
