// Solved load cases that act together, some of them only where they do harm.
#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "solver/results.hpp"

namespace floorfem::analysis {

/// What a share stands for in the long term: an index of design::Deflection::shares.
enum class ShareKind { lasting, passing, shrinkage };

/// A solved load case, so many times.
struct Share {
  const solver::CaseResult* state = nullptr;
  double factor = 1;
  double concentration = 1;  ///< a further factor on a strip's effects, but not on its reactions
  ShareKind kind = ShareKind::lasting;
  const mesh::Mesh* mesh = nullptr;  ///< that it was solved on, where deflections are wanted
};

/// They act as one, but need not be of the same stiffness.
using Shares = std::vector<Share>;

/// With `always`, any set of `any_of` may act, and at most one of `one_of`.
template <class Value>
struct Terms {
  Value always;
  std::vector<Value> any_of, one_of;
};

/// `always` is never empty. Every model is linear, so the worst set is found point by point.
using Loading = Terms<Shares>;

template <class Value, class Function>
auto each_term(const Terms<Value>& terms, const Function& function) {
  Terms<decltype(function(terms.always))> found{function(terms.always)};
  found.any_of.reserve(terms.any_of.size());
  found.one_of.reserve(terms.one_of.size());
  for (const Value& term : terms.any_of) found.any_of.push_back(function(term));
  for (const Value& term : terms.one_of) found.one_of.push_back(function(term));
  return found;
}

/// Calls `take` with each term of the set that makes a linear measure largest.
template <class Value, class Measure, class Take>
void take_worst(const Terms<Value>& terms, const Measure& measure, const Take& take) {
  take(terms.always);
  for (const Value& term : terms.any_of)
    if (measure(term) > 0) take(term);
  const auto worst = std::ranges::max_element(terms.one_of, {}, measure);
  if (worst != terms.one_of.end() && measure(*worst) > 0) take(*worst);
}

/// The sum of that set.
template <class Value, class Measure>
Value worst_sum(const Terms<Value>& terms, const Measure& measure) {
  Value sum{};
  take_worst(terms, measure, [&](const Value& term) { sum = sum + term; });
  return sum;
}

inline model::Range range_of(const Terms<double>& terms) {
  return {worst_sum(terms, [](double value) { return -value; }),
          worst_sum(terms, [](double value) { return value; })};
}

inline double largest_size(const Terms<double>& terms) {
  const model::Range range = range_of(terms);
  return std::max(-range.from, range.to);
}

/// `value_of` gives a number for one load case.
template <class ValueOf>
Terms<double> values_of(const Loading& loading, const ValueOf& value_of) {
  return each_term(loading, [&](const Shares& shares) {
    double sum = 0;
    for (const Share& share : shares) sum += share.factor * value_of(*share.state);
    return sum;
  });
}

inline Loading loading_of(const solver::CaseResult& state) { return {{{&state}}}; }

}  // namespace floorfem::analysis
