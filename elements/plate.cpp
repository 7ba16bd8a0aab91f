// The assumed shear strains of MITC9, and the integrals over a cell.
#include "elements/plate.hpp"

#include <Eigen/LU>

#include "base/gauss.hpp"
#include "base/numbers.hpp"
#include "base/quad9.hpp"

namespace floorfem::elements {
namespace {

using NodeRow = Eigen::Matrix<double, 1, 9>;
using ShearRow = Eigen::Matrix<double, 1, 27>;  ///< of w and beta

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

/// What the strains at one place of a cell are made of.
struct PlatePoint {
  NodeRow N;
  Eigen::Matrix<double, 2, 9> gradient;
  Eigen::Matrix2d inverse;  ///< of the Jacobian
  double jacobian = 0;      ///< area per unit of r and s
};

PlatePoint plate_point(const PlateNodes& nodes, double r, double s) {
  const quad9::Shape shape = quad9::shape(r, s);
  Eigen::Matrix<double, 2, 9> natural;
  natural << NodeRow(shape.dr.data()), NodeRow(shape.ds.data());
  const Eigen::Matrix2d J = natural.lazyProduct(nodes.transpose()), inverse = J.inverse();
  return {NodeRow(shape.N.data()), inverse * natural, inverse, J.determinant()};
}

/// Fills the entries of B that are not zero, and returns the Jacobian. The warping's share of the
/// mean shear strain is tied as beta is, or it would lock.
double put_strains(const PlateNodes& nodes, const materials::Laminate& laminate,
                   const TiedShear& tied, double r, double s, Eigen::Ref<Eigen::MatrixXd> B) {
  const PlatePoint point = plate_point(nodes, r, s);
  const auto symmetric_gradient = [&](int row, int x) {
    B.block<1, 9>(row, 9 * x) = B.block<1, 9>(row + 2, 9 * (x + 1)) = point.gradient.row(0);
    B.block<1, 9>(row + 1, 9 * (x + 1)) = B.block<1, 9>(row + 2, 9 * x) = point.gradient.row(1);
  };
  symmetric_gradient(0, plate_u(laminate));
  symmetric_gradient(3, plate_beta_x);
  Eigen::Matrix<double, 2, 27> covariant;
  covariant << assumed_shear(tied.data(), r, s), assumed_shear(tied.data() + 6, s, r);
  const Eigen::Matrix<double, 2, 27> shear = point.inverse.lazyProduct(covariant);
  B.block<2, 27>(6, 0) = shear;
  for (int k = 0; k < count(laminate.warpings); ++k)
    for (int c = 0; c < 2; ++c) {
      const int row = materials::plane_strains + materials::warping_strains * k;
      const int column = 9 * (plate_psi + 2 * k + c);
      const Eigen::Vector2d slope = laminate.warpings[k].mean_slope.col(c);
      B.block<2, 9>(6, column) =
          slope.x() * shear.middleCols<9>(9) + slope.y() * shear.rightCols<9>();
      B.block<2, 9>(row + 2 * c, column) = point.gradient;
      B.block<1, 9>(row + 4 + c, column) = point.N;
    }
  return point.jacobian;
}

/// The strains at the nine Gauss points, one after the other.
struct GaussStrains {
  Eigen::MatrixXd B;
  std::array<double, 9> areas{};
  Eigen::Matrix<double, 9, 9> NN = decltype(NN)::Zero();  ///< the integral of N'N
};

GaussStrains gauss_strains(const PlateNodes& nodes, const materials::Laminate& laminate) {
  const TiedShear tied = tie_shear(nodes);
  const Eigen::Index n = laminate.stiffness.rows();
  GaussStrains all{Eigen::MatrixXd::Zero(9 * n, plate_freedoms(laminate))};
  for (int i = 0; i < 9; ++i) {
    const GaussPoint r = gauss3[i / 3], s = gauss3[i % 3];
    all.areas[i] = r.weight * s.weight *
                   put_strains(nodes, laminate, tied, r.at, s.at, all.B.middleRows(n * i, n));
    const NodeRow N(quad9::shape(r.at, s.at).N.data());
    all.NN += all.areas[i] * N.transpose() * N;
  }
  return all;
}

/// Adds `factor` times left A to `sum`. Most of A is zero, and is passed over.
void add_sparse_product(const Eigen::Ref<const Eigen::MatrixXd>& A, double factor,
                        const Eigen::MatrixXd& left, Eigen::MatrixXd& sum) {
  for (int j = 0; j < A.cols(); ++j)
    for (int i = 0; i < A.rows(); ++i)
      if (A(i, j) != 0) sum.col(j) += factor * A(i, j) * left.col(i);
}

}  // namespace

Eigen::MatrixXd plate_nodal_strains(const PlateNodes& nodes, const materials::Laminate& laminate,
                                    const Eigen::MatrixXd& displacements) {
  const TiedShear tied = tie_shear(nodes);
  const Eigen::Index n = laminate.stiffness.rows();
  Eigen::MatrixXd B = Eigen::MatrixXd::Zero(9 * n, plate_freedoms(laminate));
  for (int i = 0; i < 9; ++i)
    put_strains(nodes, laminate, tied, quad9::node_r[i], quad9::node_s[i], B.middleRows(n * i, n));
  return B * displacements;
}

Eigen::Matrix<double, 2, 9> plate_divergence(const PlateNodes& nodes,
                                             const Eigen::Matrix<double, 3, 9>& forces) {
  Eigen::Matrix<double, 2, 9> divergence;
  for (int i = 0; i < 9; ++i) {
    const Eigen::Matrix<double, 3, 2> slopes = forces.lazyProduct(
        plate_point(nodes, quad9::node_r[i], quad9::node_s[i]).gradient.transpose());
    divergence.col(i) << slopes(0, 0) + slopes(2, 1), slopes(2, 0) + slopes(1, 1);
  }
  return divergence;
}

Matrices plate_matrices(const PlateNodes& nodes, const materials::Laminate& laminate) {
  const auto [B, areas, NN] = gauss_strains(nodes, laminate);
  const Eigen::Index n = laminate.stiffness.rows(), size = B.cols();
  Matrices matrices{Eigen::MatrixXd::Zero(size, size), Eigen::MatrixXd::Zero(size, size)};
  Eigen::MatrixXd forces(n, size), turned;
  for (int i = 0; i < 9; ++i) {
    forces.setZero();
    add_sparse_product(B.middleRows(n * i, n), 1, laminate.stiffness, forces);
    turned = forces.transpose();
    add_sparse_product(B.middleRows(n * i, n), areas[i], turned, matrices.K);
  }
  matrices.M.topLeftCorner<9, 9>() = laminate.mass * NN;
  for (int a = 0; a < laminate.inertia.rows(); ++a)
    for (int b = 0; b < laminate.inertia.cols(); ++b)
      matrices.M.block<9, 9>(9 * (a + 1), 9 * (b + 1)) = laminate.inertia(a, b) * NN;
  return matrices;
}

Eigen::VectorXd plate_strain_load(const PlateNodes& nodes, const materials::Laminate& laminate,
                                  const Eigen::VectorXd& forces) {
  const GaussStrains gauss = gauss_strains(nodes, laminate);
  Eigen::VectorXd load = Eigen::VectorXd::Zero(gauss.B.cols());
  for (int i = 0; i < 9; ++i)
    load += gauss.areas[i] *
            gauss.B.middleRows(forces.size() * i, forces.size()).transpose().lazyProduct(forces);
  return load;
}

}  // namespace floorfem::elements
