// The response factor under one walker, by the resonant and the transient method of Willford and
// Young (CCIP-016). Walker and observer stand at the same point.
#pragma once

#include <optional>
#include <vector>

#include "model/response_settings.hpp"
#include "solver/results.hpp"

namespace floorfem::solver {

/// The resonant method takes the modes up to this frequency.
inline constexpr double resonant_modes_below = 15;

/// Both methods at one point and one walking frequency.
struct WalkingResponse {
  double walking_frequency = 0;
  double resonant = 0, transient = 0;  ///< response factors
  double acceleration = 0;             ///< resonant, RMS over the four harmonics
  double velocity = 0;                 ///< transient, RMS over one step
};

inline double response_factor(const WalkingResponse& response) {
  return response.resonant > response.transient ? response.resonant : response.transient;
}

struct WorstPlace {
  model::Point at;
  int panel = 0;
  WalkingResponse response;  ///< at the walking frequency that gives most there
};

struct Footfall {
  double first_frequency = 0;
  double transient_modes_below = 0;
  double walking_length = 0;
  std::vector<int> resonant_modes, transient_modes;  ///< indices of the modes that each sums
  std::optional<WorstPlace> resonant;                ///< absent without a mode up to 15 Hz
  WorstPlace transient;
  /// The largest over the walking frequencies, at each node of the mesh.
  std::vector<double> resonant_map, transient_map, map;
  std::vector<WalkingResponse> at_worst;  ///< at the governing place, for each walking frequency
  std::vector<NamedValue> probes;         ///< as `map`
  std::vector<Field> fields;              ///< the three maps on the body, if the result has one
};

inline bool resonance_governs(const Footfall& footfall) {
  return footfall.resonant &&
         footfall.resonant->response.resonant > footfall.transient.response.transient;
}

inline const WorstPlace& governing(const Footfall& footfall) {
  return footfall.resonant && resonance_governs(footfall) ? *footfall.resonant : footfall.transient;
}

/// The index of the first mode that a vertical force can excite in earnest.
std::optional<int> fundamental_mode(const Result& result);

/// The node at which a mode deflects most; the first of those that differ by rounding alone.
int peak_node(const std::vector<double>& values);

/// The plate must hold a fundamental mode, and every mode up to 15 Hz and up to twice its
/// frequency (or walking.transient_modes_below).
Footfall footfall(const Result& plate, const model::ResponseSettings& settings,
                  double walking_length, const std::vector<model::Probe>& probes = {});

}  // namespace floorfem::solver
