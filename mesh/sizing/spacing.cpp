// Cuts a line by a size that varies along it.
#include "mesh/sizing/spacing.hpp"

#include <algorithm>
#include <cmath>

#include "mesh/sizing/limits.hpp"

namespace floorfem::mesh {

// Each piece gets an equal share of the integral of 1 / size.
std::vector<double> cuts_along(double length, double smallest,
                               const std::function<double(double)>& size_at) {
  constexpr double rounding = 1e-7, steps_per_cell = 8, most_steps = 20000;
  // Round dimensions would give a whole number of steps, where rounding errors decide.
  constexpr double off_the_ties = 0.37;
  const int steps = static_cast<int>(
      std::clamp(steps_per_cell * length / smallest + off_the_ties, steps_per_cell, most_steps));
  const double step = length / steps;
  std::vector<double> cells_before(steps + 1);
  for (int i = 0; i < steps; ++i)
    cells_before[i + 1] = cells_before[i] + step / size_at((i + 0.5) * step);
  const double total = cells_before.back();
  check_cell_count(total);

  const int pieces = static_cast<int>(std::ceil(total * (1 - rounding)));
  std::vector<double> cuts;
  for (int piece = 1, i = 0; piece < pieces; ++piece) {
    const double wanted = total * piece / pieces;
    while (cells_before[i + 1] < wanted) ++i;
    const double cut =
        step * (i + (wanted - cells_before[i]) / (cells_before[i + 1] - cells_before[i]));
    // Equal cells are to be equal to the last digit, so that they can share element matrices.
    constexpr double as_good_as_even = 1e-10;
    const double even = length * piece / pieces;
    cuts.push_back(std::abs(cut - even) < as_good_as_even * length ? even : cut);
  }
  return cuts;
}

}  // namespace floorfem::mesh
