// The [response] table: damping, walking, and where a hammer strikes and a sensor sits.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/notice.hpp"
#include "model/floor.hpp"

namespace floorfem::model {

class Document;

enum class FootfallMethod { ccip_016, aisc_dg11, us_mass_timber, sci_p354 };
enum class Weighting { Wb, Wg, Wk, Wm };

/// As the model file spells them.
const std::string& name_of(FootfallMethod method);
const std::string& name_of(Weighting weighting);

/// The RMS acceleration of response factor 1, where people feel it most: from 4 to 8 Hz.
inline constexpr double perceived_acceleration = 0.005;

struct Walking {
  Range frequency{1.0, 2.5};
  std::optional<double> length;  ///< of the walk; by default the floor's length
  double stride = 0.7;
  /// The transient response takes the modes below this, in place of twice the first frequency.
  std::optional<double> transient_modes_below;
  std::optional<double> walks;  ///< in the day or night that a dose is for
};

struct FootfallLimits {
  std::optional<double> factor, dose;
};

/// A room, where people walk and sit, or a corridor, where they only walk.
struct Space {
  std::string name;
  Polygon outline;
  Walking walking;
  bool is_room = true;
  std::vector<int> walkers;  ///< the spaces whose walkers a room feels
  FootfallLimits limits;
};

/// People who jump or dance in time.
struct Crowd {
  std::string name;
  Polygon outline;
  double pressure = 0;  ///< their weight
  Range frequency;
  std::vector<double> coefficients;  ///< each harmonic's amplitude over that weight
  std::optional<double> acceleration_limit;
};

/// What is absent is chosen from the floor's modes.
struct ResponseSettings {
  /// Ratios to critical of modes 1, 2, ...; the last holds for all higher modes. Empty: 2 %.
  std::vector<double> damping;
  Walking walking;
  FootfallMethod method = FootfallMethod::ccip_016;
  Weighting weighting = Weighting::Wb;
  FootfallLimits limits;  ///< for the whole floor, if it has no rooms
  double edge_margin = 0.5;
  std::vector<Space> spaces;
  std::vector<Crowd> crowds;

  std::optional<Probe> force_at;
  double footprint = 0.1;
  std::vector<Probe> response_at;  ///< empty: under the force, and at every probe
  std::optional<Range> frequencies;
  std::optional<double> frequency_step;
  double impulse = 1;
  std::optional<double> impulse_duration;
  double duration = 1;  ///< of the time history

  Notices warnings;  ///< from reading
};

bool has_rooms(const ResponseSettings& settings);
/// Of any kind, on any part of the floor.
bool has_limits(const ResponseSettings& settings);

/// Of the mode with this index.
double damping_of(const ResponseSettings& settings, int mode);

/// A place without a name of its own goes by its coordinates.
Probe unnamed_place(Point at);

/// Throws one InputError that lists every fault.
ResponseSettings read_response_settings(const Document& document, const Floor& floor);

}  // namespace floorfem::model
