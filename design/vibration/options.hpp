// What [design.vibration] asks for.
#pragma once

#include <optional>

namespace floorfem::design {

enum class VibrationMethod {
  edition_2004,
  draft_2021,
  edition_2025,
  uk,
  austria,
  csa_o86,
  us_mass_timber
};

inline bool limits_span(VibrationMethod method) { return method >= VibrationMethod::csa_o86; }

inline bool has_levels(VibrationMethod method) {
  return method == VibrationMethod::draft_2021 || method == VibrationMethod::edition_2025;
}

/// Whose values decide. By default those of the plate, with the modal mass that the rules assume.
enum class VibrationBasis { formulas, plate };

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
  std::optional<VibrationBasis> basis;
  bool strutting = false;       ///< UK
  std::optional<double> k_amp;  ///< UK
  std::optional<bool> joisted;
  std::optional<double> damping, walking_frequency, build_up, imposed_share;
  std::optional<double> width;  ///< of the whole floor, where the model is a part of it
  bool width_is_span = false;
  std::optional<double> EI_L, EI_T;  ///< per width
  std::optional<double> b;
  VibrationLimits limits;
};

}  // namespace floorfem::design
