// The assumed shear strains of MITC9, and the integrals over a cell.
#include "elements/plate.hpp"

#include <Eigen/LU>

#include "base/gauss.hpp"
#include "base/quad9.hpp"

namespace floorfem::elements {
namespace {

using NodeRow = Eigen::Matrix<double, 1, 9>;
using ShearRow = Eigen::Matrix<double, 1, plate_bending_freedoms>;

/// The shear strain along r (first six) and along s, each tied at the two Gauss points of its own
/// direction on the two sides and the centre line. Tying on the sides makes neighbours share
/// those constraints, which keeps distorted meshes from locking.
using TiedShear = std::array<ShearRow, 12>;

TiedShear tie_shear(const PlateNodes& nodes) {
  TiedShear tied;
  for (int i = 0; i < 12; ++i) {
    const bool along_r = i < 6;
    const double along = gauss2[i % 2].at,
                 across = i % 6 / 2 - 1;  // NOLINT(bugprone-integer-division)
    const quad9::Shape shape = along_r ? quad9::shape(along, across) : quad9::shape(across, along);
    const NodeRow N(shape.N.data()), slope((along_r ? shape.dr : shape.ds).data());
    const Eigen::Vector2d tangent = nodes * slope.transpose();
    tied[i] << slope, tangent.x() * N, tangent.y() * N;
  }
  return tied;
}

ShearRow assumed_shear(const ShearRow* tied, double along, double across) {
  const double share = (1 + along / gauss2[1].at) / 2;
  const auto quadratic = quad9::line_shape(across);
  ShearRow strain = ShearRow::Zero();
  for (int j = 0; j < 3; ++j)
    strain += quadratic[j] * ((1 - share) * tied[2 * j] + share * tied[2 * j + 1]);
  return strain;
}

struct PlateStrains {
  Eigen::Matrix<double, 8, plate_freedoms> B;
  double jacobian = 0;  ///< area per unit of r and s
};

PlateStrains strains_at(const PlateNodes& nodes, const TiedShear& tied, double r, double s) {
  const quad9::Shape shape = quad9::shape(r, s);
  Eigen::Matrix<double, 2, 9> natural;
  natural << NodeRow(shape.dr.data()), NodeRow(shape.ds.data());
  const Eigen::Matrix2d J = natural.lazyProduct(nodes.transpose());
  const Eigen::Matrix2d inverse = J.inverse();
  const Eigen::Matrix<double, 2, 9> gradient = inverse * natural;

  PlateStrains strains{decltype(PlateStrains::B)::Zero(), J.determinant()};
  const auto symmetric_gradient = [&](int row, PlateField x, PlateField y) {
    strains.B.block<1, 9>(row, 9 * x) = strains.B.block<1, 9>(row + 2, 9 * y) = gradient.row(0);
    strains.B.block<1, 9>(row + 1, 9 * y) = strains.B.block<1, 9>(row + 2, 9 * x) = gradient.row(1);
  };
  symmetric_gradient(0, plate_u, plate_v);
  symmetric_gradient(3, plate_beta_x, plate_beta_y);
  Eigen::Matrix<double, 2, plate_bending_freedoms> covariant;
  covariant << assumed_shear(tied.data(), r, s), assumed_shear(tied.data() + 6, s, r);
  strains.B.block<2, plate_bending_freedoms>(6, 0) = inverse.lazyProduct(covariant);
  return strains;
}

}  // namespace

Eigen::MatrixXd plate_nodal_strains(const PlateNodes& nodes, const Eigen::MatrixXd& displacements) {
  const TiedShear tied = tie_shear(nodes);
  Eigen::MatrixXd B(72, plate_freedoms);
  for (int i = 0; i < 9; ++i)
    B.middleRows<8>(8 * i) = strains_at(nodes, tied, quad9::node_r[i], quad9::node_s[i]).B;
  return B * displacements;
}

Matrices plate_matrices(const PlateNodes& nodes, const materials::Laminate& laminate) {
  Eigen::Matrix<double, 8, 8> C = decltype(C)::Zero();
  C.topLeftCorner<6, 6>() << laminate.A, laminate.B, laminate.B, laminate.D;
  C.bottomRightCorner<2, 2>() = laminate.S;

  const TiedShear tied = tie_shear(nodes);
  Eigen::MatrixXd strains(72, plate_freedoms), forces(72, plate_freedoms);
  Eigen::Matrix<double, 9, 9> NN = decltype(NN)::Zero();
  int row = 0;
  for (const GaussPoint& r : gauss3)
    for (const GaussPoint& s : gauss3) {
      const auto [B, jacobian] = strains_at(nodes, tied, r.at, s.at);
      const double area = r.weight * s.weight * jacobian;
      strains.middleRows<8>(row) = B;
      forces.middleRows<8>(row) = (area * C).eval().lazyProduct(B);
      row += 8;
      const NodeRow N(quad9::shape(r.at, s.at).N.data());
      NN += area * N.transpose() * N;
    }

  Matrices matrices{strains.transpose() * forces,
                    Eigen::MatrixXd::Zero(plate_freedoms, plate_freedoms)};
  const auto inertia = [&](PlateField a, PlateField b, double value) {
    matrices.M.block<9, 9>(9 * a, 9 * b) = matrices.M.block<9, 9>(9 * b, 9 * a) = value * NN;
  };
  for (const PlateField field : {plate_w, plate_u, plate_v}) inertia(field, field, laminate.mass);
  for (const PlateField field : {plate_beta_x, plate_beta_y})
    inertia(field, field, laminate.rotary_inertia);
  inertia(plate_u, plate_beta_x, laminate.mass_moment);
  inertia(plate_v, plate_beta_y, laminate.mass_moment);
  return matrices;
}

Eigen::VectorXd plate_strain_load(const PlateNodes& nodes, const Eigen::Vector3d& N,
                                  const Eigen::Vector3d& M) {
  Eigen::Matrix<double, 8, 1> forces;
  forces << N, M, 0, 0;
  const TiedShear tied = tie_shear(nodes);
  Eigen::VectorXd load = Eigen::VectorXd::Zero(plate_freedoms);
  for (const GaussPoint& r : gauss3)
    for (const GaussPoint& s : gauss3) {
      const auto [B, jacobian] = strains_at(nodes, tied, r.at, s.at);
      load += r.weight * s.weight * jacobian * B.transpose().lazyProduct(forces);
    }
  return load;
}

}  // namespace floorfem::elements
