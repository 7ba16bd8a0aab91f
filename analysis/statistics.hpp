// The little statistics that scatter and calibration need.
#pragma once

#include <vector>

namespace floorfem::analysis {

/// By rows.
using Rows = std::vector<std::vector<double>>;

double normal_quantile(double probability);
double student_quantile(double probability, int freedoms);
double chi_squared_quantile(double probability, int freedoms);

/// Interpolated between the sorted values, of which the i-th stands at (i + 1/2) / n.
double sample_quantile(std::vector<double> values, double probability);

/// The inverse of A^T A. The columns of A must be independent.
Rows inverse_normal_matrix(const Rows& A);

}  // namespace floorfem::analysis
