// One linear solution: factorise, substitute, check the reactions, and find the modes.
#include "solver/procedures/linear.hpp"

#include <fmt/core.h>

#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "base/stopwatch.hpp"

namespace floorfem::solver {

namespace {

using Eigen::MatrixXd;

/// Reactions come from the elements' own stiffness at the supports, and the load from the
/// floor's description, so their balance checks loads, constraints, assembly and solution.
void add_reactions(const System& system, const Discretisation& equations, const MatrixXd& loads,
                   const MatrixXd& displacements, std::vector<CaseResult>& cases) {
  // Of all the forces. Rounding gives 1e-16 times the condition number.
  constexpr double largest_imbalance = 1e-5;
  const int grounds = count(system.grounds);
  const MatrixXd reactions = reactions_to(equations, system, displacements, loads);
  for (int c = 0; c < count(cases); ++c) {
    CaseResult& result = cases[c];
    for (int g = 0; g < grounds; ++g) {
      if (system.grounds[g].is_gauge) {
        result.gauges.push_back(reactions(g, c));
        continue;
      }
      result.reactions.push_back({system.grounds[g].name, reactions(g, c)});
      result.reaction += reactions(g, c);
    }
    if (!(std::abs(result.reaction - result.load) <=
          largest_imbalance * loads.col(c).lpNorm<1>()) ||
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
  add_reactions(system, equations, loads, state.displacements, result.cases);
  warn_of_prying(loads, result);
  result.seconds.push_back({"static", watch.lap()});
  state.shapes = add_modes(system, equations, request, result);
  result.seconds.push_back({"modes", watch.lap()});
  NamedValue& solves = result.seconds.emplace_back(NamedValue{"triangular_solves"});
  for (const Block& block : equations.blocks) solves.value += block.factor.seconds();
  return state;
}

}  // namespace floorfem::solver
