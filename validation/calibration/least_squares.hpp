// Bounded nonlinear least squares, by MINPACK's Levenberg-Marquardt method.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "analysis/statistics.hpp"
#include "model/geometry/geometry.hpp"

namespace floorfem::validation {

/// Gives nothing where the variables describe no valid problem. It is called from several threads.
using Residuals = std::function<std::optional<std::vector<double>>(const std::vector<double>&)>;

struct LeastSquares {
  std::vector<double> variables, residuals;
  analysis::Rows jacobian;  ///< [residual][variable], at the solution
  bool converged = false;
  int evaluations = 0;
};

/// The variables should be of order 1, with no fewer residuals than variables.
LeastSquares minimise(const Residuals& residuals, const std::vector<double>& start,
                      const std::vector<model::Range>& bounds);

}  // namespace floorfem::validation
