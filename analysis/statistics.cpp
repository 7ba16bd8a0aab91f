// Quantiles of the distributions that scatter and calibration use.
#include "analysis/statistics.hpp"

#include <algorithm>
#include <cmath>

#include <Eigen/Cholesky>
#include <boost/math/distributions/chi_squared.hpp>
#include <boost/math/distributions/normal.hpp>
#include <boost/math/distributions/students_t.hpp>

#include "base/errors.hpp"
#include "base/numbers.hpp"

namespace floorfem::analysis {

double normal_quantile(double probability) { return quantile(boost::math::normal(), probability); }

double student_quantile(double probability, int freedoms) {
  return quantile(boost::math::students_t(freedoms), probability);
}

double chi_squared_quantile(double probability, int freedoms) {
  return quantile(boost::math::chi_squared(freedoms), probability);
}

double sample_quantile(std::vector<double> values, double probability) {
  std::sort(values.begin(), values.end());
  const int last = count(values) - 1;
  const double place = std::clamp<double>(probability * count(values) - 0.5, 0, last);
  const int below = static_cast<int>(place);
  return std::lerp(values[below], values[std::min(below + 1, last)], place - below);
}

Rows inverse_normal_matrix(const Rows& A) {
  const int n = count(A.front());
  Eigen::MatrixXd normal = Eigen::MatrixXd::Zero(n, n);
  for (const auto& row : A)
    for (int i = 0; i < n; ++i)
      for (int j = 0; j < n; ++j) normal(i, j) += row[i] * row[j];
  const Eigen::LDLT<Eigen::MatrixXd> factors(normal);
  Rows inverse;
  for (int i = 0; i < n; ++i) {
    const Eigen::VectorXd column = factors.solve(Eigen::VectorXd::Unit(n, i));
    ensure(column.allFinite() && column[i] > 0, "a least-squares problem is singular");
    inverse.emplace_back(column.begin(), column.end());
  }
  return inverse;
}

}  // namespace floorfem::analysis
