// The stresses in one ply of a laminate.
#pragma once

#include <array>

#include <Eigen/Core>

#include "materials/laminate.hpp"

namespace floorfem::materials {

/// The signed stresses in a ply at one place of the plan. Those of two states add up.
struct PlyStress {
  /// On its faces: along the grain, across it and in shear; xx, yy and xy if it is isotropic.
  Eigen::Vector3d top = Eigen::Vector3d::Zero(), bottom = Eigen::Vector3d::Zero();
  /// Transverse, along and across the grain, at its underside, middle and top: a parabola.
  Eigen::Matrix<double, 2, 3> shear = Eigen::Matrix<double, 2, 3>::Zero();
};

inline PlyStress operator+(const PlyStress& a, const PlyStress& b) {
  return {a.top + b.top, a.bottom + b.bottom, a.shear + b.shear};
}
inline PlyStress operator*(double factor, const PlyStress& a) {
  return {factor * a.top, factor * a.bottom, factor * a.shear};
}

/// `imposed` is the ply's stress-free strain.
PlyStress ply_stress(const LaminatePly& ply, const Eigen::Ref<const Eigen::VectorXd>& state,
                     const Eigen::Vector3d& imposed);

/// The largest and the smallest normal stress that a face or a level has: both the one along the
/// grain, or in an isotropic ply the principal ones.
std::array<double, 2> normal_stresses(const LaminatePly& ply, const Eigen::Vector3d& stress);

struct PlyShear {
  double along = 0, across = 0;  ///< the grain; an isotropic ply has the resultant in `along`
};

/// The largest sizes in the ply's depth.
PlyShear peak_shear(const LaminatePly& ply, const PlyStress& stress);

}  // namespace floorfem::materials
