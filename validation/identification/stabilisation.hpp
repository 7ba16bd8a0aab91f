// Poles at rising model orders. Those of the structure stay where they are, and those of noise
// move.
#pragma once

#include <vector>

#include "validation/identification/lines.hpp"

namespace floorfem::validation {

struct DiagramPole {
  Pole pole;
  int order = 0;  ///< in modes
  bool stable = false;
};
using Diagram = std::vector<DiagramPole>;

/// No mode of a floor is damped more. A person on it is, and so is a sensor's filter.
inline constexpr double most_damping = 0.15;

/// Adds the poles of one order between two frequencies, after those of the order below.
void add_order(const std::vector<Pole>& poles, int order, double low, double high,
               Diagram& diagram);

/// One pole for each column of stable ones, the longest columns first.
std::vector<Pole> stable_poles(const Diagram& diagram);

}  // namespace floorfem::validation
