// The give of a member right over a bearing, which beam and plate theory leave out. It matters in
// timber, which is soft across the grain.
#pragma once

#include <vector>

#include "materials/material.hpp"

namespace floorfem::materials {

/// One layer of what rests on the bearing. `angle` is that of its grain, from the first direction.
struct Slice {
  Material material;
  double thickness = 0, angle = 0;
  bool operator==(const Slice&) const = default;
};

/// The bearing's length in one direction, and how far the member runs on past each end of it.
struct Seat {
  double length = 1, before = 0, after = 0;
};

/// A member that runs on for this many depths is as good as endless.
inline constexpr double depths_felt = 4;

/// How much further the underside moves than the member does, per unit of stress on it. Near an end
/// a pressure also pushes it along, so the two directions are coupled.
struct Give {
  double up = 0, along = 0, coupled = 0;
};

/// On a bearing that is as wide as the member. `slices` run from the top down.
Give give_on_wall(const std::vector<Slice>& slices, Seat seat);

/// Upward alone, on a patch. A default Seat covers the member in that direction.
double give_on_patch(const std::vector<Slice>& slices, Seat first, Seat second = {});

}  // namespace floorfem::materials
