#include "solver/procedures/linear.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "base/context.hpp"
#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "base/parallel.hpp"
#include "base/stopwatch.hpp"
#include "model/limits.hpp"

namespace floorfem::solver {
namespace {

using Eigen::MatrixXd;

struct Factorised {
  Numbering numbering;
  std::vector<Block> blocks;
  int rigid_motions = 0;
  std::vector<NamedValue> seconds;
};

Factorised factorise_system(const System& system) {
  Stopwatch watch;
  const MatrixXd free = free_motions(system);
  if (!system.grounds.empty())
    if (const auto mechanism = describe_mechanism(system, free))
      throw InputError(
          fmt::format("the floor is a mechanism: {}. Add a support, or stiffness in a joint",
                      *mechanism),
          "mechanism");

  report_progress("numbering the equations");
  Factorised result{.numbering = number_equations(system),
                    .rigid_motions = static_cast<int>(free.cols())};
  if (equation_count(result.numbering) > model::limits::freedoms)
    throw InputError(
        fmt::format("the mesh has {} freedoms and the limit is {}; give a larger mesh_size",
                    equation_count(result.numbering), model::limits::freedoms));
  result.seconds.push_back({"ordering", watch.lap()});

  report_progress("assembling");
  const int blocks = count(result.numbering.block_starts) - 1;
  std::vector<BlockMatrices> matrices(blocks);
  for (int b = 0; b < blocks; ++b) matrices[b] = assemble(system, result.numbering, b);
  result.seconds.push_back({"assembly", watch.lap()});

  report_progress("factorising");
  std::vector<std::optional<Block>> factorised(blocks);
  parallel_for(blocks, [&](int b) {
    factorised[b].emplace(
        factorise(std::move(matrices[b]), motions_of_block(system, result.numbering, free, b)));
  });
  result.blocks.reserve(blocks);
  for (std::optional<Block>& block : factorised)
    if (block) result.blocks.push_back(std::move(*block));
  result.seconds.push_back({"factorisation", watch.lap()});
  return result;
}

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

MatrixXd static_displacements(const System& system, const Factorised& factorised,
                              const MatrixXd& loads) {
  const Numbering& numbering = factorised.numbering;
  MatrixXd values =
      gather(numbering, count(system.grounds), loads).topRows(equation_count(numbering));
  for (int b = 0; b < count(factorised.blocks); ++b) {
    const int first = numbering.block_starts[b];
    auto rows = values.middleRows(first, numbering.block_starts[b + 1] - first);
    if (rows.isZero(0)) continue;
    solve_first_half(factorised.blocks[b], rows);
    solve_second_half(factorised.blocks[b], rows);
    remove_rigid_motion(factorised.blocks[b], rows);
  }
  return expand(numbering, values);
}

/// Reactions come from the elements' own stiffness at the supports, and the load from the
/// floor's description, so their balance checks loads, constraints, assembly and solution.
void add_reactions(const System& system, const Numbering& numbering, const MatrixXd& loads,
                   const MatrixXd& displacements, std::vector<CaseResult>& cases) {
  const int grounds = count(system.grounds);
  const MatrixXd reactions =
      gather(numbering, grounds, forces_at_grounds(system, numbering, displacements) - loads)
          .bottomRows(grounds);
  for (int c = 0; c < count(cases); ++c) {
    CaseResult& result = cases[c];
    for (int g = 0; g < grounds; ++g)
      result.reactions.push_back({system.grounds[g].name, reactions(g, c)});
    result.reaction = reactions.col(c).sum();
    if (!(std::abs(result.reaction - result.load) <= 1e-5 * loads.col(c).lpNorm<1>()) ||
        !displacements.col(c).allFinite())
      throw SolverError(fmt::format(
          "case {}: reactions of {:.7g} N do not balance loads of {:.7g} N. Look for a stiffness "
          "that is far too small or too large beside the others",
          result.name, result.reaction, result.load));
  }
}

/// Supports here also pull. Two that lie close together thus clamp the floor, which a real one
/// that only rests on them would not feel.
void warn_of_prying(const MatrixXd& loads, Result& result) {
  for (int c = 0; c < count(result.cases); ++c)
    for (const NamedValue& reaction : result.cases[c].reactions)
      if (result.cases[c].load > 0 && reaction.value < -2 * loads.col(c).lpNorm<1>()) {
        result.warnings.push_back(
            {"supports.prying",
             fmt::format(
                 "{} holds the floor down with {:.1f} times the load of case {}: with a support "
                 "close "
                 "by it acts as a clamp. If the floor can lift there, remove one of the two",
                 reaction.name, -reaction.value / result.cases[c].load, result.cases[c].name)});
        return;
      }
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

MatrixXd add_modes(const System& system, const Factorised& factorised, const ModeRequest& request,
                   Result& result) {
  const Numbering& numbering = factorised.numbering;
  const std::vector<BlockMode> modes =
      lowest_modes(factorised.blocks, mode_shares(system, numbering), request);
  MatrixXd values = MatrixXd::Zero(equation_count(numbering), count(modes));
  for (int m = 0; m < count(modes); ++m) {
    values.col(m).segment(numbering.block_starts[modes[m].block], modes[m].shape.size()) =
        modes[m].shape;
    result.modes.push_back({.frequency = modes[m].frequency, .residual = modes[m].residual});
  }
  if (!request.below && count(modes) < request.modes)
    result.warnings.push_back(
        {"modes.too_few", fmt::format("{} modes were asked for, and this mesh has only {}",
                                      request.modes, count(modes))});
  MatrixXd shapes = expand(numbering, values);
  add_vertical_measures(system, shapes, result.modes);
  return shapes;
}

}  // namespace

States solve_equations(const System& system, const MatrixXd& loads, const ModeRequest& request,
                       Result& result) {
  const Factorised factorised = factorise_system(system);
  result.dofs = equation_count(factorised.numbering);
  result.seconds.insert(result.seconds.end(), factorised.seconds.begin(), factorised.seconds.end());

  Stopwatch watch;
  States states{.displacements = static_displacements(system, factorised, loads)};
  add_reactions(system, factorised.numbering, loads, states.displacements, result.cases);
  warn_of_prying(loads, result);
  result.seconds.push_back({"static", watch.lap()});
  states.shapes = add_modes(system, factorised, request, result);
  result.seconds.push_back({"modes", watch.lap()});
  NamedValue& solves = result.seconds.emplace_back(NamedValue{"triangular_solves"});
  for (const Block& block : factorised.blocks) solves.value += block.factor.seconds();
  return states;
}

double estimate_top_frequency(const System& system, int modes) {
  const Factorised factorised = factorise_system(system);
  const std::vector<BlockMode> found =
      lowest_modes(factorised.blocks, mode_shares(system, factorised.numbering),
                   {.modes = modes, .estimate = true});
  return found.empty() ? 0 : found.back().frequency;
}

}  // namespace floorfem::solver
