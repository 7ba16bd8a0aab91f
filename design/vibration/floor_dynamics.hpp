// A floor's frequency, modal mass and stiffness, as the vibration rules take them.
#pragma once

#include <string>
#include <variant>
#include <vector>

#include "design/basis/effects.hpp"
#include "design/vibration/rules.hpp"

namespace floorfem::design {

/// A rectangular floor on rigid line supports. Stiffnesses are per width.
struct UniformFloor {
  double span = 0, width = 0;
  double EI_L = 0, EI_T = 0;
  double mass = 0;         ///< per area
  double second_span = 0;  ///< the shorter of exactly two
  bool four_edges = false;
  double rib_spacing = 0;  ///< a load on one rib bends at least this width
};

struct DynamicsFound {
  FloorDynamics dynamics;
  std::vector<Step> steps;
};

/// The floor as the formulas see it, or the reason why they do not apply.
std::variant<UniformFloor, std::string> as_uniform_floor(const model::Floor& floor,
                                                         const VibrationOptions& options);

DynamicsFound dynamics_by_formulas(const UniformFloor& floor, VibrationMethod method);

/// Without the formulas' `aspect`, it is estimated from the number of modes up to 2 f_1.
DynamicsFound dynamics_by_plate(const PlateDynamics& plate, double span,
                                std::optional<double> aspect);

}  // namespace floorfem::design
