// Each response is N(z) / D(z), with one denominator D for all and z = exp(i omega step). Least
// squares on N - H D is linear, and the numerators drop out. With D's highest coefficient held at
// 1, poles that only fit noise come out unstable. Two octaves at a time are laid around the circle.
#include "validation/identification/lscf.hpp"

#include <algorithm>
#include <cmath>

#include "base/context.hpp"
#include "base/numbers.hpp"
#include "validation/identification/small_matrices.hpp"

namespace floorfem::validation {
namespace {

constexpr int highest_degree = 24;

/// The Toeplitz matrix of sum(weight z^(j - i)), from the sums for -n to n.
Eigen::MatrixXcd toeplitz(const Eigen::VectorXcd& sums) {
  Eigen::MatrixXcd matrix(highest_degree + 1, highest_degree + 1);
  for (int i = 0; i <= highest_degree; ++i)
    matrix.row(i) = sums.segment(highest_degree - i, highest_degree + 1).transpose();
  return matrix;
}

/// Adds a set to the reduced normal matrix of each degree, and gives its number of lines.
int add_to_normals(const Lines& set, double low, double high, double step,
                   std::vector<Eigen::MatrixXcd>& normals) {
  constexpr int most_channels = 8;
  const auto first = std::ranges::upper_bound(set.omega, low),
             last = std::ranges::upper_bound(set.omega, high);
  const int size = static_cast<int>(last - first);
  if (size < 12) return 0;
  Eigen::MatrixXcd H =
      set.values.middleRows(first - set.omega.begin(), size) * channel_weights(set).asDiagonal();
  if (H.cols() > most_channels) H = H * principal_directions(H, most_channels).cast<Pole>();
  Eigen::MatrixXcd powers(2 * highest_degree + 1, size);
  for (int k = 0; k < size; ++k) {
    const Pole z = std::polar(1.0, (first[k] - low) * step);
    Pole power = std::polar(1.0, -highest_degree * (first[k] - low) * step);
    for (int i = 0; i < powers.rows(); ++i, power *= z) powers(i, k) = power;
  }
  // A Cholesky factor holds those of all lower degrees in its corner.
  const Eigen::MatrixXcd half = inverse_cholesky(toeplitz(powers.rowwise().sum()));
  for (int c = 0; c < H.cols(); ++c) {
    const Eigen::VectorXcd power = H.col(c).cwiseAbs2().cast<Pole>();
    const Eigen::MatrixXcd G = half * toeplitz(powers * H.col(c)), T = toeplitz(powers * power);
    for (int n = 1; n <= highest_degree + 1; ++n)
      normals[n - 1] +=
          T.topLeftCorner(n, n) - G.topLeftCorner(n, n).adjoint() * G.topLeftCorner(n, n);
  }
  return size;
}

}  // namespace

void add_lscf_poles(const std::vector<const Lines*>& sets, Diagram& diagram) {
  double high = 0;
  for (const Lines* set : sets) high = std::max(high, set->omega.back());
  constexpr int most_bands = 10;
  for (int band = 0; band < most_bands; ++band, high *= 0.3) {
    report_progress("finding poles");
    const double low = high / 5, step = 2 * pi / (high - low);
    std::vector<Eigen::MatrixXcd> normals;
    for (int n = 1; n <= highest_degree + 1; ++n)
      normals.emplace_back(Eigen::MatrixXcd::Zero(n, n));
    int lines = 0;
    for (const Lines* set : sets)
      lines = std::max(lines, add_to_normals(*set, low, high, step, normals));
    for (int n = 1; n <= highest_degree && 3 * n < lines; ++n) {
      Eigen::MatrixXcd companion = Eigen::MatrixXcd::Zero(n, n);
      companion.bottomLeftCorner(n - 1, n - 1).setIdentity();
      companion.col(n - 1) = normal_inverse(Eigen::MatrixXcd(normals[n].topLeftCorner(n, n))) *
                             normals[n].col(n).head(n);
      std::vector<Pole> poles;
      for (const Pole z : eigenvalues_of(companion))
        poles.push_back(std::log(-z) / step + Pole(0, (low + high) / 2));
      add_order(poles, n, 1.2 * low, 0.98 * high, diagram);
    }
  }
}

}  // namespace floorfem::validation
