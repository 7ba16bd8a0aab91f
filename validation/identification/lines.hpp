// Every kind of test as values on lines of frequency, which is where modes are fitted.
#pragma once

#include <complex>
#include <string>
#include <vector>

#include <Eigen/Core>

namespace floorfem::validation {

/// -sigma + i omega, in 1/s: a mode that dies away as exp(-sigma t).
using Pole = std::complex<double>;
inline double sigma_of(Pole pole) { return -pole.real(); }
inline double damping_ratio(Pole pole) { return -pole.real() / std::abs(pole); }

enum class LineKind {
  decay,      ///< the Fourier transform of a free decay
  response,   ///< a frequency response, with phase
  ambient,    ///< the Fourier transform of a record under random forces
  magnitude,  ///< a stored spectrum, or a response without phase
};
inline bool has_phase(LineKind kind) {
  return kind == LineKind::decay || kind == LineKind::response;
}

/// Channels that saw the same excitation.
struct Lines {
  LineKind kind = LineKind::decay;
  std::vector<double>
      omega;                ///< ascending. A record's are 0, 2 pi / duration, ... to half its rate
  Eigen::MatrixXcd values;  ///< a row for each line, a column for each channel
  std::vector<std::string> points;  ///< of the channels; empty ones have no name
  double step = 0, duration = 0;    ///< of a record
  bool resolves_damping = true;     ///< false if a window may have widened its peaks
};

/// Between the lines around `omega`.
double line_spacing(const Lines& lines, double omega);

/// The factor on each channel that gives it a mean square of 1, or 0 for a dead one.
Eigen::VectorXd channel_weights(const Lines& lines);
/// On each line, summed over the channels with those weights.
std::vector<double> power_of(const Lines& lines);

double median_of(std::vector<double> values);

}  // namespace floorfem::validation
