// One linear solution: factorise, substitute, check the reactions, and find the modes.
#include "solver/procedures/linear.hpp"

#include <fmt/core.h>

#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "base/stopwatch.hpp"

namespace floorfem::solver {

namespace {

using Eigen::MatrixXd;

/// Supports here also pull. Two that lie close together thus clamp the floor, which a real one
/// that only rests on them would not feel.
void warn_of_prying(const MatrixXd& loads, Result& result) {
  constexpr double prying = 2;  // times the load; an overhang of usual length stays well below it
  for (int c = 0; c < count(result.cases); ++c)
    for (const NamedValue& reaction : result.cases[c].reactions)
      if (result.cases[c].load > 0 && reaction.value < -prying * loads.col(c).lpNorm<1>()) {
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

void tell_of_relaxed_ties(const System& system, const Numbering& numbering, Notices& warnings) {
  add_notices(warnings, system.relaxed);
  for (const int owner : numbering.nearly_repeated)
    add_notices(warnings, {{"constraint.dropped",
                            fmt::format("a constraint of {} repeats others to within 1 % and was "
                                        "left out, since the difference would act as a clamp",
                                        system.owners[owner].name)}});
}

}  // namespace

void add_reactions(const System& system, const Eigen::VectorXd& reactions, double all_forces,
                   CaseResult& result) {
  // Of all the forces. Rounding gives 1e-16 times the condition number.
  constexpr double largest_imbalance = 1e-5;
  for (int g = 0; g < count(system.grounds); ++g) {
    if (system.grounds[g].is_gauge) {
      result.gauges.push_back(reactions[g]);
      continue;
    }
    result.reactions.push_back({system.grounds[g].name, reactions[g]});
    result.reaction += reactions[g];
  }
  if (!(std::abs(result.reaction - result.load) <= largest_imbalance * all_forces))
    throw SolverError(fmt::format(
        "case {}: reactions of {:.7g} N do not balance loads of {:.7g} N. Look for a stiffness "
        "that is far too small or too large beside the others",
        result.name, result.reaction, result.load));
}

void factorise_system(const System& system, Discretisation& equations, Result& result) {
  Stopwatch watch;
  if (equations.numbering.block_starts.empty()) equations = discretise(system);
  result.seconds.push_back({"ordering", watch.lap()});
  std::vector<BlockMatrices> matrices = assemble(equations, system);
  result.seconds.push_back({"assembly", watch.lap()});
  refactorise(equations, system, std::move(matrices));
  result.seconds.push_back({"factorisation", watch.lap()});
}

State solve_linear(const System& system, const Discretisation& equations, const MatrixXd& loads,
                   const ModeRequest& request, Result& result) {
  result.dofs = equation_count(equations.numbering);
  tell_of_relaxed_ties(system, equations.numbering, result.warnings);

  Stopwatch watch;
  State state{.displacements = displacements_under(equations, loads)};
  const MatrixXd reactions = reactions_to(equations, system, state.displacements, loads);
  for (int c = 0; c < count(result.cases); ++c)
    add_reactions(system, reactions.col(c),
                  state.displacements.col(c).allFinite() ? loads.col(c).lpNorm<1>() : -1,
                  result.cases[c]);
  warn_of_prying(loads, result);
  result.seconds.push_back({"static", watch.lap()});
  state.shapes = add_modes(system, equations, request, result);
  result.seconds.push_back({"modes", watch.lap()});
  NamedValue& solves = result.seconds.emplace_back(NamedValue{"triangular_solves"});
  for (const Block& block : equations.blocks) solves.value += block.factor.seconds();
  return state;
}

}  // namespace floorfem::solver
