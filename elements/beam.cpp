// Integrates a beam layer's matrices with five Gauss points, which is exact.
#include "elements/beam.hpp"

#include "base/gauss.hpp"
#include "base/numbers.hpp"

namespace floorfem::elements {

Matrices beam_bending(const materials::SectionProperties& section, double length) {
  using Row = Eigen::Matrix<double, 9, 1>;
  Eigen::Matrix<double, 9, 9> K = decltype(K)::Zero(), M = K;
  for (const auto& [r, weight] : gauss5) {
    const auto quartic = lagrange<5>(r);
    const auto cubic = lagrange<4>(r);
    Row w = Row::Zero(), beta = w, curvature = w, shear = w;
    for (int i = 0; i < 5; ++i) {
      w[i] = quartic.value[i];
      shear[i] = quartic.slope[i] * 2 / length;
    }
    for (int i = 0; i < 4; ++i) {
      beta[5 + i] = shear[5 + i] = cubic.value[i];
      curvature[5 + i] = cubic.slope[i] * 2 / length;
    }
    const double dx = weight * length / 2;
    K += dx * section.EI * curvature * curvature.transpose();
    K += dx * section.GA * shear * shear.transpose();
    M += dx * section.mass * w * w.transpose();
    M += dx * section.rotary_inertia * beta * beta.transpose();
  }
  return {K, M};
}

Matrices beam_stretching(double EA, double mass, double length) {
  Eigen::Matrix4d K = Eigen::Matrix4d::Zero(), M = K;
  for (const auto& [r, weight] : gauss5) {
    const auto cubic = lagrange<4>(r);
    const Eigen::Vector4d u(cubic.value.data()), slope(cubic.slope.data());
    K += weight * EA * 2 / length * slope * slope.transpose();
    M += weight * mass * length / 2 * u * u.transpose();
  }
  return {K, M};
}

EulerShape euler_shape(double r, double length) {
  const double half = length / 2, bubble = 1 - r * r;
  return {.w = {(2 - 3 * r + cube(r)) / 4, -half * bubble * (1 - r) / 4, (2 + 3 * r - cube(r)) / 4,
                half * bubble * (1 + r) / 4, square(bubble)},
          .beta = {0.75 * bubble / half, (3 * r * r - 2 * r - 1) / 4, -0.75 * bubble / half,
                   (3 * r * r + 2 * r - 1) / 4, 4 * r * bubble / half}};
}

}  // namespace floorfem::elements
