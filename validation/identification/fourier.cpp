// Calls the FFT.
#include "validation/identification/fourier.hpp"

#include <algorithm>

#include <unsupported/Eigen/FFT>

#include "base/context.hpp"
#include "base/numbers.hpp"

namespace floorfem::validation {
namespace {

using Transform = Eigen::FFT<double>;

Eigen::VectorXcd lines_by(Transform& transform, std::span<const double> samples) {
  transform.SetFlag(Transform::HalfSpectrum);
  Eigen::VectorXcd lines(count(samples) / 2 + 1);
  transform.fwd(lines.data(), samples.data(), count(samples));
  return lines;
}

}  // namespace

int quick_length(int size) {
  long best = 4;
  for (long fives = 4; fives <= size; fives *= 5)
    for (long threes = fives; threes <= size; threes *= 3)
      for (long twos = threes; twos <= size; twos *= 2) best = std::max(best, twos);
  return static_cast<int>(best);
}

Eigen::VectorXcd fourier_lines(std::span<const double> samples) {
  Transform transform;
  return lines_by(transform, samples);
}

Lines record_lines(LineKind kind, const std::vector<std::span<const double>>& channels,
                   double rate) {
  const int size = quick_length(count(channels[0]));
  Lines lines{.kind = kind,
              .values = Eigen::MatrixXcd(size / 2 + 1, count(channels)),
              .step = 1 / rate,
              .duration = size / rate};
  lines.omega.reserve(size / 2 + 1);
  for (int k = 0; k <= size / 2; ++k) lines.omega.push_back(2 * pi * k / lines.duration);
  Transform transform;
  for (int c = 0; c < count(channels); ++c) {
    report_progress("transforming the record", c, count(channels));
    lines.values.col(c) = lines_by(transform, channels[c].first(size));
  }
  lines.values.row(0).setZero();
  return lines;
}

Eigen::VectorXd slower_samples(const Eigen::VectorXcd& lines, int size) {
  Eigen::VectorXcd kept = lines.head(size / 2 + 1);
  for (int k = size / 3 + 1; k < count(kept) && count(kept) < count(lines); ++k)
    kept[k] *= square(std::cos(3 * pi * (static_cast<double>(k) / size - 1.0 / 3)));
  Transform transform;
  transform.SetFlag(Transform::HalfSpectrum);
  Eigen::VectorXd samples(size);
  transform.inv(samples.data(), kept.data(), size);
  return samples;
}

}  // namespace floorfem::validation
