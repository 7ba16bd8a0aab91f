// Peaks of a spectrum, at any width that a mode may have.
#pragma once

#include <vector>

#include "validation/identification/lines.hpp"

namespace floorfem::validation {

struct SpectralPeak {
  Pole pole;  ///< a first guess
  double energy = 0;
  /// Its height over both its sides, where 1 is about what noise reaches once in a record.
  double prominence = 0;
};

/// Those at least twice as high as their sides, the most prominent first.
std::vector<SpectralPeak> spectral_peaks(const Lines& lines);

/// Within what the grid wanders of 50 or 60 Hz, or of one of their first overtones. `slack`
/// widens that, in rad/s.
bool is_at_mains(double omega, double slack = 0);

/// Subtracts steady sinusoids from an ambient record, and gives their frequencies in rad/s.
std::vector<double> remove_tones(Lines& lines);

}  // namespace floorfem::validation
