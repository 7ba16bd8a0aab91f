// The likelihood of one block of lines for given poles, with all amplitudes at their best.
#pragma once

#include <vector>

#include "validation/identification/band.hpp"

namespace floorfem::validation {

struct BlockFit {
  double cost = 0;  ///< -2 log likelihood, to a constant
  /// For the real and the imaginary part of each free pole in turn: the Gauss-Newton step is
  /// information^-1 score, and the inverse of the information is their covariance.
  Eigen::MatrixXd information;
  Eigen::VectorXd score;
  Eigen::MatrixXcd terms;       ///< a column for each; the free poles' come first
  Eigen::MatrixXcd amplitudes;  ///< a row for each free pole, a column for each combination
  Eigen::MatrixXcd model;       ///< as the block's values
  Eigen::MatrixXcd residual;    ///< in standard deviations
  double dispersion = 1;        ///< of a power, over what the likelihood expects
  double freedoms = 0;
};

/// Each mode is a / (i omega - pole), or its sampled form, in normal noise of unknown covariance.
BlockFit fit_with_phase(const BandBlock& block, const std::vector<Pole>& free);

/// Each mode is the real part of that, and a line's power scatters about it as a gamma variable
/// (Whittle's likelihood). `near` is a fit to start from, or null.
BlockFit fit_power(const BandBlock& block, const std::vector<Pole>& free, const BlockFit* near);

}  // namespace floorfem::validation
