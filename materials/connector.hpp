// A shear connector's stiffness and resistance.
#pragma once

#include <cmath>
#include <limits>
#include <optional>
#include <string>

namespace floorfem::materials {

/// The stiffness of what does not give at all. It becomes a constraint, never a large number.
inline constexpr double rigid = std::numeric_limits<double>::infinity();

/// One shear connector. k_ser is 0 for "none" and `rigid` for "rigid".
struct Connector {
  std::string name;
  double k_ser = 0;
  std::optional<double> k_u;         ///< slip modulus at the ultimate limit state
  std::optional<double> resistance;  ///< characteristic shear resistance

  bool operator==(const Connector&) const = default;
};

inline bool is_rigid(const Connector& connector) { return std::isinf(connector.k_ser); }

/// Neither "rigid" nor "none".
inline bool is_spring(const Connector& connector) {
  return connector.k_ser > 0 && !is_rigid(connector);
}

}  // namespace floorfem::materials
