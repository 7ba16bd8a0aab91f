// Floor vibration by EN 1995-1-1: the 2004 edition, the draft of 2021 and the 2025 edition.
// docs/checks/vibration.md says where each rule was read.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "design/basis/check.hpp"
#include "design/vibration/options.hpp"

namespace floorfem::design {

/// What the rules need to know of a floor, from the formulas or from the plate model.
struct FloorDynamics {
  double span = 0;
  double frequency = 0, modal_mass = 0;
  double point_deflection = 0;  ///< under 1 kN
  /// (B / L) (EI_L / EI_T)^0.25: how closely the higher modes follow the first. Absent if unknown.
  std::optional<double> aspect;
  /// For (7.4) and (7.7) of the 2004 edition, where that is not `frequency`.
  std::optional<double> formula_frequency;
};

struct VibrationRules {
  VibrationMethod method = VibrationMethod::edition_2004;
  double damping = 0.01;
  std::optional<double> b;  ///< 2004; by default it follows the deflection limit
  // The draft and 2025:
  int level = 4;
  double walking_frequency = 1.5;
  double build_up = 0.4;  ///< mu
  bool joisted = false, multi_family = true;
  VibrationLimits limits;
};

struct VibrationVerdict {
  std::vector<Check> checks;
  std::vector<NotChecked> out_of_range;  ///< criteria whose formula does not hold for this floor
};

VibrationVerdict vibration_2004(const FloorDynamics& floor, const VibrationRules& rules);

/// The 2004 edition with the limits of the UK annex.
VibrationVerdict vibration_uk(const FloorDynamics& floor, VibrationRules rules);

/// The floor classes of ÖNORM B 1995-1-1: rules.level is 1 or 2.
VibrationVerdict vibration_austria(const FloorDynamics& floor, const VibrationRules& rules);

/// The draft or the 2025 edition, at rules.level.
VibrationVerdict vibration_at_level(const FloorDynamics& floor, const VibrationRules& rules);

/// 5 for the draft, 8 for 2025, and 2 classes in Austria.
int performance_levels(VibrationMethod method);

/// "I" to "VIII".
const std::vector<std::string>& level_numerals();

/// The best level whose own criteria all hold; 0 if there is none, and nothing if a criterion is
/// outside its range.
std::optional<int> level_reached(const FloorDynamics& floor, VibrationRules rules);

// What the editions share.
Check frequency_check(const FloorDynamics& floor, double limit, std::string clause);
Check stiffness_check(const FloorDynamics& floor, double limit, std::string clause);
NotChecked higher_modes_unknown(std::string id, std::string name);

}  // namespace floorfem::design
