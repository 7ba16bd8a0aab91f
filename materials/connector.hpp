// A shear connector's stiffness and resistance.
#pragma once

#include <cmath>
#include <limits>
#include <optional>
#include <string>

#include "materials/force_curve.hpp"

namespace floorfem::materials {

/// The stiffness of what does not give at all. It becomes a constraint, never a large number.
inline constexpr double rigid = std::numeric_limits<double>::infinity();

/// One shear connector. k_ser is 0 for "none" and `rigid` for "rigid".
struct Connector {
  std::string name;
  double k_ser = 0;
  std::optional<double> k_u;         ///< slip modulus at the ultimate limit state
  std::optional<double> resistance;  ///< characteristic shear resistance

  /// It runs on unbroken, as a glued plate does. Its values are those of one metre of it.
  bool continuous = false;
  std::optional<double> mean_failure_load;  ///< in tests; no resistance can be higher

  /// Force against slip, for a nonlinear analysis. It is steady past its last point.
  std::optional<ForceCurve> curve;
  double failure_slip = 0;  ///< with a curve

  bool operator==(const Connector&) const = default;
};

inline bool is_rigid(const Connector& connector) { return std::isinf(connector.k_ser); }

/// Neither "rigid" nor "none".
inline bool is_spring(const Connector& connector) {
  return connector.k_ser > 0 && !is_rigid(connector);
}

/// EN 1995-1-1, table 7.1, for one shear plane: rho^1.5 d / 23, or without a pilot hole
/// rho^1.5 d^0.8 / 30, in N/mm with d in mm.
inline double fastener_slip_modulus(double diameter, double mean_density, bool in_a_hole) {
  const double d = 1e3 * diameter;
  return 1e3 * std::pow(mean_density, 1.5) * (in_a_hole ? d / 23 : std::pow(d, 0.8) / 30);
}

}  // namespace floorfem::materials
