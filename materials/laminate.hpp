// Layers glued together, in first-order shear deformation theory. z is up from the mid-plane.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include <Eigen/Core>

#include "materials/material.hpp"

namespace floorfem::materials {

struct Ply {
  Material material;
  double thickness = 0, angle = 0;
  double gap = 0;  ///< above it: bridged rigidly, with neither stiffness nor mass of its own
};

struct LaminateFactors {
  std::optional<double> shear;  ///< S = shear * sum(G t), in place of the computed stiffness
  double twist = 1, in_plane_shear = 1;  ///< on the shear modulus of the orthotropic plies
};

/// Transverse shear stress at one depth of a ply, from equilibrium in cylindrical bending along
/// each of the laminate's own two axes.
struct ShearLevel {
  Eigen::Vector2d bending;  ///< for a unit shear force between free faces
  Eigen::Vector2d below;    ///< the share of the axial stiffness that lies below this depth
};

struct LaminatePly {
  double top = 0, bottom = 0, angle = 0;
  bool isotropic = true;
  Eigen::Matrix3d Q;                 ///< stress from strain (xx, yy, xy)
  Eigen::Matrix3d Q_grain = Q;       ///< the same, with the stress in the axes of PlyStress
  std::array<ShearLevel, 3> levels;  ///< at its underside, middle and top
  std::vector<double> peak_places;   ///< of the shear stress, from -1 at its underside to 1
  Eigen::Matrix2d to_grain =
      Eigen::Matrix2d::Identity();  ///< turns a vector from the laminate's own axes
};

/// N = A e + B k, M = B e + D k, (Qx, Qy) = S g, in the floor's x and y.
struct Laminate {
  Eigen::Matrix3d A, B, D;
  Eigen::Matrix2d S;
  double thickness = 0;
  double mass = 0, mass_moment = 0, rotary_inertia = 0;  ///< integrals of density * (1, z, z^2)
  double axis = 0;                                       ///< the grain of the first orthotropic ply
  Eigen::Matrix2d to_axes;                               ///< turns a vector from the floor's axes
  Eigen::Vector2d neutral;  ///< z of the neutral plane for bending along and across the axis
  std::vector<LaminatePly> plies;
};

Laminate make_laminate(const std::vector<Ply>& plies, const LaminateFactors& factors = {});

/// Stretching and bending neither load nor accelerate each other.
bool is_uncoupled(const Laminate& laminate);

/// Turns strains (xx, yy, engineering xy) into axes at `angle`.
Eigen::Matrix3d strain_rotation(double angle);

/// Membrane strain (3), curvature (3) and transverse shear strain (2).
using LaminateStrains = Eigen::Matrix<double, 8, 1>;

/// The signed stresses in a ply at one place of the plan. Those of two states add up.
struct PlyStress {
  /// On its faces: along the grain, across it and in shear; xx, yy and xy if it is isotropic.
  Eigen::Vector3d top = Eigen::Vector3d::Zero(), bottom = Eigen::Vector3d::Zero();
  /// Transverse, along and across the grain, at its underside, middle and top: a parabola.
  Eigen::Matrix<double, 2, 3> shear = Eigen::Matrix<double, 2, 3>::Zero();
};

PlyStress& operator+=(PlyStress& sum, const PlyStress& more);

/// `imposed` is the ply's stress-free strain. `on_top` and `on_bottom` are the shear stresses
/// (xz, yz) on the laminate's faces.
PlyStress ply_stress(const Laminate& laminate, int ply, const LaminateStrains& strains,
                     const Eigen::Vector3d& imposed, const Eigen::Vector2d& on_top,
                     const Eigen::Vector2d& on_bottom);

/// The largest and the smallest normal stress that a face or a level has: both the one along the
/// grain, or in an isotropic ply the principal ones.
std::array<double, 2> normal_stresses(const LaminatePly& ply, const Eigen::Vector3d& stress);

struct PlyShear {
  double along = 0, across = 0;  ///< the grain; an isotropic ply has the resultant in `along`
};

/// The largest sizes in the ply's depth.
PlyShear peak_shear(const LaminatePly& ply, const PlyStress& stress);

}  // namespace floorfem::materials
