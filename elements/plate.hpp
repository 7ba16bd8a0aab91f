// The MITC9 plate with membrane action, for a laminate whose sections may warp. Its fields are
// those of materials/laminate.hpp, and the deflection w, which is up.
#pragma once

#include "elements/matrices.hpp"
#include "materials/laminate.hpp"

namespace floorfem::elements {

/// Each field has nine nodal values. They come in this order: w, beta, each psi, then u and v.
enum PlateField { plate_w, plate_beta_x, plate_beta_y, plate_psi };
inline int plate_u(const materials::Laminate& laminate) {
  return plate_psi + 2 * static_cast<int>(laminate.warpings.size());
}
inline int plate_freedoms(const materials::Laminate& laminate) {
  return 9 * (plate_u(laminate) + 2);
}

/// x and y of the nodes, one to a column, in the order of base/quad9.hpp.
using PlateNodes = Eigen::Matrix<double, 2, 9>;

/// The laminate's strains at each node in turn, for each column of displacements.
Eigen::MatrixXd plate_nodal_strains(const PlateNodes& nodes, const materials::Laminate& laminate,
                                    const Eigen::MatrixXd& displacements);

/// At each node, the divergence of the membrane forces that the nodes have.
Eigen::Matrix<double, 2, 9> plate_divergence(const PlateNodes& nodes,
                                             const Eigen::Matrix<double, 3, 9>& forces);

/// Integrals of e'Ce, with e the laminate's strains and C its stiffness, and of its inertia.
Matrices plate_matrices(const PlateNodes& nodes, const materials::Laminate& laminate);

/// The nodal forces that do the same work as uniform `forces` do on the laminate's strains.
Eigen::VectorXd plate_strain_load(const PlateNodes& nodes, const materials::Laminate& laminate,
                                  const Eigen::VectorXd& forces);

}  // namespace floorfem::elements
