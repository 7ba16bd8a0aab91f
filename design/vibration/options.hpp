// What [design.vibration] asks for.
#pragma once

#include <optional>

namespace floorfem::design {

enum class VibrationMethod { edition_2004, draft_2021, edition_2025 };

/// Each replaces the rule's own.
struct VibrationLimits {
  std::optional<double> frequency, deflection, velocity, acceleration;
};

enum class Building { multi_family, single_family, other };

/// [design.vibration]. What is absent follows from the floor and the category of use.
struct VibrationOptions {
  bool wanted = true;
  std::optional<VibrationMethod> method;
  std::optional<int> level;  ///< from 1
  std::optional<Building> building;
  bool long_walk = false, floating_layer = false;
  bool from_plate = false;  ///< the plate's values decide, even where the formulas apply
  std::optional<bool> joisted;
  std::optional<double> damping, walking_frequency, build_up, imposed_share;
  std::optional<double> width;  ///< of the whole floor, where the model is a part of it
  bool width_is_span = false;
  std::optional<double> EI_L, EI_T;  ///< per width
  std::optional<double> b;
  VibrationLimits limits;
};

}  // namespace floorfem::design
