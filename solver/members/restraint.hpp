// What a support resists, once its type and its springs are put together.
#pragma once

#include "model/floor.hpp"

namespace floorfem::solver {

/// Each is 0, a spring or materials::rigid.
struct Restraint {
  double vertical = 0, rotational = 0, horizontal = 0;
};

/// For a model::Support or a model::StripSupport.
template <class Support>
Restraint restraint_of(const Support& support) {
  using enum model::SupportType;
  const bool clamps = support.type == clamped, pins = clamps || support.type == pinned;
  return {support.vertical_stiffness.value_or(materials::rigid),
          support.rotational_stiffness.value_or(clamps ? materials::rigid : 0),
          support.horizontal_stiffness.value_or(pins ? materials::rigid : 0)};
}

}  // namespace floorfem::solver
