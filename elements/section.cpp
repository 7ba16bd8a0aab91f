#include "elements/section.hpp"

#include <algorithm>
#include <cmath>

#include "base/numbers.hpp"

namespace floorfem::elements {

Section rectangular_section(double E, double G, double density, double width, double height) {
  const double area = width * height;
  const double upright = width * cube(height) / 12, sideways = height * cube(width) / 12;
  return {.EA = E * area,
          .EI = E * upright,
          .GA = 5.0 / 6 * G * area,
          .EI_sideways = E * sideways,
          .GJ = G * torsion_constant(width, height),
          .mass = density * area,
          .rotary_inertia = density * upright,
          .rotary_inertia_sideways = density * sideways};
}

// J = a b^3 / 3 (1 - 192 b / (pi^5 a) sum over odd n of tanh(n pi a / 2b) / n^5), a >= b.
double torsion_constant(double width, double height) {
  const double a = std::max(width, height), b = std::min(width, height);
  double sum = 0;
  for (int n = 1; n < 20; n += 2) sum += std::tanh(n * pi * a / (2 * b)) / std::pow(n, 5);
  return a * cube(b) / 3 * (1 - 192 * b / (std::pow(pi, 5) * a) * sum);
}

// The flow is a parabola in z, from -1 to 1, with the given ends and the integral V.
double peak_shear_stress(double V, double flow_top, double flow_bottom, double width,
                         double height) {
  const double mean = (flow_top + flow_bottom) / 2, slope = (flow_top - flow_bottom) / 2;
  const double bulge = 1.5 * (V / height - mean);
  double peak = std::max(std::abs(flow_top), std::abs(flow_bottom));
  if (std::abs(slope) < 2 * std::abs(bulge))
    peak = std::max(peak, std::abs(mean + bulge + square(slope) / (4 * bulge)));
  return peak / width;
}

}  // namespace floorfem::elements
