#include "elements/beam.hpp"

#include <Eigen/LU>

#include "base/numbers.hpp"
#include "check.hpp"
#include "elements/rib.hpp"
#include "zero_modes.hpp"

BOOST_AUTO_TEST_SUITE(beam_elements)

using namespace floorfem;
using namespace floorfem::elements;

Section joist() { return rectangular_section(13e9, 650e6, 450, 0.1, 0.3); }

BOOST_AUTO_TEST_CASE(free_elements_have_their_rigid_motions_and_no_other) {
  BOOST_TEST(test::zero_modes(beam_bending(joist(), 0.7).K) == 2);
  BOOST_TEST(test::zero_modes(beam_stretching(joist().EA, 1, 0.7).K) == 1);
  BOOST_TEST(test::zero_modes(rib_matrices(joist(), 0.7).K) == 6);
}

// P L^3 / 3EI + P L / GA, however slender.
BOOST_AUTO_TEST_CASE(one_element_gives_a_cantilever_exactly) {
  const Section section = joist();
  for (const double length : {0.3, 3.0, 300.0}) {
    const double exact = cube(length) / (3 * section.EI) + length / section.GA;
    const auto tip = [](const Eigen::MatrixXd& K, const std::vector<int>& free) {
      return Eigen::MatrixXd(K(free, free)).inverse()(0, 0);
    };
    CHECK_RELATIVE(tip(beam_bending(section, length).K, {4, 1, 2, 3, 6, 7, 8}), exact, 1e-8);
    CHECK_RELATIVE(tip(rib_matrices(section, length).K, {2, 1, 4, 5}), exact, 1e-8);
  }
}

BOOST_AUTO_TEST_CASE(the_mass_is_exact) {
  const double mass = 450 * 0.1 * 0.3 * 0.7;
  CHECK_RELATIVE(beam_bending(joist(), 0.7).M.topLeftCorner(5, 5).sum(), mass, 1e-13);
  CHECK_RELATIVE(beam_stretching(1, joist().mass, 0.7).M.sum(), mass, 1e-13);
  for (const RibField field : {rib_w, rib_u, rib_v})
    CHECK_RELATIVE(rib_matrices(joist(), 0.7).M.block(3 * field, 3 * field, 3, 3).sum(), mass,
                   1e-13);
}

// Roark's approximation, a b^3 (1/3 - 0.21 b/a (1 - b^4 / 12 a^4)), is good to 0.5 %.
BOOST_AUTO_TEST_CASE(torsion_constants_match_the_usual_approximation) {
  for (const double a : {1.0, 2.0, 5.0, 100.0})
    CHECK_RELATIVE(torsion_constant(1, a),
                   a * (1.0 / 3 - 0.21 / a * (1 - 1 / (12 * std::pow(a, 4)))), 5e-3);
}

BOOST_AUTO_TEST_CASE(shear_stress_peaks_at_one_and_a_half_times_the_mean_between_free_faces) {
  CHECK_RELATIVE(peak_shear_stress(6, 0, 0, 0.1, 0.3), 1.5 * 6 / 0.03, 1e-13);
  // The lower half of a beam of twice the depth and shear force peaks at its top.
  CHECK_RELATIVE(peak_shear_stress(6, 1.5 * 12 / 0.6, 0, 0.1, 0.3), 1.5 * 12 / 0.06, 1e-13);
}

BOOST_AUTO_TEST_SUITE_END()
