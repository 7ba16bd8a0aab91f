// The beam and rib elements against closed forms.
#include "elements/beam.hpp"

#include <Eigen/LU>

#include "base/numbers.hpp"
#include "check.hpp"
#include "elements/rib.hpp"
#include "zero_modes.hpp"

BOOST_AUTO_TEST_SUITE(beam_elements)

using namespace floorfem;
using namespace floorfem::elements;

floorfem::materials::CrossSection joist_section() {
  return floorfem::materials::solid_section(
      {.isotropic = false, .E = 13e9, .E90 = 3e8, .G = 650e6, .G_rolling = 65e6, .density = 450},
      0.1, 0.3);
}

floorfem::materials::SectionProperties joist() { return properties_of(joist_section()); }

Matrices joist_element(double length) {
  return rib_matrices(joist(), rib_bed(joist_section(), 1e7), length);
}

BOOST_AUTO_TEST_CASE(free_elements_have_their_rigid_motions_and_no_other) {
  BOOST_TEST(test::zero_modes(beam_bending(joist(), 0.7).K) == 2);
  BOOST_TEST(test::zero_modes(beam_stretching(joist().EA, 1, 0.7).K) == 1);
  BOOST_TEST(test::zero_modes(joist_element(0.7).K) == 6);
}

// P L^3 / 3EI + P L / GA, however slender.
BOOST_AUTO_TEST_CASE(one_element_gives_a_cantilever_exactly) {
  const floorfem::materials::SectionProperties section = joist();
  for (const double length : {0.3, 3.0, 300.0}) {
    const double exact = cube(length) / (3 * section.EI) + length / section.GA;
    const auto tip = [](const Eigen::MatrixXd& K, const std::vector<int>& free) {
      return Eigen::MatrixXd(K(free, free)).inverse()(0, 0);
    };
    CHECK_RELATIVE(tip(beam_bending(section, length).K, {4, 1, 2, 3, 6, 7, 8}), exact, 1e-8);
    CHECK_RELATIVE(tip(joist_element(length).K, {2, 1, 4, 5}), exact, 1e-8);
  }
}

BOOST_AUTO_TEST_CASE(the_mass_is_exact) {
  const double mass = 450 * 0.1 * 0.3 * 0.7;
  CHECK_RELATIVE(beam_bending(joist(), 0.7).M.topLeftCorner(5, 5).sum(), mass, 1e-13);
  CHECK_RELATIVE(beam_stretching(1, joist().mass, 0.7).M.sum(), mass, 1e-13);
  for (const RibField field : {rib_w, rib_u, rib_v})
    CHECK_RELATIVE(joist_element(0.7).M.block(3 * field, 3 * field, 3, 3).sum(), mass, 1e-13);
}

BOOST_AUTO_TEST_SUITE_END()
