// One way of exciting a floor, such as walking at one pace, and the response that it gives.
//
// Every method is linear in each mode's "product": its mass-normalised shape under the force times
// that under the observer. So a trial is a matrix from products to samples of the motion, whose
// weighted root sum of squares is the response factor. That serves all places at once.
#pragma once

#include <complex>
#include <functional>
#include <vector>

#include "model/response_settings.hpp"
#include "solver/algebra/bundle.hpp"

namespace floorfem::solver {

struct DampedMode {
  double frequency = 0, damping = 0;
};

/// A trial takes the first of a floor's modes, which ascend.
struct Trial {
  double pace = 0;
  double frequency = 0;           ///< the dominant one, where the method names it
  std::vector<Bundle> to_factor;  ///< a row for each mode, and a column for each sample
  Eigen::VectorXd factor_weights, rms_weights;  ///< of each sample
  /// If trials have one, the trial in which it gives most counts, whatever its factor.
  std::vector<Bundle> selector;
  std::vector<double> harmonics;  ///< their frequencies, if the motion is steady
  Eigen::VectorXd velocities;     ///< of each mode just after a step, if it is not
};

struct Harmonic {
  double frequency = 0;
  double weight = 0;  ///< the response factor of a unit peak acceleration
  /// The force on each mode.
  std::function<double(const DampedMode&)> force;
};

/// The steady acceleration. Its samples are each harmonic's two parts.
Trial steady_trial(double pace, const std::vector<DampedMode>& modes,
                   const std::vector<Harmonic>& harmonics);

/// The sum of amplitude e^(-zeta omega t) sin(omega t) over one step. `base` is the RMS of
/// factor 1.
Trial footstep_trial(double pace, const std::vector<DampedMode>& modes,
                     const Eigen::VectorXd& amplitudes, double base);

struct WorstTrial {
  double factor = 0;
  int trial = 0;
};

/// For each row of `products`.
std::vector<WorstTrial> worst_trials(const std::vector<Trial>& trials,
                                     const Eigen::MatrixXd& products);

/// For each row, the largest sum of the harmonics of any of these steady trials.
std::vector<double> largest_peaks(const std::vector<Trial>& trials,
                                  const Eigen::MatrixXd& products);

struct TrialResponse {
  double factor = 0, pace = 0, frequency = 0;
  double rms = 0;
  double peak = 0;                ///< of a steady motion: the sum of its harmonics
  std::vector<double> harmonics;  ///< peak accelerations
};

TrialResponse response_to(const Trial& trial, const Eigen::VectorXd& products);

/// Even steps, and every pace that has a harmonic at a mode, so that no peak is stepped over.
std::vector<double> paces_to_try(model::Range range, const std::vector<DampedMode>& modes,
                                 int harmonics);

}  // namespace floorfem::solver
