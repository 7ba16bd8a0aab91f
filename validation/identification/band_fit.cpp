// Moves poles to the maximum of the likelihood, and judges the result by its residual.
#include "validation/identification/band_fit.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "analysis/statistics.hpp"
#include "base/numbers.hpp"
#include "validation/identification/small_matrices.hpp"
#include "validation/identification/stabilisation.hpp"

namespace floorfem::validation {
namespace {

BandFit fit_at(const Band& band, std::vector<Pole> poles, const BandFit* near) {
  BandFit fit{std::move(poles)};
  for (const BandBlock& block : band.blocks) {
    fit.blocks.push_back(
        has_phase(block.set->kind)
            ? fit_with_phase(block, fit.poles)
            : fit_power(block, fit.poles,
                        near != nullptr ? &near->blocks[fit.blocks.size()] : nullptr));
    fit.cost += fit.blocks.back().cost;
  }
  return fit;
}

Eigen::MatrixXd information_of(const BandFit& fit) {
  Eigen::MatrixXd sum = fit.blocks[0].information;
  for (int b = 1; b < count(fit.blocks); ++b) sum += fit.blocks[b].information;
  return sum;
}

double spacing_of(const BandBlock& block) {
  return (block.omega[block.omega.size() - 1] - block.omega[0]) / (count(block.omega) - 1);
}

/// A step may go a width or so, and the pole stays stable and inside the band.
Pole moved(Pole pole, Pole by, const Band& band) {
  const double line = spacing_of(band.blocks[0]) / band.blocks[0].averaged,
               reach = 2 * sigma_of(pole) + line;
  if (!std::isfinite(std::abs(by))) return pole;
  if (std::abs(by) > reach) by *= reach / std::abs(by);
  const double omega = std::clamp(pole.imag() + by.imag(), band.low, band.high);
  const double sigma = std::max({sigma_of(pole + by), sigma_of(pole) / 5, 1e-3 * line});
  return {-std::min(sigma, 2 * most_damping * omega), omega};
}

/// How many times the variances are greater than the likelihood takes them to be. Noise may be
/// louder under the peak, as ambient vibration is, and a misfit runs on from line to line.
double noise_inflation(const BandBlock& block, const BlockFit& fit, Pole pole) {
  const Eigen::ArrayXd power = fit.residual.cwiseAbs2().rowwise().mean();
  const double width = std::max(sigma_of(pole), 3 * spacing_of(block));
  const Eigen::ArrayXd near = 1 / (1 + ((block.omega.array() - pole.imag()) / width).square());
  const Eigen::Index n = power.size();
  const double all = std::max(fit.residual.squaredNorm(), 1e-290);
  const double linked = std::abs(fit.residual.topRows(n - 1)
                                     .cwiseProduct(fit.residual.bottomRows(n - 1).conjugate())
                                     .sum()) /
                        all;
  const double run_on = std::clamp(linked - 1.5 / std::sqrt(static_cast<double>(n)), 0.0, 0.8);
  const double louder =
      has_phase(block.set->kind) ? (near * power).sum() / near.sum() : fit.dispersion;
  return std::max(1.0, louder) * (1 + run_on) / (1 - run_on);
}

Eigen::Index line_at(const BandBlock& block, double omega) {
  Eigen::Index nearest = 0;
  (block.omega.array() - omega).abs().minCoeff(&nearest);
  return nearest;
}

}  // namespace

BandFit fit_band(const Band& band, std::vector<Pole> start, int most_steps) {
  constexpr double settled = 0.02;  // of the cost, where one standard deviation is 1
  for (Pole& pole : start) pole = moved(pole, 0, band);
  BandFit fit = fit_at(band, std::move(start), nullptr);
  double caution = 1e-3;
  for (int step = 0; step < most_steps && !fit.poles.empty() && caution < 1e3; ++step) {
    Eigen::MatrixXd information = information_of(fit);
    Eigen::VectorXd score = Eigen::VectorXd::Zero(information.rows());
    for (const BlockFit& block : fit.blocks) score += block.score;
    information.diagonal() *= 1 + caution;
    const Eigen::VectorXd by = normal_inverse(information) * score;
    if (!(by.dot(score) > settled)) break;
    std::vector<Pole> poles = fit.poles;
    for (Eigen::Index j = 0; j < count(poles); ++j)
      poles[j] = moved(poles[j], {by[2 * j], by[2 * j + 1]}, band);
    BandFit next = fit_at(band, std::move(poles), &fit);
    const double gain = fit.cost - next.cost;
    caution = gain > 0 ? caution / 5 : std::max(10 * caution, 0.1);
    if (gain > 0) fit = std::move(next);
    if (gain > 0 && gain < settled) break;
  }
  return fit;
}

double chance_gain(const Band& band, double probability) {
  // Each channel counts, as the combinations were chosen to show the pole. Past a few dozen they
  // no longer can: the choice is then as good as random.
  constexpr Eigen::Index most_counted = 24;
  std::map<const Lines*, int> freedoms;
  for (const BandBlock& block : band.blocks) {
    const int channels = block.set->kind == LineKind::magnitude
                             ? 1
                             : static_cast<int>(std::min(block.channels.cols(), most_counted));
    freedoms[block.set] =
        std::max(freedoms[block.set], channels - 1) + 2 * static_cast<int>(block.values.cols());
  }
  int all = 2;
  for (const auto& [set, own] : freedoms) all += own;
  return analysis::chi_squared_quantile(1 - probability, all);
}

PoleSpread spread_of(const Band& band, const BandFit& fit, const BandFit& without) {
  const Eigen::MatrixXd inverse = normal_inverse(information_of(fit));
  Eigen::MatrixXd expected = 0 * inverse, between = expected;
  PoleSpread spread;
  double shares = 0;
  for (int b = 0; b < count(fit.blocks); ++b) {
    const BlockFit& block = fit.blocks[b];
    const double inflation = noise_inflation(band.blocks[b], block, fit.poles[0]),
                 gain = without.blocks[b].cost - block.cost;
    expected += inflation * block.information;
    between += block.score * block.score.transpose();
    shares += square(block.information(1, 1) / std::max(information_of(fit)(1, 1), 1e-290));
    // Where the noise is found from the fit, the cost is its logarithm.
    const LineKind kind = band.blocks[b].set->kind;
    const double n = has_phase(kind) ? 2 * block.freedoms : block.freedoms;
    spread.evidence +=
        (kind == LineKind::ambient ? gain : n * std::expm1(std::min(gain / n, 100.0))) / inflation;
  }
  Eigen::VectorXd variance = (inverse * expected * inverse).diagonal();
  // Three drops or more show how far the floor itself changes from one to the next.
  if (has_phase(band.blocks[0].set->kind) && shares < 0.45)
    variance = variance.cwiseMax((inverse * between * inverse).diagonal() / (1 - shares));
  spread.sigma = std::sqrt(variance[0]);
  spread.omega = std::sqrt(variance[1]);
  return spread;
}

double visibility_of(const Band& band, const BandFit& fit, int pole) {
  double own = 0, under = 0;
  for (int b = 0; b < count(fit.blocks); ++b) {
    const BlockFit& block = fit.blocks[b];
    const Eigen::Index k = line_at(band.blocks[b], fit.poles[pole].imag());
    const Eigen::RowVectorXcd peak = block.terms(k, pole) * block.amplitudes.row(pole),
                              rest = block.model.row(k) - peak;
    if (!has_phase(band.blocks[b].set->kind)) {
      // A dip is no mode.
      const double share = peak[0].real() / block.model(k, 0).real();
      own = std::max(own, share > 0 ? square(share) / 4 : 0);
      under = 1;
    } else if (peak.squaredNorm() > 0) {
      const double weight = 1 / band.blocks[b].values.cwiseAbs2().mean();
      own += weight * peak.squaredNorm();
      under += weight * std::norm(rest.dot(peak)) / peak.squaredNorm();
    }
  }
  return under > 0 ? std::sqrt(own / under) : 0;
}

double relative_height(const Band& band, const BandFit& fit, int pole) {
  double own = 0, highest = 0;
  for (int b = 0; b < count(fit.blocks); ++b) {
    const BlockFit& block = fit.blocks[b];
    const Eigen::RowVectorXcd peak =
        block.terms(line_at(band.blocks[b], fit.poles[pole].imag()), pole) *
        block.amplitudes.row(pole);
    if (!(peak.norm() > 0)) continue;
    const double power = has_phase(band.blocks[b].set->kind) ? 2 : 1,
                 top = (block.model * peak.normalized().adjoint()).cwiseAbs().maxCoeff();
    own += std::pow(peak.norm(), power);
    highest += std::pow(top, power);
  }
  return highest > 0 ? std::sqrt(own / highest) : 0;
}

double likeness_of(const Band& band, const BandFit& fit, int a, int b) {
  double ab = 0, aa = 0, bb = 0;
  for (int i = 0; i < count(fit.blocks); ++i) {
    const Eigen::MatrixXcd& x = fit.blocks[i].amplitudes;
    const double size_a = x.row(a).norm(), size_b = x.row(b).norm();
    if (has_phase(band.blocks[i].set->kind)) {
      ab += std::abs(x.row(a).dot(x.row(b)));
      aa = bb += size_a * size_b;
    } else {
      ab += std::sqrt(size_a * size_b);
      aa += size_a;
      bb += size_b;
    }
  }
  return aa * bb > 0 ? square(ab) / (aa * bb) : 1;
}

double loudest_residual(const Band& band, const BandFit& fit) {
  const Pole pole = fit.poles[0];
  double best = pole.imag(), loudest = 0;
  for (int i = -12; i <= 12; ++i) {
    const double omega = pole.imag() + 0.5 * i * sigma_of(pole);
    double heard = 0;
    for (int b = 0; b < count(fit.blocks) && i != 0; ++b) {
      const bool phase = has_phase(band.blocks[b].set->kind);
      Eigen::VectorXcd term =
          1.0 / (Pole(0, 1) * (band.blocks[b].omega.array() - omega).cast<Pole>() + sigma_of(pole));
      if (!phase) term = term.real().cast<Pole>().eval();
      const Eigen::RowVectorXcd part = term.normalized().adjoint() * fit.blocks[b].residual;
      heard += phase ? part.squaredNorm() : square(std::max(part[0].real(), 0.0));
    }
    if (heard > loudest) best = omega;
    loudest = std::max(loudest, heard);
  }
  return best;
}

}  // namespace floorfem::validation
