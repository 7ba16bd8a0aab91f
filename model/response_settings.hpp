// The [response] table: damping, walking, and where a hammer strikes and a sensor sits.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/notice.hpp"
#include "model/floor.hpp"

namespace floorfem::model {

class Document;

struct Walking {
  Range frequency{1.0, 2.5};
  std::optional<double> length;  ///< of the walk; by default the floor's length
  double stride = 0.7;
  /// The transient response takes the modes below this, in place of twice the first frequency.
  std::optional<double> transient_modes_below;
};

/// What is absent is chosen from the floor's modes.
struct ResponseSettings {
  /// Ratios to critical of modes 1, 2, ...; the last holds for all higher modes. Empty: 2 %.
  std::vector<double> damping;
  Walking walking;
  std::optional<double> limit;  ///< on the response factor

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

/// Of the mode with this index.
double damping_of(const ResponseSettings& settings, int mode);

/// A place without a name of its own goes by its coordinates.
Probe unnamed_place(Point at);

/// Throws one InputError that lists every fault.
ResponseSettings read_response_settings(const Document& document, const Floor& floor);

}  // namespace floorfem::model
