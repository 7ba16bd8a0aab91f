// Measured frequency responses, laid over the model's.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "analysis/response.hpp"
#include "validation/measurements/measurements.hpp"

namespace floorfem::validation {

/// The places of each measured response, in their order: its points by name, among the measured
/// points and the probes, or else those of the settings. Throws InputError if there is no
/// response, or one cannot be placed on the floor.
std::vector<analysis::PointPair> measured_pairs(const model::Floor& floor,
                                                const model::ResponseSettings& settings,
                                                const Measurements& measurements);

struct ResponsePeak {
  double frequency = 0, accelerance = 0;
};

/// The largest in size. There must be a value.
ResponsePeak highest_peak(const std::vector<double>& frequencies,
                          const std::vector<std::complex<double>>& accelerance);

struct Overlay {
  std::string name;
  bool has_phase = true;
  /// The measured lines above zero and within the band, and both accelerances at them.
  std::vector<double> frequency;
  std::vector<std::complex<double>> measured, predicted;
  /// |a* b|^2 / (|a|^2 |b|^2): 1 for curves of one shape. Of the magnitudes, without phase.
  double assurance = 0;
  /// Predicted over measured RMS; absent where nothing was measured but zeros.
  std::optional<double> level;
};

/// Throws InputError if no measured line lies in the band.
Overlay overlay(const MeasuredResponse& measured, const solver::Transfer& transfer,
                model::Range band);

}  // namespace floorfem::validation
