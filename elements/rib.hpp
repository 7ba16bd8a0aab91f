// A straight three-node Timoshenko beam in space, and the bed by which it meets the slab.
#pragma once

#include "elements/matrices.hpp"
#include "materials/cross_section.hpp"
#include "materials/rib_bed.hpp"

namespace floorfem::elements {

/// The rib's fields, each with three nodal values (end, middle, end), in the order of its
/// freedoms. With y to its left and z up from its centroid, a fibre moves u + z beta + y psi along
/// it, v + z twist sideways and w - y twist up.
enum RibField { rib_w, rib_beta, rib_u, rib_v, rib_psi, rib_twist, rib_fields };

/// After those fields come the bed's misfits.
inline constexpr int rib_freedoms = 3 * (rib_fields + int{materials::misfits});

/// Integral of EA u'^2 + EI beta'^2 + GA (w' + beta)^2 + EI_sideways psi'^2, and of the bed's
/// energy in v' + psi, twist' and the misfits. The shear strains are tied where MITC9 ties the
/// plate's, so neither locks.
Matrices rib_matrices(const materials::SectionProperties& section, const materials::RibBed& bed,
                      double length);

/// The energy of a bed between two flanges. Each misfit has three nodal values in turn.
Matrices flanged_bed_matrices(const materials::FlangedBed& bed, double length);

/// u', beta', w' + beta, psi', v' + psi and twist' at r, from the first 18 freedoms.
Eigen::Matrix<double, 6, 18> rib_strains(double r, double length);

}  // namespace floorfem::elements
