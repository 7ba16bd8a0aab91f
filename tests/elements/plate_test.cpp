// The plate element's rigid motions, mass and patch tests.
#include "elements/plate.hpp"

#include <random>

#include "base/quad9.hpp"
#include "check.hpp"
#include "zero_modes.hpp"

BOOST_AUTO_TEST_SUITE(plate_element)

using namespace floorfem;
using namespace floorfem::elements;
using Eigen::Vector2d;
using Eigen::VectorXd;

/// A convex quadrilateral with straight sides, its corners shifted from those of a unit square.
PlateNodes distorted_cell(std::mt19937& random) {
  std::uniform_real_distribution<double> shift(-0.2, 0.2);
  Eigen::Matrix<double, 2, 4> corners;
  for (int i = 0; i < 4; ++i)
    corners.col(i) << quad9::node_r[i] / 2.0 + shift(random),
        quad9::node_s[i] / 2.0 + shift(random);
  PlateNodes nodes = PlateNodes::Zero();
  for (int n = 0; n < 9; ++n)
    for (int i = 0; i < 4; ++i)
      nodes.col(n) += corners.col(i) * (1 + quad9::node_r[n] * quad9::node_r[i]) *
                      (1 + quad9::node_s[n] * quad9::node_s[i]) / 4;
  return nodes;
}

double cell_area(const PlateNodes& nodes) {
  const Vector2d a = nodes.col(2) - nodes.col(0), b = nodes.col(3) - nodes.col(1);
  return (a.x() * b.y() - a.y() * b.x()) / 2;
}

materials::Laminate unsymmetric_layup() {
  const materials::Material board{.isotropic = false,
                                  .E = 11e9,
                                  .E90 = 4e8,
                                  .G = 7e8,
                                  .G_rolling = 6e7,
                                  .nu = 0.3,
                                  .density = 420};
  return materials::make_laminate({{materials::isotropic_material(30e9, 0.2, 2400), 0.05},
                                   {board, 0.04, 0.5},
                                   {board, 0.03, 2}});
}

/// That layup has one warping.
constexpr int field_u = plate_psi + 2, field_v = field_u + 1, freedoms = 9 * (field_v + 1);
constexpr int strains_per_node = materials::plane_strains + materials::warping_strains;

/// Uniform membrane strain e and curvature k, without transverse shear.
VectorXd uniform_state(const PlateNodes& nodes, const Eigen::Vector3d& e,
                       const Eigen::Vector3d& k) {
  VectorXd u = VectorXd::Zero(freedoms);
  for (int i = 0; i < 9; ++i) {
    const double x = nodes(0, i), y = nodes(1, i);
    u[9 * plate_w + i] = -(k[0] * x * x + k[1] * y * y + k[2] * x * y) / 2;
    u[9 * plate_beta_x + i] = k[0] * x + k[2] * y / 2;
    u[9 * plate_beta_y + i] = k[1] * y + k[2] * x / 2;
    u[9 * field_u + i] = e[0] * x + e[2] * y / 2;
    u[9 * field_v + i] = e[1] * y + e[2] * x / 2;
  }
  return u;
}

BOOST_AUTO_TEST_CASE(distorted_cells_pass_the_patch_test) {
  std::mt19937 random(1);
  const materials::Laminate layup = unsymmetric_layup();
  const Eigen::Vector3d e(2e-4, -1e-4, 3e-4), k(1e-3, 4e-3, -2e-3);
  const Eigen::Vector3d N = layup.A * e + layup.B * k, M = layup.B * e + layup.D * k;
  for (int trial = 0; trial < 20; ++trial) {
    const PlateNodes nodes = distorted_cell(random);
    const VectorXd u = uniform_state(nodes, e, k), forces = plate_matrices(nodes, layup).K * u;
    const VectorXd strains = plate_nodal_strains(nodes, unsymmetric_layup(), u);
    for (int i = 0; i < 9; ++i) {
      BOOST_TEST((strains.segment<3>(strains_per_node * i) - e).norm() < 1e-14);
      BOOST_TEST((strains.segment<3>(strains_per_node * i + 3) - k).norm() < 1e-14);
      BOOST_TEST(strains.segment<2>(strains_per_node * i + 6).norm() < 1e-14);
    }
    CHECK_RELATIVE(u.dot(forces), cell_area(nodes) * (N.dot(e) + M.dot(k)), 1e-11);

    // The forces are the tractions on the sides alone, lumped by Simpson's rule, so they cancel
    // between neighbours in any patch.
    VectorXd tractions = VectorXd::Zero(freedoms);
    for (int side = 0; side < 4; ++side) {
      const Vector2d t = nodes.col((side + 1) % 4) - nodes.col(side), n(t.y(), -t.x());
      for (const auto& [node, share] :
           {std::pair{side, 1.0 / 6}, {4 + side, 2.0 / 3}, {(side + 1) % 4, 1.0 / 6}}) {
        tractions[9 * field_u + node] += share * (N[0] * n.x() + N[2] * n.y());
        tractions[9 * field_v + node] += share * (N[2] * n.x() + N[1] * n.y());
        tractions[9 * plate_beta_x + node] += share * (M[0] * n.x() + M[2] * n.y());
        tractions[9 * plate_beta_y + node] += share * (M[2] * n.x() + M[1] * n.y());
      }
    }
    const VectorXd held = layup.stiffness * strains.head(strains_per_node);
    BOOST_TEST((plate_strain_load(nodes, layup, held) - forces).norm() < 1e-10 * tractions.norm());
    tractions.segment<18>(9 * plate_psi) = forces.segment<18>(9 * plate_psi);
    BOOST_TEST((forces - tractions).norm() < 1e-10 * tractions.norm());
  }
}

BOOST_AUTO_TEST_CASE(distorted_cells_hold_a_uniform_shear_strain) {
  std::mt19937 random(2);
  const PlateNodes nodes = distorted_cell(random);
  VectorXd u = VectorXd::Zero(freedoms);
  u.segment<9>(9 * plate_w) = (3 * nodes.row(0) - 2 * nodes.row(1)).transpose();
  const VectorXd strains = plate_nodal_strains(nodes, unsymmetric_layup(), u);
  for (int i = 0; i < 9; ++i)
    BOOST_TEST((strains.segment<2>(strains_per_node * i + 6) - Vector2d(3, -2)).norm() < 1e-12);
}

BOOST_AUTO_TEST_CASE(a_free_cell_has_six_rigid_motions_and_no_other) {
  std::mt19937 random(3);
  for (int trial = 0; trial < 10; ++trial)
    BOOST_TEST(test::zero_modes(plate_matrices(distorted_cell(random), unsymmetric_layup()).K) ==
               6);
}

BOOST_AUTO_TEST_CASE(the_mass_is_exact_in_each_direction) {
  std::mt19937 random(4);
  const PlateNodes nodes = distorted_cell(random);
  const Eigen::MatrixXd M = plate_matrices(nodes, unsymmetric_layup()).M;
  for (const int field : {int{plate_w}, field_u, field_v})
    CHECK_RELATIVE(M.block(9 * field, 9 * field, 9, 9).sum(),
                   cell_area(nodes) * (2400 * 0.05 + 420 * 0.07), 1e-13);
}

BOOST_AUTO_TEST_SUITE_END()
