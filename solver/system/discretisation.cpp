// Takes a System through numbering, assembly, factorisation and substitution, block by block.
#include "solver/system/discretisation.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "base/context.hpp"
#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "base/parallel.hpp"
#include "model/limits.hpp"

namespace floorfem::solver {

Discretisation discretise(const System& system) {
  Discretisation equations{.free_motions = free_motions(system)};
  if (!system.grounds.empty())
    if (const auto mechanism = describe_mechanism(system, equations.free_motions))
      throw InputError(
          fmt::format("the floor is a mechanism: {}. Add a support, or stiffness in a joint",
                      *mechanism),
          "mechanism");

  report_progress("numbering the equations");
  equations.numbering = number_equations(system);
  if (equation_count(equations.numbering) > model::limits::freedoms)
    throw InputError(
        fmt::format("the mesh has {} freedoms and the limit is {}; give a larger mesh_size",
                    equation_count(equations.numbering), model::limits::freedoms),
        "limit");
  equations.blocks.resize(equations.numbering.block_starts.size() - 1);
  return equations;
}

std::vector<BlockMatrices> assemble(const Discretisation& equations, const System& system) {
  report_progress("assembling");
  std::vector<BlockMatrices> matrices(equations.blocks.size());
  for (int b = 0; b < count(matrices); ++b) matrices[b] = assemble(system, equations.numbering, b);
  return matrices;
}

void refactorise(Discretisation& equations, const System& system,
                 std::vector<BlockMatrices> matrices) {
  report_progress("factorising");
  parallel_for(count(matrices), [&](int b) {
    factorise(equations.blocks[b], std::move(matrices[b]),
              motions_of_block(system, equations.numbering, equations.free_motions, b));
  });
}

std::shared_ptr<const Matrices> whole_matrices(const Discretisation& equations,
                                               const System& system, int nodes) {
  const Numbering& numbering = equations.numbering;
  const std::vector<BlockMatrices> blocks = assemble(equations, system);
  const auto join = [&](Eigen::SparseMatrix<double> BlockMatrices::*part,
                        Eigen::SparseMatrix<double>& whole) {
    whole.resize(equation_count(numbering), equation_count(numbering));
    for (int b = 0; b < count(blocks); ++b)
      for (int first = numbering.block_starts[b], j = 0; j < (blocks[b].*part).cols(); ++j) {
        whole.startVec(first + j);
        for (Eigen::SparseMatrix<double>::InnerIterator entry(blocks[b].*part, j); entry; ++entry)
          whole.insertBack(first + entry.row(), first + j) = entry.value();
      }
    whole.finalize();
  };
  auto all = std::make_shared<Matrices>();
  join(&BlockMatrices::K, all->K);
  join(&BlockMatrices::M, all->M);
  for (const Block& block : equations.blocks) all->rigid_motions += count(block.pins);
  all->vertical_equation.assign(nodes, -1);
  for (int e = 0; e < equation_count(numbering); ++e)
    if (numbering.dof_of[e] < nodes) all->vertical_equation[numbering.dof_of[e]] = e;
  return all;
}

Eigen::MatrixXd displacements_under(const Discretisation& equations,
                                    const Eigen::MatrixXd& forces) {
  const Numbering& numbering = equations.numbering;
  Eigen::MatrixXd values = gather(numbering, 0, equation_count(numbering), forces);
  for (int b = 0; b < count(equations.blocks); ++b) {
    const int first = numbering.block_starts[b];
    auto rows = values.middleRows(first, numbering.block_starts[b + 1] - first);
    if (rows.isZero(0)) continue;
    solve_first_half(equations.blocks[b], rows);
    solve_second_half(equations.blocks[b], rows);
    remove_rigid_motion(equations.blocks[b], rows);
  }
  return expand(numbering, values);
}

Eigen::MatrixXd reactions_to(const Discretisation& equations, const System& system,
                             const Eigen::MatrixXd& displacements, const Eigen::MatrixXd& loads) {
  const Numbering& numbering = equations.numbering;
  const int first_ground = equation_count(numbering);
  const auto moves_with_a_ground = [&](int dof) {
    return std::ranges::any_of(numbering.expansion[dof],
                               [&](const Term& t) { return t.dof >= first_ground; });
  };
  Eigen::MatrixXd excess = internal_forces(system, displacements, moves_with_a_ground);
  excess -= loads;
  return gather(numbering, first_ground, count(system.grounds), excess);
}

}  // namespace floorfem::solver
