// Decides which of the candidate poles the lines really hold.
#pragma once

#include "validation/identification/band_fit.hpp"

namespace floorfem::validation {

struct FittedPole {
  Pole pole;
  PoleSpread spread;
  Band band;
  BandFit fit;  ///< with this pole first
  bool may_be_two = false;
};

struct Selection {
  std::vector<FittedPole> modes;  ///< ascending
  std::vector<double> tones;      ///< rad/s, of what does not die away
  std::vector<double> faint;      ///< rad/s, of peaks too weak to be trusted
  std::vector<Pole> all;          ///< with those that serve the fit alone
};

/// `candidates` come with the likeliest first. The result points into `sets`.
Selection select_modes(const std::vector<Lines>& sets, const std::vector<Pole>& candidates);

}  // namespace floorfem::validation
