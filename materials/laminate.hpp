// Layers glued together, as a plate whose sections may warp. z is up from the mid-plane.
//
// A fibre moves by u + z beta + sum of Phi_k(z) psi_k in the plane, where u, beta and each psi_k
// have x and y components. Phi_k has one shape of warping.hpp for each of the laminate's two axes.
// Plies that shear alike need no psi, which leaves Mindlin's theory.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include <Eigen/Core>

#include "materials/material.hpp"
#include "materials/warping.hpp"

namespace floorfem::materials {

struct Ply {
  Material material;
  double thickness = 0, angle = 0;
  double gap = 0;  ///< above it: bridged rigidly, with neither stiffness nor mass of its own
};

struct LaminateFactors {
  std::optional<double> shear;           ///< S = shear * sum(G t), in place of all warping
  double twist = 1, in_plane_shear = 1;  ///< on the shear modulus of the orthotropic plies
};

/// A laminate's strains are: membrane strain (3), curvature (3), mean transverse shear strain (2),
/// and for each warping the slopes of psi_x along x and y, those of psi_y, and psi itself (6).
inline constexpr int plane_strains = 8, warping_strains = 6;
/// A state adds the shear stresses (xz, yz) on the top face and on the underside.
inline constexpr int face_stresses = 4;
inline constexpr int most_warpings = 4;

struct LaminatePly {
  double top = 0, bottom = 0;
  bool isotropic = true;
  /// Stress in the axes of PlyStress, from an even strain (xx, yy, xy).
  Eigen::Matrix3d Q_grain = Eigen::Matrix3d::Zero();
  Eigen::Matrix<double, 12, Eigen::Dynamic> stresses;  ///< those of PlyStress, from a state
  Eigen::MatrixX3d held_forces;     ///< on the laminate's strains, from a stress-free strain
  std::vector<double> peak_places;  ///< of the shear stress, from -1 at its underside to 1
};

/// One Phi, in the floor's x and y.
struct Warping {
  Eigen::Matrix2d on_top, on_bottom;
  Eigen::Matrix2d mean_slope;  ///< its share of the mean shear strain
};

/// N = A e + B k, M = B e + D k, (Qx, Qy) = S g, in the floor's x and y.
struct Laminate {
  Eigen::Matrix3d A, B, D;
  Eigen::Matrix2d S;
  double thickness = 0;
  double mass = 0;
  double axis = 0;          ///< the grain of the first orthotropic ply
  Eigen::Vector2d neutral;  ///< z of the neutral plane for bending along and across the axis
  std::vector<LaminatePly> plies;
  std::vector<Warping> warpings;
  Eigen::MatrixXd
      stiffness;            ///< for all its strains; S is what bending far from supports sees of it
  Eigen::MatrixXd inertia;  ///< for beta, each psi and u, in this order
};

Laminate make_laminate(const std::vector<Ply>& plies, const LaminateFactors& factors = {},
                       LoadedFaces faces = {});

/// Stretching and bending neither load nor accelerate each other.
bool is_uncoupled(const Laminate& laminate);

/// Turns strains (xx, yy, engineering xy) into axes at `angle`.
Eigen::Matrix3d strain_rotation(double angle);

/// Cylindrical bending in one direction of the plan, per width.
struct CylindricalBending {
  double EA = 0, EI = 0;
  double neutral = 0;  ///< the z at which a force stretches the laminate without bending it
};

CylindricalBending bending_along(const Laminate& laminate, double cosine, double sine);

/// The distance over which the plies' own bending dies away from a wall; 0 without warping.
double warping_length(const Laminate& laminate);

}  // namespace floorfem::materials
