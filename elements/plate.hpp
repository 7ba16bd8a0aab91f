// The MITC9 Mindlin plate with membrane action. A fibre z above the mid-plane moves
// (u + z beta_x, v + z beta_y, w), with w up.
#pragma once

#include "elements/matrices.hpp"
#include "materials/laminate.hpp"

namespace floorfem::elements {

/// The plate's fields, each with nine nodal values, in the order of its 45 freedoms.
enum PlateField { plate_w, plate_beta_x, plate_beta_y, plate_u, plate_v, plate_fields };
inline constexpr int plate_freedoms = 9 * plate_fields;
inline constexpr int plate_bending_freedoms = 9 * plate_u;

/// x and y of the nodes, one to a column, in the order of base/quad9.hpp.
using PlateNodes = Eigen::Matrix<double, 2, 9>;

/// Membrane strain (3), curvature (3) and transverse shear strain (2) at each node in turn, for
/// each column of displacements.
Eigen::MatrixXd plate_nodal_strains(const PlateNodes& nodes, const Eigen::MatrixXd& displacements);

/// Integral of e'Ae + 2 e'Bk + k'Dk + g'Sg, and of the inertia of translation and rotation.
Matrices plate_matrices(const PlateNodes& nodes, const materials::Laminate& laminate);

/// The nodal forces that do the same work as uniform membrane forces N and moments M.
Eigen::VectorXd plate_strain_load(const PlateNodes& nodes, const Eigen::Vector3d& N,
                                  const Eigen::Vector3d& M);

}  // namespace floorfem::elements
