// Amplitudes enter linearly, so they are solved for and projected out (variable projection).
#include "validation/identification/block_fit.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/numbers.hpp"
#include "validation/identification/fourier.hpp"
#include "validation/identification/small_matrices.hpp"

namespace floorfem::validation {
namespace {

/// No sensor or structure is more linear than this share of the signal. Without it, a simulated
/// record without noise would show a mode in every rounding of the model.
constexpr double model_error = 2e-3;

/// A mode's term on one line, and its derivative by the pole.
Eigen::RowVector2cd line_term(const Lines& set, Pole pole, double omega) {
  const Pole s = Pole(0, omega) - pole, g = std::conj(s) / std::norm(s);
  // Sampling repeats the pole at every multiple of the rate; this is the series of decay_line.
  const Pole x = s * set.step;
  if (std::norm(x) < 0.1) return {g + set.step * (0.5 + x / 12.0), g * g - square(set.step) / 12};
  const Pole sampled = decay_line(pole, omega, set.step);
  return {sampled, sampled * (sampled - set.step)};
}

/// The same on every line of a block.
Eigen::MatrixXcd mode_term(const BandBlock& block, Pole pole) {
  const Lines& set = *block.set;
  Eigen::MatrixXcd term(block.omega.size(), 2);
  const double T = set.duration;
  const Pole end = set.kind == LineKind::ambient ? std::exp(pole * T) : 0;
  for (int k = 0; k < count(block.omega); ++k) {
    term.row(k) = line_term(set, pole, block.omega[k]);
    if (set.kind == LineKind::ambient) {
      // A record of finite length sees the covariance times 1 - t / T.
      const Pole g = term(k, 0), slope = term(k, 1);
      term(k, 0) -= (1.0 - end) * slope / T;
      term(k, 1) += end * slope - 2.0 * (1.0 - end) * slope * g / T;
    }
    if (!has_phase(set.kind))
      term.row(k) += line_term(set, pole, -block.omega[k]);  // power is even
  }
  return term;
}

struct ModeTerms {
  Eigen::MatrixXcd terms, slopes;  ///< the slopes of the free poles alone
};

ModeTerms mode_terms(const BandBlock& block, std::vector<Pole> poles) {
  const int free = count(poles);
  poles.insert(poles.end(), block.fixed.begin(), block.fixed.end());
  // A band that reaches down to the first lines also sees a pole's mirror image, and any drift.
  if (has_phase(block.set->kind) && block.omega[0] < 0.2 * block.omega[block.omega.size() - 1] &&
      block.omega[0] < 4 * (block.omega[1] - block.omega[0])) {
    if (free > 0) poles.push_back(std::conj(poles[0]));
    poles.emplace_back(0);
  }
  ModeTerms all{Eigen::MatrixXcd(block.omega.size(), poles.size()),
                Eigen::MatrixXcd(block.omega.size(), free)};
  for (int j = 0; j < count(poles); ++j) {
    const Eigen::MatrixXcd term = mode_term(block, poles[j]);
    all.terms.col(j) = term.col(0);
    if (j < free) all.slopes.col(j) = term.col(1);
  }
  return all;
}

Eigen::VectorXd running_mean(const Eigen::VectorXd& power, int side) {
  Eigen::VectorXd means(power.size());
  for (int k = 0; k < count(power); ++k) {
    const int from = std::max(k - side, 0);
    means[k] = power.segment(from, std::min(k + side + 1, count(power)) - from).mean();
  }
  return means;
}

double deviance(const Eigen::VectorXd& power, const Eigen::VectorXd& model) {
  if (!(model.minCoeff() > 0)) return HUGE_VAL;
  const Eigen::ArrayXd ratio = power.array() / model.array();
  return 2 * (ratio - 1 - ratio.log()).sum();
}

struct PowerModel {
  Eigen::VectorXd amplitudes, model;
  Eigen::MatrixXd weighted,
      inverse;  ///< the terms over the model, and their normal matrix's inverse
};

/// Least squares with weights 1 / model, repeated (Fisher's scoring). The model stays above zero:
/// at the start by a lift of the constant term, and then by shorter steps.
PowerModel most_likely_power(const Eigen::MatrixXd& A, Eigen::Index constant,
                             const Eigen::VectorXd& power, const Eigen::VectorXd& guess,
                             double settled) {
  constexpr int most_rounds = 40, most_halvings = 12;
  PowerModel best{.model = guess};
  double cost = HUGE_VAL;
  for (int round = 0; round < most_rounds; ++round) {
    best.weighted = best.model.cwiseInverse().asDiagonal() * A;
    best.inverse = normal_inverse(Eigen::MatrixXd(best.weighted.transpose() * best.weighted));
    Eigen::VectorXd x = best.inverse *
                        (best.weighted.transpose() * power.cwiseQuotient(best.model)),
                    model = A * x;
    if (round == 0) {
      const double lift = std::max(
          (guess / 10 - model).cwiseMin(guess.minCoeff() - 1.5 * model.minCoeff()).maxCoeff(), 0.0);
      x[constant] += lift;
      model.array() += lift;
    }
    double next = deviance(power, model);
    for (int halving = 0; round > 0 && halving < most_halvings && next > cost; ++halving) {
      x = (x + best.amplitudes) / 2;
      model = (model + best.model) / 2;
      next = deviance(power, model);
    }
    if (round > 0 && !(next < cost)) break;
    best.amplitudes = x;
    best.model = model;
    if (std::exchange(cost, next) - next < settled) break;
  }
  return best;
}

}  // namespace

BlockFit fit_with_phase(const BandBlock& block, const std::vector<Pole>& free) {
  const auto [modes, slopes] = mode_terms(block, free);
  const Eigen::MatrixXcd& Y = block.values;
  BlockFit fit{.terms = Eigen::MatrixXcd(Y.rows(), modes.cols() + 3)};
  fit.terms << modes, background_terms(block).cast<Pole>();
  const Eigen::MatrixXcd& A = fit.terms;
  const Eigen::MatrixXcd inverse = normal_inverse(Eigen::MatrixXcd(A.adjoint() * A)),
                         X = inverse * (A.adjoint() * Y);
  fit.amplitudes = X.topRows(count(free));
  fit.model = A * X;
  const Eigen::MatrixXcd R = Y - fit.model;
  // The same for any number of free poles, so that costs compare.
  fit.freedoms = std::max(3.0, static_cast<double>(Y.rows() - count(block.fixed) - Y.cols() - 5));
  Eigen::MatrixXcd noise = R.adjoint() * R / fit.freedoms;
  noise.diagonal().array() +=
      (square(model_error) * Y.cwiseAbs2().colwise().mean().transpose().array() + 1e-290)
          .cast<Pole>();
  const Eigen::MatrixXcd white = inverse_cholesky(noise).adjoint();
  fit.cost = -4 * fit.freedoms * white.diagonal().real().array().log().sum();
  fit.residual = R * white;

  const Eigen::MatrixXcd D = slopes - A * (inverse * (A.adjoint() * slopes)),
                         a = fit.amplitudes * white;
  const Eigen::MatrixXcd H = (D.adjoint() * D).cwiseProduct((a * a.adjoint()).conjugate());
  const Eigen::VectorXcd g =
      (D.adjoint() * fit.residual).cwiseProduct(a.conjugate()).rowwise().sum();
  fit.information.resize(2 * H.rows(), 2 * H.rows());
  fit.score.resize(2 * H.rows());
  for (Eigen::Index i = 0; i < H.rows(); ++i) {
    fit.score.segment<2>(2 * i) << 2 * g[i].real(), 2 * g[i].imag();
    for (Eigen::Index j = 0; j < H.rows(); ++j)
      fit.information.block<2, 2>(2 * i, 2 * j) << 2 * H(i, j).real(), -2 * H(i, j).imag(),
          2 * H(i, j).imag(), 2 * H(i, j).real();
  }
  return fit;
}

BlockFit fit_power(const BandBlock& block, const std::vector<Pole>& free, const BlockFit* near) {
  const auto [modes, slopes] = mode_terms(block, free);
  const bool stored = block.set->kind == LineKind::magnitude;
  const Eigen::Index n = modes.rows(), m = modes.cols();
  // A periodogram scatters so much that a sloping background would double a frequency's variance.
  // The pole's own imaginary part gives it a slope; without a pole, the background must.
  const Eigen::MatrixXd background = background_terms(block).leftCols(stored         ? 3
                                                                      : free.empty() ? 2
                                                                                     : 1);
  Eigen::MatrixXd A(n, 2 * m + background.cols());
  A << modes.real(), -modes.imag(), background;
  const Eigen::VectorXd power =
      block.values.real().cwiseMax(std::max(1e-16 * block.values.real().maxCoeff(), 1e-150));
  const auto [x, model, weighted, inverse] = most_likely_power(
      A, 2 * m, power, near != nullptr ? near->model.real() : running_mean(power, stored ? 0 : 4),
      stored ? 1e-7 : 0.003 / block.averaged);
  BlockFit fit{.terms = Eigen::MatrixXcd(n, A.cols()),
               .amplitudes = Eigen::MatrixXcd(count(free), 1),
               .model = model.cast<Pole>()};
  fit.terms << modes, modes.conjugate(), background.cast<Pole>();
  fit.freedoms = std::max(3.0, static_cast<double>(n - 2 * count(block.fixed) - 7));
  const Eigen::VectorXd misfit = power.cwiseQuotient(model).array() - 1;
  // A stored spectrum does not say of how many averages it is, so its scatter is found from the
  // fit.
  const double variance = stored ? deviance(power, model) / fit.freedoms + square(5 * model_error)
                                 : 1.0 / block.averaged;
  fit.cost = stored ? fit.freedoms * std::log(variance) : deviance(power, model) / variance;
  fit.residual = (misfit / std::sqrt(variance)).cast<Pole>();
  fit.dispersion = stored ? 1 : std::max(1.0, misfit.squaredNorm() / variance / fit.freedoms);

  Eigen::MatrixXd D(n, 2 * count(free));
  for (Eigen::Index j = 0; j < count(free); ++j) {
    fit.amplitudes(j, 0) = Pole(x[j], x[m + j]);
    const Eigen::VectorXcd slope = (fit.amplitudes(j, 0) * slopes.col(j)).cwiseQuotient(fit.model);
    D.col(2 * j) = slope.real();
    D.col(2 * j + 1) = -slope.imag();
  }
  D -= weighted * (inverse * (weighted.transpose() * D));
  fit.information = D.transpose() * D / variance;
  fit.score = D.transpose() * misfit / variance;
  return fit;
}

}  // namespace floorfem::validation
