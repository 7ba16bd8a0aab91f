// One layer of a beam: quartic deflection w, and cubic axial displacement u and rotation beta, on
// evenly spaced nodes. A fibre z above the centroid moves u + z beta. As w', beta and the slip
// between layers are all cubic, neither shear nor slip can lock.
#pragma once

#include <array>

#include "elements/matrices.hpp"
#include "materials/cross_section.hpp"

namespace floorfem::elements {

/// Lagrange polynomials on N evenly spaced nodes from -1 to 1, with their first two derivatives.
template <int N>
struct Lagrange {
  std::array<double, N> value{}, slope{}, curve{};
};

template <int N>
constexpr Lagrange<N> lagrange(double r) {
  Lagrange<N> shape;
  for (int i = 0; i < N; ++i) {
    double value = 1, slope = 0, curve = 0;
    for (int j = 0; j < N; ++j) {
      if (j == i) continue;
      const double rate = (N - 1) / (2.0 * (i - j));
      const double factor = (r + 1 - 2.0 * j / (N - 1)) * rate;
      curve = curve * factor + 2 * slope * rate;
      slope = slope * factor + value * rate;
      value *= factor;
    }
    shape.value[i] = value;
    shape.slope[i] = slope;
    shape.curve[i] = curve;
  }
  return shape;
}

/// Integral of EI beta'^2 + GA (w' + beta)^2, and of the inertia of w and beta.
/// Freedoms: five w, then four beta.
Matrices beam_bending(const materials::SectionProperties& section, double length);

/// Integral of EA u'^2, and of the inertia of u. Freedoms: four u.
Matrices beam_stretching(double EA, double mass, double length);

/// Without shear deformation, w and beta = -w' follow from five values: w and beta at the start,
/// w and beta at the end, and the height of a bubble (1 - r^2)^2. These are their factors at r.
struct EulerShape {
  std::array<double, 5> w, beta;
};

EulerShape euler_shape(double r, double length);

}  // namespace floorfem::elements
