// The lines around one mode, cut out of every set and made ready for a fit.
#pragma once

#include <vector>

#include "validation/identification/lines.hpp"

namespace floorfem::validation {

struct BandBlock {
  const Lines* set = nullptr;
  Eigen::VectorXd omega;
  int averaged = 1;  ///< lines of the set to each of these
  /// With phase: a few combinations of the channels. Without: the power of one, in one column.
  Eigen::MatrixXcd values;
  /// Every channel of the set. Without phase: its cross spectrum with that combination.
  Eigen::MatrixXcd channels;
  std::vector<Pole> fixed;  ///< other modes that reach into it
};

struct Band {
  std::vector<BandBlock> blocks;  ///< none if the lines are too few
  double low = 0, high = 0;       ///< rad/s
};

/// Around the first of `free`. `others` are all the remaining poles.
Band band_around(const std::vector<Lines>& sets, const std::vector<Pole>& free,
                 const std::vector<Pole>& others);

/// A column each for 1, x and x^2 across the block, which take up all that is far from it.
Eigen::MatrixXd background_terms(const BandBlock& block);

}  // namespace floorfem::validation
