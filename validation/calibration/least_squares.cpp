// Wraps cminpack's Levenberg-Marquardt method.
#include "validation/calibration/least_squares.hpp"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <exception>

#include <cminpack.h>

#include "base/context.hpp"
#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "base/parallel.hpp"

namespace floorfem::validation {
namespace {

/// MINPACK knows no bounds, so it works on angles t with x = middle + half sin(t0 + t).
struct BoundedProblem {
  const Residuals& function;
  const std::vector<model::Range>& bounds;
  std::vector<double> start_angles;
  std::atomic<int> evaluations = 0;
  std::exception_ptr failure;

  std::vector<double> variables(const double* angles) const {
    std::vector<double> x;
    x.reserve(bounds.size());
    for (int i = 0; i < count(bounds); ++i)
      x.push_back(middle(bounds[i]) +
                  length(bounds[i]) / 2 * std::sin(start_angles[i] + angles[i]));
    return x;
  }

  std::optional<std::vector<double>> evaluate(const std::vector<double>& x) {
    report_progress("fitting", ++evaluations);
    return function(x);
  }

  /// One-sided differences, towards the middle of the bounds unless that side is invalid.
  analysis::Rows jacobian(const std::vector<double>& x, const std::vector<double>& residuals) {
    analysis::Rows rows(residuals.size(), std::vector<double>(x.size()));
    parallel_for(count(x), [&](int i) {
      constexpr double size = 1e-4;
      const double inward = x[i] > middle(bounds[i]) ? -size : size;
      for (const double step : {inward, -inward}) {
        std::vector<double> moved = x;
        moved[i] += step;
        if (const auto there = evaluate(moved)) {
          for (int r = 0; r < count(rows); ++r) rows[r][i] = ((*there)[r] - residuals[r]) / step;
          return;
        }
      }
      throw SolverError("the model cannot be solved on either side of a fitted value");
    });
    return rows;
  }
};

int answer_minpack(void* data, int m, int n, const double* angles, double* residuals,
                   double* jacobian, int stride, int wanted) {
  auto& problem = *static_cast<BoundedProblem*>(data);
  try {
    const std::vector<double> x = problem.variables(angles);
    if (wanted == 1) {
      // Huge residuals make the method shorten a step that left the valid region.
      const auto values = problem.evaluate(x).value_or(std::vector<double>(m, 1e30));
      std::copy(values.begin(), values.end(), residuals);
      return 0;
    }
    const analysis::Rows rows = problem.jacobian(x, {residuals, residuals + m});
    for (int i = 0; i < n; ++i) {
      const double slope =
          length(problem.bounds[i]) / 2 * std::cos(problem.start_angles[i] + angles[i]);
      for (int r = 0; r < m; ++r) jacobian[i * stride + r] = rows[r][i] * slope;
    }
    return 0;
  } catch (...) {
    problem.failure = std::current_exception();  // it must not unwind through C
    return -1;
  }
}

}  // namespace

LeastSquares minimise(const Residuals& residuals, const std::vector<double>& start,
                      const std::vector<model::Range>& bounds) {
  BoundedProblem problem{residuals, bounds};
  const int n = count(start);
  std::vector<double> scales;
  for (int i = 0; i < n; ++i) {
    // On a bound itself the slope in the angle is zero, and the method would never leave.
    constexpr double inside = 0.99;
    const double half = length(bounds[i]) / 2;
    problem.start_angles.push_back(
        std::asin(std::clamp((start[i] - middle(bounds[i])) / half, -inside, inside)));
    scales.push_back(half);
  }
  std::vector<double> angles(n);
  const auto first = problem.evaluate(problem.variables(angles.data()));
  if (!first) throw SolverError("the model cannot be solved at the start of the fit");
  const int m = count(*first);

  LeastSquares result{.residuals = *first};
  std::vector<double> jacobian(static_cast<size_t>(m) * n), qtf(n), a(n), b(n), c(n), d(m);
  std::vector<int> pivots(n);
  constexpr double sum_tolerance = 1e-7, step_tolerance = 1e-6, first_step = 0.5;
  constexpr int most_steps = 100, own_scales = 2;
  int steps = 0, jacobians = 0;
  const int status = lmder(answer_minpack, &problem, m, n, angles.data(), result.residuals.data(),
                           jacobian.data(), m, sum_tolerance, step_tolerance, 0, most_steps,
                           scales.data(), own_scales, first_step, 0, &steps, &jacobians,
                           pivots.data(), qtf.data(), a.data(), b.data(), c.data(), d.data());
  if (problem.failure) std::rethrow_exception(problem.failure);
  ensure(status != 0, "MINPACK refused its input");
  constexpr int too_many_steps = 5;
  result.converged = status != too_many_steps;
  result.variables = problem.variables(angles.data());
  result.jacobian = problem.jacobian(result.variables, result.residuals);
  result.evaluations = problem.evaluations;
  return result;
}

}  // namespace floorfem::validation
