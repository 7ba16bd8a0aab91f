// A floor's frequency, modal mass and stiffness, as the vibration rules take them.
#pragma once

#include "design/basis/effects.hpp"
#include "design/vibration/rules.hpp"
#include "design/vibration/uniform_floor.hpp"

namespace floorfem::design {

struct DynamicsFound {
  FloorDynamics dynamics;
  std::vector<Step> steps;
};

DynamicsFound dynamics_by_formulas(const UniformFloor& floor, const VibrationOptions& options);

/// `bay` is the one that moves most.
DynamicsFound dynamics_by_plate(const PlateDynamics& plate, const UniformFloor& bay,
                                bool own_modal_mass);

}  // namespace floorfem::design
