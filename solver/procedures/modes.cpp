// Searches the blocks for modes, and measures what it finds.
#include "solver/procedures/modes.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "base/parallel.hpp"

namespace floorfem::solver {

namespace {

using Eigen::MatrixXd;

/// Low modes are nearly all bending ones, so a block's share follows its vertical freedoms.
std::vector<double> mode_shares(const System& system, const Numbering& numbering) {
  std::vector<double> shares;
  double total = 0;
  for (size_t b = 0; b + 1 < numbering.block_starts.size(); ++b) {
    shares.push_back(static_cast<double>(
        std::count_if(numbering.dof_of.begin() + numbering.block_starts[b],
                      numbering.dof_of.begin() + numbering.block_starts[b + 1],
                      [&](int dof) { return system.freedoms[dof].motion == Motion::vertical; })));
    total += shares.back();
  }
  for (double& share : shares) share /= std::max(total, 1.0);
  return shares;
}

/// Vertical translation has no mass in common with other motion, so its energy stands apart.
void add_vertical_measures(const System& system, const MatrixXd& shapes, std::vector<Mode>& modes) {
  parallel_for(count(modes), [&](int m) {
    const double* shape = shapes.col(m).data();
    double energy = 0, momentum = 0;
    std::vector<int> vertical;
    for (const auto& [dofs, matrices] : system.elements) {
      if (matrices->M.size() == 0) continue;
      vertical.clear();
      for (int i = 0; i < count(dofs); ++i)
        if (system.freedoms[dofs[i]].motion == Motion::vertical) vertical.push_back(i);
      for (const int j : vertical) {
        double force = 0;
        for (const int i : vertical) force += matrices->M(i, j) * shape[dofs[i]];
        energy += force * shape[dofs[j]];
        momentum += force;
      }
    }
    modes[m].vertical_share = std::clamp(energy, 0.0, 1.0);
    modes[m].effective_mass = square(momentum);
  });
}

}  // namespace

MatrixXd add_modes(const System& system, const Discretisation& equations,
                   const ModeRequest& request, Result& result) {
  const Numbering& numbering = equations.numbering;
  const std::vector<BlockMode> modes =
      lowest_modes(equations.blocks, mode_shares(system, numbering), request);
  for (const BlockMode& mode : modes)
    result.modes.push_back({.frequency = mode.frequency, .residual = mode.residual});
  result.complete_below = request.below.value_or(modes.empty() ? 0 : modes.back().frequency);
  if (!request.below && count(modes) < request.modes)
    result.warnings.push_back(
        {"modes.too_few", fmt::format("{} modes were asked for, and this mesh has only {}",
                                      request.modes, count(modes))});
  MatrixXd shapes(numbering.expansion.size(), count(modes));
  parallel_for(count(modes), [&](int m) {
    MatrixXd values = MatrixXd::Zero(equation_count(numbering), 1);
    values.middleRows(numbering.block_starts[modes[m].block], modes[m].shape.size()) =
        modes[m].shape;
    shapes.col(m) = expand(numbering, values);
  });
  add_vertical_measures(system, shapes, result.modes);
  return shapes;
}

model::Range estimate_frequencies(const System& system, int modes) {
  Discretisation equations = discretise(system);
  refactorise(equations, system, assemble(equations, system));
  const std::vector<BlockMode> found =
      lowest_modes(equations.blocks, mode_shares(system, equations.numbering),
                   {.modes = modes, .estimate = true});
  return found.empty() ? model::Range{}
                       : model::Range{found.front().frequency, found.back().frequency};
}

}  // namespace floorfem::solver
