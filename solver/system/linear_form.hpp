// Linear combinations of freedoms: the language of constraints, springs, loads and probes.
#pragma once

#include <cstddef>
#include <utility>
#include <vector>

namespace floorfem::solver {

struct Term {
  int dof = 0;
  double factor = 1;
  bool operator==(const Term&) const = default;
};

using LinearForm = std::vector<Term>;

/// A negative `dof` stands for one that is always zero.
inline LinearForm term(int dof, double factor = 1) {
  return dof < 0 ? LinearForm{} : LinearForm{{dof, factor}};
}

inline LinearForm& operator+=(LinearForm& sum, const LinearForm& more) {
  sum.insert(sum.end(), more.begin(), more.end());
  return sum;
}

inline LinearForm operator+(LinearForm a, const LinearForm& b) { return std::move(a += b); }

inline LinearForm operator*(double factor, LinearForm a) {
  for (Term& t : a) t.factor *= factor;
  return a;
}

inline LinearForm operator-(LinearForm a, const LinearForm& b) { return std::move(a) + -1 * b; }

/// The sum of factors[i] * dofs[i].
template <class Dofs, class Factors>
LinearForm weighted(const Dofs& dofs, const Factors& factors) {
  LinearForm sum;
  for (std::size_t i = 0; i < factors.size(); ++i)
    if (dofs[i] >= 0) sum.push_back({dofs[i], factors[i]});
  return sum;
}

/// Each freedom once, in the order they first appear, without terms that cancel to rounding.
LinearForm collected(const LinearForm& form);

/// The value of a combination, given the value of every freedom.
inline double value_of(const LinearForm& form, const double* values) {
  double sum = 0;
  for (const auto& [dof, factor] : form) sum += factor * values[dof];
  return sum;
}

}  // namespace floorfem::solver
