// The worst stresses that a loading gives at one place of one ply.
#pragma once

#include <array>

#include "analysis/loading.hpp"
#include "design/basis/effects.hpp"
#include "materials/ply_stress.hpp"

namespace floorfem::analysis {

/// What is sought in a ply. The normal stresses come first, then those in shear.
inline constexpr std::array ply_quantities{
    &design::PartEffects::tension,       &design::PartEffects::compression,
    &design::PartEffects::axial_tension, &design::PartEffects::axial_compression,
    &design::PartEffects::bending,       &design::PartEffects::sagging,
    &design::PartEffects::hogging,       &design::PartEffects::tension_along,
    &design::PartEffects::across,        &design::PartEffects::shear,
    &design::PartEffects::rolling_shear};
inline constexpr int first_shear = 9;
using PlySizes = std::array<double, ply_quantities.size()>;

/// The directions of the plan in which the stresses of an isotropic ply are tried.
struct TriedDirections {
  static constexpr int many =
      16;  ///< they miss at most 1 % of the difference of principal stresses
  Eigen::Matrix<double, many, 3> normal;
  Eigen::Matrix<double, many, 2> shear;
  bool on_ribs = false;  ///< which run in the first direction
};

TriedDirections directions_from(model::Point first, bool on_ribs);

PlySizes worst_sizes(const materials::Laminate& laminate, int ply,
                     const Terms<materials::PlyStress>& stresses,
                     const TriedDirections& directions);

}  // namespace floorfem::analysis
