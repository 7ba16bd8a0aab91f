// The most likely poles in a band, and what the fit says of them.
#pragma once

#include "validation/identification/block_fit.hpp"

namespace floorfem::validation {

struct BandFit {
  std::vector<Pole> poles;
  std::vector<BlockFit> blocks;  ///< as the band's
  double cost = 0;
};

/// By Levenberg-Marquardt from `start`, which may be empty.
BandFit fit_band(const Band& band, std::vector<Pole> start, int most_steps = 25);

/// The drop in cost that noise gives one more pole with this probability.
double chance_gain(const Band& band, double probability);

/// Of the fit's first pole.
struct PoleSpread {
  double sigma = 0, omega = 0;  ///< standard deviations
  /// The gain over the fit without the pole, after allowing for noise that is not white.
  double evidence = 0;
};
PoleSpread spread_of(const Band& band, const BandFit& fit, const BandFit& without);

/// The height of a pole's peak over all that lies under it with the same shape.
double visibility_of(const Band& band, const BandFit& fit, int pole);

/// The height of a pole's peak over that of the highest in the band with the same shape.
double relative_height(const Band& band, const BandFit& fit, int pole);

/// The modal assurance criterion between two of the poles; 1 where there is one channel.
double likeness_of(const Band& band, const BandFit& fit, int a, int b);

/// Where the residual looks most like another mode, within a few widths of the first pole.
double loudest_residual(const Band& band, const BandFit& fit);

}  // namespace floorfem::validation
