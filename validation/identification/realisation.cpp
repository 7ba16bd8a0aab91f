// A Hankel matrix of decays, or of covariances, is the observability matrix O times another. O
// moved down by one block is O A, and A's eigenvalues are exp(pole step). One matrix resolves about
// two octaves, so the record is taken again and again at a quarter of the rate.
#include "validation/identification/realisation.hpp"

#include <algorithm>
#include <cmath>

#include "base/context.hpp"
#include "base/numbers.hpp"
#include "validation/identification/fourier.hpp"
#include "validation/identification/small_matrices.hpp"

namespace floorfem::validation {
namespace {

constexpr int most_order = 16;

/// H H^T, whose leading eigenvectors span O.
struct HankelSquare {
  Eigen::MatrixXd matrix;
  int block = 1;
};

/// A few combinations of the channels, at `size` samples. A column each.
Eigen::MatrixXd principal_samples(const Lines& lines, int size, int most_rows) {
  constexpr int most_channels = 4, enough_lines = 4000;
  const Eigen::VectorXd weights = channel_weights(lines);
  const int wanted = std::min(count(weights), most_channels), first = size / 16,
            rows = size / 3 - first + 1;
  const Eigen::MatrixXcd band = lines.values(Eigen::seqN(first, std::min(rows, enough_lines),
                                                         std::max(rows / enough_lines, 1)),
                                             Eigen::seqN(0, count(weights))) *
                                weights.asDiagonal();
  const Eigen::MatrixXd directions =
      weights.asDiagonal() *
      principal_directions(band, std::min<int>(wanted, static_cast<int>(band.rows())));
  Eigen::MatrixXd samples(std::min(size, most_rows), directions.cols());
  for (int c = 0; c < directions.cols(); ++c) {
    Eigen::VectorXcd combined =
        Eigen::VectorXcd::Zero(std::min<Eigen::Index>(size / 2 + 2, lines.values.rows()));
    for (int k = 0; k < count(weights); ++k)
      combined += directions(k, c) * lines.values.col(k).head(combined.size());
    if (lines.kind == LineKind::ambient)
      combined.head(size / 32).setZero();  // the next rate has these
    samples.col(c) = slower_samples(combined, size).head(samples.rows());
  }
  return samples;
}

/// Each channel of each decay adds its own columns to H.
HankelSquare of_decay(const Lines& lines, int size, int rows) {
  constexpr int most_samples = 800, blurred_by_filter = 3;
  const Eigen::MatrixXd samples = principal_samples(lines, size, most_samples);
  const int skip = size < 2 * (count(lines.omega) - 1) ? blurred_by_filter : 0;
  const int columns = static_cast<int>(samples.rows()) - 2 * skip - rows + 1;
  HankelSquare square{Eigen::MatrixXd::Zero(rows, rows)};
  for (int c = 0; c < samples.cols() && columns > 0; ++c) {
    Eigen::MatrixXd H(columns, rows);
    for (int r = 0; r < rows; ++r) H.col(r) = samples.col(c).segment(skip + r, columns);
    square.matrix += H.transpose() * H;
  }
  return square;
}

HankelSquare of_ambient(const Lines& lines, int size, int rows) {
  constexpr int most_samples = 60'000;
  const Eigen::MatrixXd samples = principal_samples(lines, size, most_samples);
  const Eigen::Index block = samples.cols(), blocks = std::min<Eigen::Index>(rows, 100 / block),
                     n = samples.rows() - 2 * blocks;
  Eigen::MatrixXd H(block * blocks, block * blocks);
  for (Eigen::Index lag = 1; lag < 2 * blocks; ++lag) {
    Eigen::MatrixXd covariance(block, block);
    for (Eigen::Index i = 0; i < block; ++i)
      for (Eigen::Index j = 0; j < block; ++j)
        covariance(i, j) = samples.col(i).segment(lag, n).dot(samples.col(j).head(n));
    for (Eigen::Index r = std::max<Eigen::Index>(lag - blocks, 0); r < std::min(lag, blocks); ++r)
      H.block(r * block, (lag - 1 - r) * block, block, block) = covariance;
  }
  return {H * H.transpose(), static_cast<int>(block)};
}

void add_orders(const HankelSquare& square, double step, double low, double high,
                Diagram& diagram) {
  if (!square.matrix.allFinite()) return;
  const Eigen::Index rows = square.matrix.rows() - square.block;
  const Eigen::MatrixXd O = symmetric_eigen(square.matrix).vectors;
  for (int order = 1; order <= most_order && 2 * order < rows; ++order) {
    const Eigen::MatrixXd upper = O.topLeftCorner(rows, 2 * order),
                          lower = O.bottomLeftCorner(rows, 2 * order);
    const Eigen::MatrixXd A =
        normal_inverse(Eigen::MatrixXd(upper.transpose() * upper)) * (upper.transpose() * lower);
    std::vector<Pole> poles;
    for (const std::complex<double> z : eigenvalues_of(A.cast<Pole>()))
      poles.push_back(std::log(z) / step);
    add_order(poles, order, low, high, diagram);
  }
}

}  // namespace

void add_realised_poles(const std::vector<const Lines*>& sets, Diagram& diagram) {
  const Lines& longest = **std::ranges::max_element(sets, {}, &Lines::duration);
  const bool ambient = longest.kind == LineKind::ambient;
  const int whole = 2 * (count(longest.omega) - 1), fewest = ambient ? 256 : 40;
  for (int size = whole; size == whole || size >= fewest; size = quick_length(size / 4)) {
    report_progress("finding poles");
    const double step = longest.duration / size;
    const int rows = std::min(64, size / 3);
    HankelSquare square = ambient ? of_ambient(longest, size, rows) : of_decay(longest, size, rows);
    for (const Lines* set : sets) {
      // Other lengths come near the same step, which serves for a first guess.
      const int own = quick_length(static_cast<int>(std::min(set->duration / step + 1, 1e9)));
      if (ambient || set == &longest || own > 2 * (count(set->omega) - 1) ||
          std::abs(set->duration / own / step - 1) > 2e-3)
        continue;
      square.matrix += of_decay(*set, own, rows).matrix;
    }
    const double rate = 2 * pi / step;
    add_orders(square, step, size / 4 < fewest ? 0 : 0.07 * rate,
               (size == whole ? 0.48 : 0.33) * rate, diagram);
  }
}

}  // namespace floorfem::validation
