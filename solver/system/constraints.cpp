#include "solver/system/constraints.hpp"

#include <algorithm>
#include <cmath>

#include "base/numbers.hpp"

namespace floorfem::solver {
namespace {

struct Elimination {
  std::vector<int> rule_of;  ///< for each freedom; negative while it is independent
  std::vector<LinearForm> rules;
};

/// Substitutes eliminated freedoms until none is left. Rules are rewritten on the way, so that a
/// chain of them is followed only once.
LinearForm resolved(Elimination& elimination, const LinearForm& form) {
  const auto eliminated = [&](const Term& t) { return elimination.rule_of[t.dof] >= 0; };
  LinearForm sum;
  for (const Term& t : form) {
    if (!eliminated(t)) {
      sum.push_back(t);
      continue;
    }
    LinearForm& rule = elimination.rules[elimination.rule_of[t.dof]];
    if (std::ranges::any_of(rule, eliminated)) rule = resolved(elimination, rule);
    sum += t.factor * rule;
  }
  return collected(sum);
}

/// A tie that repeats earlier ones but for this share of itself is left out. The rest would be a
/// tie of its own, however small: walls that meet at a joint a rounding error out of line would
/// clamp the floor there. It matches the half degree within which directions are one.
constexpr double repeated_but_for = 1e-2;

bool is_ground(const System& system, const Term& t) {
  return system.freedoms[t.dof].kind == Freedom::Kind::ground;
}

double largest_factor(const System& system, const LinearForm& form) {
  double largest = 0;
  for (const Term& t : form)
    if (!is_ground(system, t)) largest = std::max(largest, std::abs(t.factor));
  return largest;
}

void eliminate_one(const System& system, Elimination& elimination, const LinearForm& tie) {
  const LinearForm equation = resolved(elimination, tie);
  const double largest = largest_factor(system, equation);
  if (largest <= repeated_but_for * largest_factor(system, tie)) return;
  const Term pivot = *std::ranges::find_if(equation, [&](const Term& t) {
    return !is_ground(system, t) && std::abs(t.factor) >= largest / 2;
  });
  LinearForm rule = -1 / pivot.factor * equation;
  std::erase_if(rule, [&](const Term& t) { return t.dof == pivot.dof; });
  elimination.rule_of[pivot.dof] = count(elimination.rules);
  elimination.rules.push_back(std::move(rule));
}

}  // namespace

Lists<Term> eliminate_ties(const System& system) {
  Elimination elimination{.rule_of = std::vector<int>(system.freedoms.size(), -1)};
  for (const LinearForm& tie : system.ties) eliminate_one(system, elimination, tie);

  Lists<Term> expansion;
  for (int dof = 0; dof < count(system.freedoms); ++dof) {
    const Freedom& freedom = system.freedoms[dof];
    const bool defined = freedom.kind == Freedom::Kind::defined;
    if (!defined && elimination.rule_of[dof] < 0) {
      expansion.items.push_back({dof, 1});
    } else {
      expansion.items +=
          resolved(elimination, defined ? system.definitions[freedom.definition] : term(dof));
    }
    expansion.close();
  }
  return expansion;
}

}  // namespace floorfem::solver
