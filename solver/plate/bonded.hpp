// Stacks that do not slip on each other, taken as one section. Supports and joints act on its mean
// movement, as they do in the layered beam.
#pragma once

#include <array>
#include <vector>

#include "solver/plate/model.hpp"

namespace floorfem::solver {

/// Factors on u and beta of the stacks from `first` on.
struct Blend {
  int first = 0;
  std::vector<std::array<double, 2>> factors;
};

/// In one direction of the plan.
struct BondedSection {
  double EI = 0;
  Blend rotation;
  Blend at_neutral, at_middle, at_underside;  ///< the plane section's movement at these levels
};

/// Top down.
std::vector<BondedSection> bonded_sections(const PanelModel& panel, model::Point direction);

LinearForm blended(const PanelModel& panel, const Blend& blend, int node, model::Point direction);

}  // namespace floorfem::solver
