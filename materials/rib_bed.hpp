// How a rib meets the slab over its width. Its section is not rigid: it gives across the grain, and
// it stiffens the slab that it is fixed to.
#pragma once

#include <vector>

#include <Eigen/Core>

#include "materials/cross_section.hpp"

namespace floorfem::materials {

/// The misfit between the slab's underside and the top face of a rigid section, as coefficients of
/// Legendre polynomials across the width: upward (degrees 0 to 3), sideways (0 to 2), and along the
/// rib (1 and 2; degree 0 is the slip).
enum Misfit { misfit_w = 0, misfit_v = 4, misfit_u = 7, misfits = 9 };

/// Per length of rib. The axes are those of elements/rib.hpp.
struct RibBed {
  /// For the misfits, the sideways shear strain and the rate of twist. It holds the rib's St Venant
  /// torsion, whose warping the slab restrains.
  Eigen::Matrix<double, misfits + 2, misfits + 2> stiffness;
  /// For the slopes along the rib of the misfits in the section's plane.
  Eigen::Matrix<double, misfit_u, misfit_u> spreading;
  /// How far the underside rises over the section's mean, per unit of upward misfit.
  double underside_lift = 0;
};

/// `slip_stiffness` is that of the connectors per length, and may be 0 or `rigid`.
RibBed rib_bed(const CrossSection& section, double slip_stiffness);

/// In its plane, the section of a rib with a flange on each face. The misfits are the first seven
/// on top, then the same seven underneath.
struct FlangedBed {
  Eigen::MatrixXd stiffness, spreading;
  double underside_lift = 0;  ///< as in RibBed
};

/// With one slip stiffness for each face that has a flange, the top one first.
FlangedBed flanged_bed(const CrossSection& section, const std::vector<double>& slip_stiffnesses);

}  // namespace floorfem::materials
