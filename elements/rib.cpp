// A rib's strains, and its matrices from them.
#include "elements/rib.hpp"

#include "base/gauss.hpp"
#include "base/quad9.hpp"

namespace floorfem::elements {

Eigen::Matrix<double, 6, 18> rib_strains(double r, double length) {
  const Eigen::RowVector3d slope = Eigen::RowVector3d(quad9::line_slope(r).data()) * 2 / length;
  // The straight line through the rotation's values at the two Gauss points.
  const Eigen::RowVector3d tied(1.0 / 6 - r / 2, 2.0 / 3, 1.0 / 6 + r / 2);
  Eigen::Matrix<double, 6, 18> B = decltype(B)::Zero();
  const auto term = [&](int strain, RibField field) { return B.block<1, 3>(strain, 3 * field); };
  term(0, rib_u) = term(1, rib_beta) = term(2, rib_w) = slope;
  term(3, rib_psi) = term(4, rib_v) = term(5, rib_twist) = slope;
  term(2, rib_beta) = term(4, rib_psi) = tied;
  return B;
}

Matrices rib_matrices(const materials::SectionProperties& section, double length) {
  Matrices matrices{Eigen::MatrixXd::Zero(18, 18), Eigen::MatrixXd::Zero(18, 18)};
  Eigen::Matrix<double, 6, 1> stiffness;
  stiffness << section.EA, section.EI, section.GA, section.EI_sideways, section.GA, section.GJ;
  for (const auto& [r, weight] : gauss2) {
    const Eigen::Matrix<double, 6, 18> B = rib_strains(r, length);
    const Eigen::Matrix<double, 6, 18> forces = weight * length / 2 * stiffness.asDiagonal() * B;
    matrices.K += B.transpose().lazyProduct(forces);
  }
  const std::array<double, rib_fields> inertia{
      section.mass,
      section.rotary_inertia,
      section.mass,
      section.mass,
      section.rotary_inertia_sideways,
      section.rotary_inertia + section.rotary_inertia_sideways};
  for (const auto& [r, weight] : gauss3) {
    const Eigen::Vector3d N(quad9::line_shape(r).data());
    for (int field = 0; field < rib_fields; ++field)
      matrices.M.block<3, 3>(3 * field, 3 * field) +=
          weight * length / 2 * inertia[field] * N * N.transpose();
  }
  return matrices;
}

}  // namespace floorfem::elements
