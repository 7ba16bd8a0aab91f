// Solves each tie for one freedom, and substitutes that in all that follows.
#include "solver/system/constraints.hpp"

#include <algorithm>
#include <cmath>

#include "base/numbers.hpp"

namespace floorfem::solver {
namespace {

struct Rules {
  std::vector<int> rule_of;  ///< for each freedom; negative while it is independent
  std::vector<LinearForm> rules;
};

/// Substitutes eliminated freedoms until none is left. Rules are rewritten on the way, so that a
/// chain of them is followed only once.
LinearForm resolved(Rules& known, const LinearForm& form) {
  const auto eliminated = [&](const Term& t) { return known.rule_of[t.dof] >= 0; };
  LinearForm sum;
  for (const Term& t : form) {
    if (!eliminated(t)) {
      sum.push_back(t);
      continue;
    }
    LinearForm& rule = known.rules[known.rule_of[t.dof]];
    if (std::ranges::any_of(rule, eliminated)) rule = resolved(known, rule);
    sum += t.factor * rule;
  }
  return collected(sum);
}

/// A tie that repeats earlier ones but for this share of itself is left out. The rest would be a
/// tie of its own, however small: where the nodes on the two sides of a rigid joint all but meet
/// beside a wall, their misfit would clamp the floor.
constexpr double repeated_but_for = 1e-2;
/// Less than this share is the arithmetic's, or comes from a plan that is true to `same_place`.
constexpr double repeated_exactly = 1e-5;

bool is_ground(const System& system, const Term& t) {
  return system.freedoms[t.dof].kind == Freedom::Kind::ground;
}

double largest_factor(const System& system, const LinearForm& form) {
  double largest = 0;
  for (const Term& t : form)
    if (!is_ground(system, t)) largest = std::max(largest, std::abs(t.factor));
  return largest;
}

/// False if it is dropped without being an exact repeat.
bool eliminate_one(const System& system, Rules& known, const LinearForm& tie) {
  const LinearForm equation = resolved(known, tie);
  const double largest = largest_factor(system, equation);
  const double whole = largest_factor(system, tie);
  if (largest <= repeated_but_for * whole) return largest <= repeated_exactly * whole;
  // The first term that is large enough to divide by, which keeps the rules short and local.
  const Term pivot = *std::ranges::find_if(equation, [&](const Term& t) {
    return !is_ground(system, t) && std::abs(t.factor) >= largest / 2;
  });
  LinearForm rule = -1 / pivot.factor * equation;
  std::erase_if(rule, [&](const Term& t) { return t.dof == pivot.dof; });
  known.rule_of[pivot.dof] = count(known.rules);
  known.rules.push_back(std::move(rule));
  return true;
}

}  // namespace

Elimination eliminate_ties(const System& system) {
  Rules known{.rule_of = std::vector<int>(system.freedoms.size(), -1)};
  Elimination result;
  for (const Tie& tie : system.ties)
    if (!eliminate_one(system, known, tie.form) &&
        std::ranges::count(result.nearly_repeated, tie.owner) == 0)
      result.nearly_repeated.push_back(tie.owner);

  Lists<Term>& expansion = result.expansion;
  for (int dof = 0; dof < count(system.freedoms); ++dof) {
    const Freedom& freedom = system.freedoms[dof];
    const bool defined = freedom.kind == Freedom::Kind::defined;
    if (!defined && known.rule_of[dof] < 0) {
      expansion.items.push_back({dof, 1});
    } else {
      expansion.items +=
          resolved(known, defined ? system.definitions[freedom.definition] : term(dof));
    }
    expansion.close();
  }
  return result;
}

}  // namespace floorfem::solver
