// The response of a floor to a walker or a crowd: everywhere, and in each room.
#pragma once

#include <optional>
#include <vector>

#include "model/response_settings.hpp"
#include "solver/results.hpp"

namespace floorfem::solver {

struct WorstPlace {
  model::Point at, walker;
  int panel = 0;
  bool resonant = false;
  double factor = 0, pace = 0;
  double dominant_frequency = 0;  ///< Design Guide 11 only
  /// Of the acceleration; of the velocity after a step, where the method judges that.
  double rms = 0, peak = 0;
  bool is_velocity = false;
  std::vector<double> harmonics;       ///< their peak accelerations, if it is resonant
  double weighted_acceleration = 0;    ///< RMS
  double band = 0, band_velocity = 0;  ///< the worst third of an octave, in the US guide
};

/// Resonance, or the transient after each step.
struct FootfallPart {
  WorstPlace worst;
  double modes_below = 0;
  std::vector<int> modes;  ///< the indices of those that it sums
};

struct RoomResponse {
  int room = 0, walker = 0;  ///< among the settings' spaces
  WorstPlace worst;
  std::optional<double> dose;
};

struct CrowdResponse {
  WorstPlace worst;               ///< of the largest response factor
  double peak_acceleration = 0;   ///< the largest of the whole floor
  std::vector<WorstPlace> rooms;  ///< as Footfall::rooms
};

/// But for rooms and crowds, walker and observer stand at the same point.
struct Footfall {
  double first_frequency = 0, walking_length = 0;
  std::optional<FootfallPart> resonant, transient;
  WorstPlace worst;
  std::optional<WorstPlace> away_from_edges;
  std::optional<double> dose, simplified;  ///< the second is SCI P354's own estimate of the factor
  /// The largest over the walking frequencies, at each node of the mesh.
  std::vector<double> resonant_map, transient_map, map;
  std::vector<double> paces, resonant_by_pace, transient_by_pace;  ///< at the worst place
  std::vector<NamedValue> probes;                                  ///< as `map`
  std::vector<Field> fields;  ///< the three maps on the body, if the result has one
  std::vector<RoomResponse> rooms;
  std::vector<CrowdResponse> crowds;
};

/// A part of a floor that the lower modes leave at rest, and that so has a first frequency of its
/// own.
struct StiffBay {
  std::vector<model::Polygon> cells;
  model::Point middle;
  double first_frequency = 0;
};

/// The index of the first mode that a vertical force can excite in earnest.
std::optional<int> fundamental_mode(const Result& result);

/// The node at which a mode deflects most; the first of those that differ by rounding alone.
int peak_node(const std::vector<double>& values);

/// The frequency below which all modes are needed, where the first is at f1.
double footfall_modes_below(const model::ResponseSettings& settings, double f1);

/// The plate must hold a fundamental mode, and all that are needed for it and for the stiff bays.
Footfall footfall(const model::Floor& floor, const Result& plate,
                  const model::ResponseSettings& settings,
                  const std::vector<StiffBay>& stiff_bays = {});

}  // namespace floorfem::solver
