// Fourier transforms between samples and lines, by Eigen's FFT.
#pragma once

#include <span>

#include "validation/identification/lines.hpp"

namespace floorfem::validation {

/// The longest length up to `size` that transforms quickly. `size` is 4 or more.
int quick_length(int size);

/// Lines 0 to n / 2. The length is a quick one.
Eigen::VectorXcd fourier_lines(std::span<const double> samples);

/// Of each channel's samples, cut to a quick length. Their mean is taken off.
Lines record_lines(LineKind kind, const std::vector<std::span<const double>>& channels,
                   double rate);

/// The record again as `size` samples, after a filter that passes up to a third of their rate.
Eigen::VectorXd slower_samples(const Eigen::VectorXcd& lines, int size);

/// What a decay exp(pole t), sampled at this step, puts on the line at omega, to a factor.
inline std::complex<double> decay_line(Pole pole, double omega, double step) {
  const Pole below = 1.0 - std::exp((pole - Pole(0, omega)) * step);
  return step / std::norm(below) * std::conj(below);
}

}  // namespace floorfem::validation
