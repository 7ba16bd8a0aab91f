// What the beam and the plate share in resting on a bearing.
#pragma once

#include <algorithm>
#include <vector>

#include "materials/seat.hpp"
#include "model/floor.hpp"
#include "solver/members/restraint.hpp"
#include "solver/system/system.hpp"

namespace floorfem::solver {

/// A shorter contact than this share of the bearing is a miss that was meant.
inline constexpr double least_contact = 0.02;

/// `direction` is the angle of the first direction in the plan.
inline std::vector<materials::Slice> slices_of(const model::Panel& panel, double direction) {
  std::vector<materials::Slice> slices;
  slices.reserve(panel.layers.size());
  for (const model::Layer& layer : panel.layers)
    slices.push_back({layer.material, layer.thickness, layer.angle - direction});
  return slices;
}

/// With the first direction along the member.
inline std::vector<materials::Slice> slices_of(const materials::CrossSection& section) {
  return {{main_material(section), depth(section)}};
}

/// The part of a bearing that lies under a member; it has no length if there is none.
inline model::Range borne(model::Range bearing, model::Range member) {
  return {std::clamp(bearing.from, member.from, member.to),
          std::clamp(bearing.to, member.from, member.to)};
}

inline materials::Seat seat_of(model::Range contact, model::Range member) {
  return {length(contact), contact.from - member.from, member.to - contact.to};
}

/// What rests on a bearing, and how it moves there.
struct Seating {
  LinearForm lift, slide;  ///< of its plane section, over the ground and across the wall
  double area = 0;
  materials::Give give;  ///< with `along` in the direction of `slide`
};

/// Holds it by the support's own stiffnesses, in series with the give.
inline void restrain_seated(System& system, const Seating& seating, const Restraint& spring) {
  const double up = 1 / spring.vertical + seating.give.up / seating.area;
  restrain(system, seating.lift, 1 / up);
  if (spring.horizontal == 0) return;
  const double coupled = seating.give.coupled / seating.area;
  restrain(
      system, seating.slide - coupled / up * seating.lift,
      1 / (1 / spring.horizontal + seating.give.along / seating.area - coupled * coupled / up));
}

}  // namespace floorfem::solver
