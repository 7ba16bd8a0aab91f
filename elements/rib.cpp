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

Matrices rib_matrices(const materials::SectionProperties& section, const materials::RibBed& bed,
                      double length) {
  constexpr int misfits = materials::misfits, spreading = materials::misfit_u;
  constexpr int on_bed = 4, slopes = on_bed + misfits + 2, strains = slopes + spreading;
  Eigen::MatrixXd C = Eigen::MatrixXd::Zero(strains, strains);
  C.diagonal().head<on_bed>() << section.EA, section.EI, section.GA, section.EI_sideways;
  C.block<misfits + 2, misfits + 2>(on_bed, on_bed) = bed.stiffness;
  C.bottomRightCorner<spreading, spreading>() = bed.spreading;

  const Eigen::MatrixXd zero = Eigen::MatrixXd::Zero(rib_freedoms, rib_freedoms);
  Matrices matrices{zero, zero};
  for (const auto& [r, weight] : gauss3) {
    const Eigen::Matrix<double, 6, 18> own = rib_strains(r, length);
    Eigen::MatrixXd B = Eigen::MatrixXd::Zero(strains, rib_freedoms);
    B.topLeftCorner<on_bed, 18>() = own.topRows<on_bed>();
    B.block<2, 18>(on_bed + misfits, 0) = own.bottomRows<2>();
    for (int m = 0; m < misfits; ++m) {
      const int column = 3 * (rib_fields + m);
      B.block<1, 3>(on_bed + m, column) = Eigen::RowVector3d(quad9::line_shape(r).data());
      if (m < spreading)
        B.block<1, 3>(slopes + m, column) =
            Eigen::RowVector3d(quad9::line_slope(r).data()) * 2 / length;
    }
    matrices.K += weight * length / 2 * B.transpose() * (C * B);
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

Matrices flanged_bed_matrices(const materials::FlangedBed& bed, double length) {
  Eigen::Matrix3d values = Eigen::Matrix3d::Zero(), slopes = values;
  for (const auto& [r, weight] : gauss3) {
    const Eigen::Vector3d N(quad9::line_shape(r).data()), slope(quad9::line_slope(r).data());
    values += weight * length / 2 * N * N.transpose();
    slopes += weight * 2 / length * slope * slope.transpose();
  }
  const Eigen::Index n = bed.stiffness.rows();
  Matrices matrices{.K = Eigen::MatrixXd(3 * n, 3 * n)};
  for (int a = 0; a < n; ++a)
    for (int b = 0; b < n; ++b)
      matrices.K.block<3, 3>(3 * a, 3 * b) =
          bed.stiffness(a, b) * values + bed.spreading(a, b) * slopes;
  return matrices;
}

}  // namespace floorfem::elements
