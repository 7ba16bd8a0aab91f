// Marks and clusters the stable poles of a diagram.
#include "validation/identification/stabilisation.hpp"

#include <algorithm>
#include <cmath>

#include "base/numbers.hpp"

namespace floorfem::validation {
namespace {

/// The two peaks would lie on top of each other.
bool is_alike(Pole a, Pole b) {
  constexpr double least = 1e-3;  // of the frequency
  return std::abs(a - b) < std::max(0.5 * std::min(sigma_of(a), sigma_of(b)), least * a.imag());
}

}  // namespace

void add_order(const std::vector<Pole>& poles, int order, double low, double high,
               Diagram& diagram) {
  const int before = count(diagram);
  for (const Pole pole : poles) {
    // A steady tone may come out just unstable.
    if (!(pole.imag() > low && pole.imag() <= high && damping_ratio(pole) > -1e-3 &&
          damping_ratio(pole) < most_damping))
      continue;
    bool stable = false;
    for (int i = before - 1; i >= 0 && diagram[i].order == order - 1; --i)
      stable |= is_alike(pole, diagram[i].pole);
    diagram.push_back({pole, order, stable});
  }
}

std::vector<Pole> stable_poles(const Diagram& diagram) {
  constexpr int shortest_column = 4, most_columns = 120;
  std::vector<Pole> left, found;
  for (const DiagramPole& one : diagram)
    if (one.stable) left.push_back(one.pole);
  while (!left.empty() && count(found) < most_columns) {
    std::vector<long> like(left.size());
    for (int i = 0; i < count(left); ++i)
      like[i] = std::ranges::count_if(left, [&](Pole other) { return is_alike(left[i], other); });
    const auto best = std::ranges::max_element(like);
    if (*best < shortest_column) break;
    const Pole centre = left[best - like.begin()];
    Pole sum = 0;
    for (const Pole pole : left) sum += is_alike(centre, pole) ? pole : 0;
    found.push_back(sum / static_cast<double>(*best));
    std::erase_if(left, [&](Pole pole) { return is_alike(centre, pole); });
  }
  return found;
}

}  // namespace floorfem::validation
