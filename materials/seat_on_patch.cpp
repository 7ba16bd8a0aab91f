// The pressure on the underside is a double series of cosines. For each wave number k the
// deflection obeys (E_through w')' = G k^2 w through the depth. What a plate has of the answer is
// taken off.
#include <algorithm>
#include <cmath>

#include "base/numbers.hpp"
#include "materials/seat.hpp"

namespace floorfem::materials {

namespace {

struct SliceModuli {
  double thickness = 0, through = 0;
  double G = 0;  ///< for spreading in one direction
};

std::vector<SliceModuli> moduli_along(const std::vector<Slice>& slices, double direction) {
  std::vector<SliceModuli> all;
  for (const auto& [m, thickness, angle] : slices) {
    const double along = square(std::cos(angle - direction)), through = through_modulus(m);
    const double E = std::lerp(through, m.E, square(along)), G = std::lerp(m.G_rolling, m.G, along);
    all.push_back({thickness, through, spreading_modulus(G, E, through)});
  }
  return all;
}

/// Stress over displacement under a slice, given that ratio on top of it.
double stiffness_under(double above, double a, double c, double thickness) {
  const double own = std::sqrt(a * c), fade = std::tanh(thickness * own / a);
  return own * (above + own * fade) / (own + above * fade);
}

struct SeatWave {
  double k = 0, weight = 0;
};

/// The weights turn each wave's flexibility into its share of the mean over the bearing.
std::vector<SeatWave> waves_of(Seat seat, const std::vector<Slice>& slices) {
  // The shares fall as 1 / k^3 once a wave is shorter than the bearing.
  constexpr double waves_per_bearing = 4, most_waves = 300, all_but_even = 1e-3;
  double depth = 0;
  for (const Slice& slice : slices) depth += slice.thickness;
  const double from = std::min(seat.before, depths_felt * depth), to = from + seat.length;
  const double whole = to + std::min(seat.after, depths_felt * depth);
  std::vector<SeatWave> waves{{all_but_even / depth, seat.length / whole}};
  for (int m = 1;
       whole > seat.length && m <= std::min(most_waves, waves_per_bearing * whole / seat.length);
       ++m) {
    const double k = m * pi / whole;
    waves.push_back(
        {k, 2 * square((std::sin(k * to) - std::sin(k * from)) / k) / (seat.length * whole)});
  }
  return waves;
}

}  // namespace

double give_on_patch(const std::vector<Slice>& slices, Seat first, Seat second) {
  const std::vector<SliceModuli> x = moduli_along(slices, 0), y = moduli_along(slices, pi / 2);
  const std::vector<SeatWave> across = waves_of(second, slices);
  double give = 0;
  for (const SeatWave& p : waves_of(first, slices))
    for (const SeatWave& q : across) {
      double exact = 0, unsquashed = 0;
      for (int i = 0; i < count(x); ++i) {
        const double c = x[i].G * square(p.k) + y[i].G * square(q.k);
        exact = stiffness_under(exact, x[i].through, c, x[i].thickness);
        unsquashed += c * x[i].thickness;
      }
      give += p.weight * q.weight * (1 / exact - 1 / unsquashed);
    }
  return give;
}

}  // namespace floorfem::materials
