// A floor, or one bay of it, as the formulas for vibration see it.
#pragma once

#include <optional>
#include <string>
#include <variant>

#include "design/basis/bays.hpp"
#include "design/vibration/options.hpp"

namespace floorfem::design {

/// A rectangle on line supports. Stiffnesses are per width.
struct UniformFloor {
  double span = 0, width = 0;
  double EI_L = 0, EI_T = 0;
  double mass = 0;         ///< per area
  double second_span = 0;  ///< the shorter of exactly two
  bool four_edges = false, on_beams = false;
  double rib_spacing = 0;  ///< a load on one rib bends at least this width
  /// Where overhangs, springs, restraints or uneven masses leave the formula for it behind.
  std::optional<double> frequency;
  double tip_give = 0;  ///< EI times the deflection of the longest overhang under a unit force
};

UniformFloor uniform_bay(const model::Floor& floor, const Bay& bay,
                         const VibrationOptions& options);

/// The bay that has this point; for an overhang, the longest span if there is one.
const Bay& span_at(const std::vector<Bay>& bays, model::Point p);

/// The whole floor, or the reason why the formulas do not apply.
std::variant<UniformFloor, std::string> as_uniform_floor(const model::Floor& floor,
                                                         const std::vector<Bay>& bays,
                                                         const VibrationOptions& options);

}  // namespace floorfem::design
