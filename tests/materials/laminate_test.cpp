// Laminates against hand calculations.
#include "materials/laminate.hpp"

#include <Eigen/LU>

#include "base/numbers.hpp"
#include "check.hpp"
#include "materials/ply_stress.hpp"

BOOST_AUTO_TEST_SUITE(laminates)

using namespace floorfem;
using namespace floorfem::materials;

std::vector<Ply> five_boards(double turn) {
  const Material board{
      .isotropic = false, .E = 11e9, .G = 690e6, .G_rolling = 69e6, .density = 420};
  std::vector<Ply> plies(5, {board, 0.04, turn});
  plies[1] = plies[3] = {board, 0.03, turn + pi / 2};
  return plies;
}

PlyShear shear_in(const Laminate& laminate, int ply, const Eigen::Vector2d& force) {
  // Far from supports the shear strains are those of least energy, where the force works on the
  // slope plus the section's rotation.
  std::vector<int> shear{6, 7};
  Eigen::VectorXd work = force;
  for (int row = plane_strains + 4; const Warping& warping : laminate.warpings) {
    shear.insert(shear.end(), {row, row + 1});
    work.conservativeResize(work.size() + 2);
    work.tail<2>() = -warping.mean_slope * force;
    row += warping_strains;
  }
  const Eigen::MatrixXd stiffness = laminate.stiffness(shear, shear);
  const Eigen::VectorXd strains = stiffness.partialPivLu().solve(work);
  Eigen::VectorXd state = Eigen::VectorXd::Zero(laminate.stiffness.rows() + face_stresses);
  state(shear) = strains;
  BOOST_TEST(std::abs(strains.dot(work) / force.dot(laminate.S.inverse() * force) - 1) < 1e-9);
  return peak_shear(laminate.plies[ply], ply_stress(laminate.plies[ply], state, {0, 0, 0}));
}

BOOST_AUTO_TEST_CASE(a_solid_plate_has_the_textbook_stiffnesses_in_any_number_of_plies) {
  const Material steel = isotropic_material(210e9, 0.3, 7850);
  const Laminate plate = make_laminate({{steel, 0.01}, {steel, 0.03, 1}, {steel, 0.06}});
  CHECK_RELATIVE(plate.D(0, 0), 210e9 * 1e-3 / (12 * 0.91), 1e-12);
  CHECK_RELATIVE(plate.A(0, 1), 0.3 * 210e9 * 0.1 / 0.91, 1e-12);
  CHECK_RELATIVE(plate.S(1, 1), 5.0 / 6 * steel.G * 0.1, 1e-12);
  CHECK_RELATIVE(plate.inertia(0, 0), 7850 * 1e-3 / 12, 1e-12);
  BOOST_TEST(is_uncoupled(plate));
  CHECK_RELATIVE(shear_in(plate, 2, {3, 4}).along, 1.5 * 5 / 0.1, 1e-9);
}

// Computed independently from the equilibrium stress profile, to four digits.
BOOST_AUTO_TEST_CASE(rolling_shear_softens_clt) {
  const Laminate clt = make_laminate(five_boards(0));
  CHECK_RELATIVE(clt.D(0, 0), 4488e3, 2e-4);
  CHECK_RELATIVE(clt.D(1, 1), 858e3, 2e-4);
  CHECK_RELATIVE(clt.D(2, 2), 335.3e3, 2e-4);
  CHECK_RELATIVE(clt.S(0, 0), 21.72e6, 3e-4);
  CHECK_RELATIVE(clt.S(1, 1), 8.97e6, 6e-4);
  // V S / I, with the static moment of one outer board.
  CHECK_RELATIVE(shear_in(clt, 1, {1, 0}).across, 11e9 * 0.04 * 0.07 / 4488e3, 2e-4);
}

BOOST_AUTO_TEST_CASE(warping_keeps_the_equilibrium_stresses_whatever_the_faces_carry) {
  for (const LoadedFaces faces : {LoadedFaces{}, {true, false}, {true, true}}) {
    const Laminate clt = make_laminate(five_boards(0.4), {}, faces);
    BOOST_TEST(count(clt.warpings) == 1 + faces.top + faces.bottom);
    CHECK_RELATIVE(shear_in(clt, 3, {std::cos(0.4), std::sin(0.4)}).across,
                   11e9 * 0.04 * 0.07 / 4488e3, 2e-4);
  }
  BOOST_TEST(is_uncoupled(make_laminate(five_boards(0.4))));
  BOOST_TEST(make_laminate({{isotropic_material(30e9, 0.2, 2400), 0.2}}, {}, {true, true})
                 .warpings.empty());
}

BOOST_AUTO_TEST_CASE(a_turned_laminate_stores_the_same_energy) {
  const double turn = 0.6;
  const Laminate straight = make_laminate(five_boards(0)),
                 turned = make_laminate(five_boards(turn));
  const Eigen::Vector3d curvature(1, -2, 3), own = strain_rotation(turn) * curvature;
  CHECK_RELATIVE(curvature.dot(turned.D * curvature), own.dot(straight.D * own), 1e-12);
  const Eigen::Vector2d grain(std::cos(turn), std::sin(turn));
  CHECK_RELATIVE(grain.dot(turned.S * grain), straight.S(0, 0), 1e-12);
}

BOOST_AUTO_TEST_CASE(an_unsymmetric_layup_bends_about_its_neutral_plane) {
  const Laminate pair = make_laminate(
      {{isotropic_material(30e9, 0, 2400), 0.1}, {isotropic_material(10e9, 0, 400), 0.1}});
  BOOST_TEST(!is_uncoupled(pair));
  CHECK_RELATIVE(pair.B(0, 0), 20e9 * 0.1 * 0.05, 1e-12);
  CHECK_RELATIVE(pair.neutral[0], 0.025, 1e-12);
}

BOOST_AUTO_TEST_CASE(factors_reduce_their_own_stiffness_alone) {
  const Laminate whole = make_laminate(five_boards(0));
  const Laminate reduced =
      make_laminate(five_boards(0), {.shear = 0.25, .twist = 0.65, .in_plane_shear = 0.75});
  CHECK_RELATIVE(reduced.D(2, 2), 0.65 * whole.D(2, 2), 1e-12);
  CHECK_RELATIVE(reduced.A(2, 2), 0.75 * whole.A(2, 2), 1e-12);
  CHECK_RELATIVE(reduced.D(0, 0), whole.D(0, 0), 1e-12);
  CHECK_RELATIVE(reduced.S(0, 0), 0.25 * (690e6 * 0.12 + 69e6 * 0.06), 1e-12);
}

BOOST_AUTO_TEST_SUITE_END()
