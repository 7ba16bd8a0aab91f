// A straight three-node Timoshenko beam in space, under one side of a plate cell.
#pragma once

#include "elements/matrices.hpp"
#include "materials/cross_section.hpp"

namespace floorfem::elements {

/// The rib's fields, each with three nodal values (end, middle, end), in the order of its
/// freedoms. With y to its left and z up from its centroid, a fibre moves u + z beta + y psi along
/// it, v + z twist sideways and w - y twist up.
enum RibField { rib_w, rib_beta, rib_u, rib_v, rib_psi, rib_twist, rib_fields };

/// Integral of EA u'^2 + EI beta'^2 + GA (w' + beta)^2 + EI_sideways psi'^2 + GA (v' + psi)^2
/// + GJ twist'^2. Two Gauss points tie its shear where MITC9 ties the plate's, so neither locks.
Matrices rib_matrices(const materials::SectionProperties& section, double length);

/// The strains at r, in the order of the terms above, from the 18 freedoms.
Eigen::Matrix<double, 6, 18> rib_strains(double r, double length);

}  // namespace floorfem::elements
