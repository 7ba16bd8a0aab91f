// Linear combinations of freedoms: the language of constraints, springs, loads and probes.
#pragma once

#include <cstddef>
#include <utility>
#include <vector>

namespace floorfem::solver {

struct Term {
  int dof = 0;
  double factor = 1;
};

using Combination = std::vector<Term>;

/// A negative `dof` stands for one that is always zero.
inline Combination term(int dof, double factor = 1) {
  return dof < 0 ? Combination{} : Combination{{dof, factor}};
}

inline Combination& operator+=(Combination& sum, const Combination& more) {
  sum.insert(sum.end(), more.begin(), more.end());
  return sum;
}

inline Combination operator+(Combination a, const Combination& b) { return std::move(a += b); }

inline Combination operator*(double factor, Combination a) {
  for (Term& t : a) t.factor *= factor;
  return a;
}

inline Combination operator-(Combination a, const Combination& b) { return std::move(a) + -1 * b; }

/// The sum of factors[i] * dofs[i].
template <class Dofs, class Factors>
Combination weighted(const Dofs& dofs, const Factors& factors) {
  Combination sum;
  for (std::size_t i = 0; i < factors.size(); ++i)
    if (dofs[i] >= 0) sum.push_back({dofs[i], factors[i]});
  return sum;
}

/// Each freedom once, in the order they first appear, without terms that cancel to rounding.
Combination collected(const Combination& combination);

/// The value of a combination, given the value of every freedom.
inline double value_of(const Combination& combination, const double* values) {
  double sum = 0;
  for (const auto& [dof, factor] : combination) sum += factor * values[dof];
  return sum;
}

}  // namespace floorfem::solver
