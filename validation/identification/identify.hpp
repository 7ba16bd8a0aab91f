// Modes from time records, frequency responses and spectra, without settings.
#pragma once

#include <complex>
#include <string>
#include <vector>

#include "base/notice.hpp"
#include "validation/measurements/measurements.hpp"

namespace floorfem::validation {

/// Every uncertainty here is one standard deviation.
struct ShapeEstimate {
  std::string point;
  std::complex<double> value;  ///< the largest is 1
  double uncertainty = 0;      ///< of each of its parts
};

struct IdentifiedMode {
  double frequency = 0, damping = 0;  ///< undamped, and as a ratio
  double frequency_uncertainty = 0, damping_uncertainty = 0;
  std::vector<ShapeEstimate> shape;
};

struct Curve {
  std::vector<double> x, y;
};

/// What the report draws, of the channel that shows the modes best.
struct IdentificationFigures {
  std::string record_name, spectrum_name;
  Curve record, spectrum, coherence;
  std::vector<std::pair<double, double>> decays;  ///< s, within that record
  std::vector<Curve> fits;                        ///< around each mode
  Curve stable_poles, other_poles;                ///< order against frequency
};

struct Identification {
  std::string data;    ///< in words: "3 free decays of 2 channels"
  std::string method;  ///< what found the poles: "ERA", "SSI", "LSCF", "ERA and LSCF" or "peaks"
  std::vector<IdentifiedMode> modes;  ///< ascending
  std::vector<double> tones;          ///< Hz, of steady sinusoids that were left out
  std::vector<std::string> notes;
  Notices warnings;
  IdentificationFigures figures;
};

bool has_raw_data(const Measurements& measurements);

/// Throws InputError if there is no record, response or spectrum.
Identification identify(const Measurements& measurements);

/// Adds them as the test's modes, with the notes.
void add_identified_modes(const Identification& found, Measurements& measurements);

}  // namespace floorfem::validation
