// Chooses a band's width, averages lines that are needlessly dense, and combines channels.
#include "validation/identification/band.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/numbers.hpp"
#include "validation/identification/small_matrices.hpp"

namespace floorfem::validation {
namespace {

/// The background terms take up some of what the lines say of the pole, and less the wider the
/// band. A periodogram weighs its tails as much as its peak, so it gains most from them.
Eigen::Array2d band_limits(const Lines& set, Pole pole) {
  const bool phase = has_phase(set.kind);
  const double omega = pole.imag(),
               wanted = (phase                           ? 25
                         : set.kind == LineKind::ambient ? 40
                                                         : 12) *
                        sigma_of(pole),
               least = (set.kind == LineKind::ambient ? 40 : 20) * line_spacing(set, omega);
  return {omega - std::max(std::min(wanted, 0.7 * omega), least),
          omega + std::max(std::min(wanted, (phase ? 1.2 : 0.8) * omega), least)};
}

/// Those inside, and the nearest on each side if the background terms could not follow its flank.
std::vector<Pole> poles_reaching(const std::vector<Pole>& others, double low, double high) {
  std::vector<Pole> reaching;
  Pole below(0, low - (high - low) / 2), above(0, high + (high - low) / 2);
  for (const Pole pole : others) {
    if (pole.imag() >= low && pole.imag() <= high) reaching.push_back(pole);
    if (pole.imag() < low && pole.imag() > below.imag()) below = pole;
    if (pole.imag() > high && pole.imag() < above.imag()) above = pole;
  }
  for (const Pole pole : {below, above})
    if (pole.real() < 0) reaching.push_back(pole);
  return reaching;
}

Eigen::MatrixXcd row_means(const Eigen::MatrixXcd& rows, int each) {
  Eigen::MatrixXcd means(rows.rows() / each, rows.cols());
  for (Eigen::Index k = 0; k < means.rows(); ++k)
    means.row(k) = rows.middleRows(k * each, each).colwise().mean();
  return means;
}

/// Combinations of the channels that are uncorrelated in the band, and in its moment about
/// `centre`. Modes with shapes of their own each come out in one of them.
Eigen::MatrixXd modal_directions(const Eigen::MatrixXcd& Y, const Eigen::VectorXd& omega,
                                 const std::vector<Pole>& free, int wanted) {
  Eigen::MatrixXcd near = Y;
  for (int k = 0; k < count(omega); ++k) {
    double weight = 0;
    for (const Pole pole : free)
      weight =
          std::max(weight, 1 / std::hypot(1, (omega[k] - pole.imag()) /
                                                 (3 * sigma_of(pole) + 3 * (omega[1] - omega[0]))));
    near.row(k) *= weight;
  }
  Eigen::MatrixXd directions = principal_directions(near, wanted);
  const double first = (near * directions.col(0).cast<Pole>()).norm();
  int kept = 0;
  for (; kept < wanted; ++kept) {
    const double size = (near * directions.col(kept).cast<Pole>()).norm();
    if (!(size > 1e-4 * first)) break;  // a copy of another channel
    directions.col(kept) /= size;
  }
  directions.conservativeResize(Eigen::NoChange, kept);
  if (kept < 2) return directions;
  const Eigen::MatrixXcd white = near * directions.cast<Pole>();
  const Eigen::VectorXcd side =
      ((omega.array() - free[0].imag()) / (3 * sigma_of(free[0]))).atan().cast<Pole>();
  return directions *
         symmetric_eigen((white.adjoint() * (side.asDiagonal() * white)).real()).vectors;
}

/// Combinations of the channels that are uncorrelated and equally strong over the band. What then
/// stands out near a weak mode is that mode, and not the flank of a strong one.
Eigen::MatrixXcd whitened(const Eigen::MatrixXcd& Y) {
  constexpr int most = 12, lines_for_each = 15;
  Eigen::MatrixXcd white =
      Y * principal_directions(Y, std::min({static_cast<int>(Y.cols()), most,
                                            1 + static_cast<int>(Y.rows()) / lines_for_each}))
              .cast<Pole>();
  const double least = 1e-3 * white.col(0).norm();
  for (auto column : white.colwise()) column /= column.norm() + least;
  return white;
}

void add_blocks(const Lines& set, const std::vector<Pole>& free, const std::vector<Pole>& others,
                Band& band) {
  const Eigen::Array2d limits = band_limits(set, free[0]);
  const auto first = std::ranges::upper_bound(set.omega, std::max(limits[0], 0.0)),
             last = std::ranges::upper_bound(set.omega, limits[1]);
  const int size = static_cast<int>(last - first);
  if (size < 2 || free[0].imag() < *first || free[0].imag() > last[-1]) return;
  BandBlock block{.set = &set, .fixed = poles_reaching(others, *first, last[-1])};
  const int terms = count(free) + count(block.fixed) + 3,
            spare = size - (has_phase(set.kind) ? terms + 3 : 2 * terms);
  if (spare < 4) return;

  // Means over a fifth of a half-width lower a peak by 0.3 %.
  constexpr int most_lines = 1500;
  double narrowest = sigma_of(free[0]);
  for (const auto* poles : {&free, &std::as_const(block.fixed)})
    for (const Pole pole : *poles) narrowest = std::min(narrowest, sigma_of(pole));
  block.averaged = std::max(
      {1, size / most_lines,
       std::min(size / 100, static_cast<int>(narrowest / 5 / line_spacing(set, free[0].imag())))});
  const Eigen::VectorXd omega = Eigen::Map<const Eigen::VectorXd>(&*first, size);
  block.omega = row_means(omega.cast<Pole>(), block.averaged).real();
  const Eigen::MatrixXcd Y = set.values.middleRows(first - set.omega.begin(), size);
  // The step from line to line is mostly noise, and that is what channels are weighed by.
  Eigen::VectorXd weights(Y.cols());
  for (int c = 0; c < count(weights); ++c) {
    std::vector<double> steps;
    for (int k = 1; k < size; k += 1 + size / 200) steps.push_back(std::abs(Y(k, c) - Y(k - 1, c)));
    const double noise = median_of(steps);
    weights[c] = noise > 1e-100 ? 1 / noise : 0;
  }
  if (weights.isZero(0)) return;
  if (Y.cols() == 1) weights[0] = 1;
  const Eigen::MatrixXcd weighed = Y * weights.asDiagonal();
  band.low = band.blocks.empty() ? *first : std::min(band.low, *first);
  band.high = std::max(band.high, last[-1]);

  const int wanted = std::min({count(weights), count(free) + 1, 1 + spare / 8});
  if (has_phase(set.kind)) {
    block.channels = row_means(Y, block.averaged);
    block.values = row_means(weighed, block.averaged);
    if (Y.cols() > 1)
      block.values =
          block.values * modal_directions(block.values, block.omega, free, wanted).cast<Pole>();
    band.blocks.push_back(std::move(block));
    return;
  }
  if (set.kind == LineKind::magnitude) {
    block.channels = row_means(Y.cwiseAbs2().cast<Pole>(), block.averaged);
    block.values = block.channels * weights.cwiseAbs2().cast<Pole>();
    band.blocks.push_back(std::move(block));
    return;
  }
  Eigen::MatrixXcd combined = weighed;
  if (Y.cols() > 1) {
    combined = whitened(weighed);
    combined *= modal_directions(combined, omega, free,
                                 std::min(count(free), static_cast<int>(combined.cols())))
                    .cast<Pole>();
  }
  for (int c = 0; c < combined.cols(); ++c) {
    block.values = row_means(combined.col(c).cwiseAbs2().cast<Pole>(), block.averaged);
    block.channels = row_means(combined.col(c).conjugate().asDiagonal() * Y, block.averaged);
    band.blocks.push_back(block);
  }
}

}  // namespace

Band band_around(const std::vector<Lines>& sets, const std::vector<Pole>& free,
                 const std::vector<Pole>& others) {
  Band band;
  for (const Lines& set : sets) add_blocks(set, free, others, band);
  return band;
}

Eigen::MatrixXd background_terms(const BandBlock& block) {
  const Eigen::VectorXd& omega = block.omega;
  const Eigen::ArrayXd x =
      2 * (omega.array() - omega[0]) / (omega[omega.size() - 1] - omega[0]) - 1;
  Eigen::MatrixXd terms(omega.size(), 3);
  terms << Eigen::VectorXd::Ones(omega.size()), x.matrix(), x.square().matrix();
  return terms;
}

}  // namespace floorfem::validation
