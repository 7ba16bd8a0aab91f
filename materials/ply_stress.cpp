// From a laminate's state to the values that are checked.
#include "materials/ply_stress.hpp"

#include <algorithm>
#include <cmath>

#include "base/numbers.hpp"
#include "base/quad9.hpp"

namespace floorfem::materials {

PlyStress ply_stress(const LaminatePly& ply, const Eigen::Ref<const Eigen::VectorXd>& state,
                     const Eigen::Vector3d& imposed) {
  Eigen::Matrix<double, 12, 1> all = decltype(all)::Zero();
  for (int i = 0; i < state.size(); ++i) all += state[i] * ply.stresses.col(i);
  const Eigen::Vector3d free = ply.Q_grain * imposed;
  return {all.head<3>() - free, all.segment<3>(3) - free, all.tail<6>().reshaped(2, 3)};
}

std::array<double, 2> normal_stresses(const LaminatePly& ply, const Eigen::Vector3d& stress) {
  if (!ply.isotropic) return {stress[0], stress[0]};
  const double mean = (stress[0] + stress[1]) / 2;
  const double radius = std::sqrt(square((stress[0] - stress[1]) / 2) + square(stress[2]));
  return {mean + radius, mean - radius};
}

PlyShear peak_shear(const LaminatePly& ply, const PlyStress& stress) {
  PlyShear peak;
  for (const double place : ply.peak_places) {
    const Eigen::Vector2d tau = stress.shear * Eigen::Vector3d(quad9::line_shape(place).data());
    peak.along = std::max(peak.along, ply.isotropic ? tau.norm() : std::abs(tau[0]));
    if (!ply.isotropic) peak.across = std::max(peak.across, std::abs(tau[1]));
  }
  return peak;
}

}  // namespace floorfem::materials
