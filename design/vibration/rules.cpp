// The criteria that every edition of the vibration rules has.
#include "design/vibration/rules.hpp"

#include <utility>

namespace floorfem::design {

const std::vector<std::string>& level_numerals() {
  static const std::vector<std::string> all = {"I", "II", "III", "IV", "V", "VI", "VII", "VIII"};
  return all;
}

Check frequency_check(const FloorDynamics& floor, double limit, std::string clause) {
  return {.id = "vibration.frequency",
          .name = "First frequency",
          .demand = floor.frequency,
          .limit = limit,
          .unit = units::Hz,
          .clause = std::move(clause),
          .at_least = true};
}

Check stiffness_check(const FloorDynamics& floor, double limit, std::string clause) {
  return {.id = "vibration.stiffness",
          .name = "Deflection under 1 kN",
          .demand = floor.point_deflection,
          .limit = limit,
          .unit = units::mm,
          .clause = std::move(clause)};
}

NotChecked higher_modes_unknown(std::string id, std::string name) {
  return {std::move(id), std::move(name),
          "it depends on the stiffness across the span, of which the layers have none: give "
          "design.vibration.EI_T"};
}

}  // namespace floorfem::design
