// Layers glued together, in first-order shear deformation theory. z is up from the mid-plane.
#pragma once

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
  Eigen::Matrix3d Q;               ///< stress from strain (xx, yy, xy)
  std::vector<ShearLevel> levels;  ///< wherever the stress may peak
};

/// N = A e + B k, M = B e + D k, (Qx, Qy) = S g, in the floor's x and y.
struct Laminate {
  Eigen::Matrix3d A, B, D;
  Eigen::Matrix2d S;
  double thickness = 0;
  double mass = 0, mass_moment = 0, rotary_inertia = 0;  ///< integrals of density * (1, z, z^2)
  double axis = 0;                                       ///< the grain of the first orthotropic ply
  Eigen::Vector2d neutral;  ///< z of the neutral plane for bending along and across the axis
  std::vector<LaminatePly> plies;
};

Laminate make_laminate(const std::vector<Ply>& plies, const LaminateFactors& factors = {});

/// Stretching and bending neither load nor accelerate each other.
bool is_uncoupled(const Laminate& laminate);

/// Turns strains (xx, yy, engineering xy) into axes at `angle`.
Eigen::Matrix3d strain_rotation(double angle);

struct PlyShear {
  double along = 0, across = 0;  ///< the grain; an isotropic ply has the resultant in `along`
};

/// The largest transverse shear stresses in a ply, from the laminate's shear forces and the shear
/// stresses (xz, yz) on its faces.
PlyShear ply_shear(const Laminate& laminate, int ply, const Eigen::Vector2d& force,
                   const Eigen::Vector2d& on_top, const Eigen::Vector2d& on_bottom);

}  // namespace floorfem::materials
