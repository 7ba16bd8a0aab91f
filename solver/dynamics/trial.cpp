// Builds the matrices of trials, and applies them.
#include "solver/dynamics/trial.hpp"

#include <algorithm>
#include <set>

#include "base/gauss.hpp"
#include "base/numbers.hpp"

namespace floorfem::solver {
namespace {

void set_samples(const Eigen::MatrixXd& motions, Trial& trial) {
  const Eigen::MatrixXd weighted = motions * trial.factor_weights.asDiagonal();
  for (int first = 0; first < weighted.cols(); first += bundle_width)
    trial.to_factor.push_back(bundle_of(weighted, first));
}

/// For `height` rows of the products, from `first` on, and with the other sign.
Bundle samples_of(const Bundle& weights, const Eigen::MatrixXd& products, int first, int height) {
  Bundle negative = Bundle::Zero(height, bundle_width);
  subtract_product(
      {static_cast<int>(weights.rows()), height, products.rows(), products.data() + first},
      weights.data(), negative.data());
  return negative;
}

Eigen::ArrayXd root_sum_of_squares(const std::vector<Bundle>& columns,
                                   const Eigen::MatrixXd& products, int first, int height) {
  Eigen::ArrayXd sum = Eigen::ArrayXd::Zero(height);
  for (const Bundle& weights : columns)
    sum += samples_of(weights, products, first, height).rowwise().squaredNorm().array();
  return sum.sqrt();
}

}  // namespace

Trial steady_trial(double pace, const std::vector<DampedMode>& modes,
                   const std::vector<Harmonic>& harmonics) {
  const int samples = 2 * count(harmonics);
  Trial trial{.pace = pace,
              .factor_weights = Eigen::VectorXd(samples),
              .rms_weights = Eigen::VectorXd::Constant(samples, std::sqrt(0.5))};
  Eigen::MatrixXd motions(count(modes), samples);
  for (int h = 0; h < count(harmonics); ++h) {
    trial.harmonics.push_back(harmonics[h].frequency);
    trial.factor_weights.segment<2>(2 * h).setConstant(harmonics[h].weight);
    for (int m = 0; m < count(modes); ++m) {
      const double r = harmonics[h].frequency / modes[m].frequency;
      const std::complex<double> acceleration =
          harmonics[h].force(modes[m]) * r * r / std::complex(1 - r * r, 2 * modes[m].damping * r);
      motions.block<1, 2>(m, 2 * h) << acceleration.real(), acceleration.imag();
    }
  }
  set_samples(motions, trial);
  return trial;
}

Trial footstep_trial(double pace, const std::vector<DampedMode>& modes,
                     const Eigen::VectorXd& amplitudes, double base) {
  // Gauss points then give the mean square to a millionth, and the peak to a per cent.
  constexpr double panels_to_a_period = 6;
  const int panels = static_cast<int>(
      std::ceil(panels_to_a_period * std::max(modes.back().frequency / pace, 1.0)));
  const double panel = 1 / (pace * panels);
  Trial trial{.pace = pace, .rms_weights = Eigen::VectorXd(3 * panels)};
  Eigen::MatrixXd motions(count(modes), 3 * panels);
  for (int g = 0; g < 3; ++g) {
    for (int p = 0; p < panels; ++p)
      trial.rms_weights[3 * p + g] = std::sqrt(gauss3[g].weight / (2 * panels));
    for (int m = 0; m < count(modes); ++m) {
      const std::complex<double> pole = 2 * pi * modes[m].frequency *
                                        std::complex(-modes[m].damping, 1.0),
                                 onward = std::exp(pole * panel);
      std::complex<double> now = amplitudes[m] * std::exp(pole * panel * (1 + gauss3[g].at) / 2.0);
      for (int p = 0; p < panels; ++p, now *= onward) motions(m, 3 * p + g) = now.imag();
    }
  }
  trial.factor_weights = trial.rms_weights / base;
  set_samples(motions, trial);
  return trial;
}

std::vector<WorstTrial> worst_trials(const std::vector<Trial>& trials,
                                     const Eigen::MatrixXd& products) {
  const int rows = static_cast<int>(products.rows());
  const bool selects = !trials.empty() && !trials[0].selector.empty();
  std::vector<WorstTrial> worst(rows);
  for (int t = 0; t < count(trials); ++t) {
    const Eigen::ArrayXd sizes =
        root_sum_of_squares(selects ? trials[t].selector : trials[t].to_factor, products, 0, rows);
    for (int i = 0; i < rows; ++i)
      if (sizes[i] > worst[i].factor) worst[i] = {sizes[i], t};
  }
  for (int i = 0; i < rows && selects; ++i)
    worst[i].factor = root_sum_of_squares(trials[worst[i].trial].to_factor, products, i, 1)[0];
  return worst;
}

std::vector<double> largest_peaks(const std::vector<Trial>& trials,
                                  const Eigen::MatrixXd& products) {
  const int rows = static_cast<int>(products.rows());
  Eigen::VectorXd largest = Eigen::VectorXd::Zero(rows);
  for (const Trial& trial : trials) {
    Eigen::VectorXd sum = Eigen::VectorXd::Zero(rows);
    Bundle samples;
    for (int k = 0; k < trial.factor_weights.size(); k += 2) {
      if (k % bundle_width == 0)
        samples = samples_of(trial.to_factor[k / bundle_width], products, 0, rows);
      sum += samples.middleCols<2>(k % bundle_width).rowwise().norm() / trial.factor_weights[k];
    }
    largest = largest.cwiseMax(sum);
  }
  return {largest.begin(), largest.end()};
}

TrialResponse response_to(const Trial& trial, const Eigen::VectorXd& products) {
  Eigen::MatrixXd weighted(1, trial.factor_weights.size());
  for (int b = 0; b < count(trial.to_factor); ++b)
    unbundle(products.head(trial.to_factor[b].rows()).transpose() * trial.to_factor[b],
             b * bundle_width, weighted);
  const Eigen::VectorXd samples = weighted.transpose().cwiseQuotient(trial.factor_weights);
  TrialResponse response{weighted.norm(), trial.pace, trial.frequency,
                         samples.cwiseProduct(trial.rms_weights).norm()};
  for (int h = 0; h < count(trial.harmonics); ++h)
    response.peak += response.harmonics.emplace_back(samples.segment<2>(2 * h).norm());
  if (trial.harmonics.empty()) response.peak = samples.cwiseAbs().maxCoeff();
  return response;
}

std::vector<double> paces_to_try(model::Range range, const std::vector<DampedMode>& modes,
                                 int harmonics) {
  constexpr double step = 0.01;
  constexpr double as_good = 0.03;  // of a peak's half-width, which loses under 0.05 % of it
  std::set<double> paces;
  for (const DampedMode& mode : modes)
    for (int h = 1; h <= harmonics; ++h) {
      const double pace = mode.frequency / h, near = as_good * mode.damping * pace;
      if (pace > range.from && pace < range.to &&
          paces.lower_bound(pace - near) == paces.upper_bound(pace + near))
        paces.insert(pace);
    }
  for (int i = 0; range.from + (i + 0.5) * step < range.to; ++i)
    paces.insert(range.from + i * step);
  paces.insert(range.to);
  return {paces.begin(), paces.end()};
}

}  // namespace floorfem::solver
