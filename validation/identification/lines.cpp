// Simple measures of a set of lines.
#include "validation/identification/lines.hpp"

#include <algorithm>

#include "base/numbers.hpp"

namespace floorfem::validation {

double line_spacing(const Lines& lines, double omega) {
  const long at =
      std::clamp<long>(std::ranges::lower_bound(lines.omega, omega) - lines.omega.begin(), 1,
                       count(lines.omega) - 1);
  return lines.omega[at] - lines.omega[at - 1];
}

Eigen::VectorXd channel_weights(const Lines& lines) {
  // The lowest lines hold gravity and drift.
  const Eigen::Index rows =
      lines.values.rows() - std::min<Eigen::Index>(2, lines.values.rows() - 1);
  Eigen::VectorXd weights(lines.values.cols());
  for (int c = 0; c < count(weights); ++c) {
    const double mean = lines.values.col(c).tail(rows).squaredNorm() / static_cast<double>(rows);
    weights[c] = std::isnormal(mean) ? 1 / std::sqrt(mean) : 0;
  }
  return weights;
}

std::vector<double> power_of(const Lines& lines) {
  const Eigen::VectorXd weights = channel_weights(lines);
  std::vector<double> power(lines.omega.size());
  for (int c = 0; c < count(weights); ++c)
    for (int k = 0; k < count(power); ++k) power[k] += std::norm(weights[c] * lines.values(k, c));
  return power;
}

double median_of(std::vector<double> values) {
  if (values.empty()) return 0;
  const auto middle = values.begin() + count(values) / 2;
  std::nth_element(values.begin(), middle, values.end());
  return *middle;
}

}  // namespace floorfem::validation
