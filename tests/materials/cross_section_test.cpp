// Cross-sections against the formulas of beam theory.
#include "materials/cross_section.hpp"

#include "base/numbers.hpp"
#include "check.hpp"

BOOST_AUTO_TEST_SUITE(cross_sections)

using namespace floorfem;
using namespace floorfem::materials;

const Material spruce{.E = 13e9, .G = 650e6, .density = 450};

BOOST_AUTO_TEST_CASE(a_rectangle_has_five_sixths_of_its_area_in_shear) {
  const SectionProperties joist = properties_of(solid_section(spruce, 0.1, 0.3));
  CHECK_RELATIVE(joist.EI, 13e9 * 0.1 * 0.027 / 12, 1e-13);
  CHECK_RELATIVE(joist.GA, 5.0 / 6 * 650e6 * 0.03, 1e-13);
  CHECK_RELATIVE(stresses_in(joist, {.N = 3, .M = 1.5}).bottom, 3 / 0.03 + 1.5 / 1.5e-3, 1e-13);
  CHECK_RELATIVE(stresses_in(joist, {.V = 6}).shear, 1.5 * 6 / 0.03, 1e-13);
  // The lower half of a beam of twice the depth and shear force peaks at its top.
  CHECK_RELATIVE(stresses_in(joist, {.V = 6, .flow_top = 1.5 * 12 / 0.6}).shear, 1.5 * 12 / 0.06,
                 1e-13);
}

BOOST_AUTO_TEST_CASE(an_i_section_of_two_materials_follows_steiner_and_jourawski) {
  const Material board{.E = 4e9, .G = 1e9, .density = 600};
  const SectionPiece flange{spruce, 0.06, 0.04};
  const SectionProperties section = properties_of({{flange, {board, 0.01, 0.22}, flange}});
  const double EI =
      2 * 13e9 * 0.0024 * (square(0.04) / 12 + square(0.13)) + 4e9 * 0.01 * cube(0.22) / 12;
  const double ES = 13e9 * 0.0024 * 0.13 + 4e9 * 0.01 * square(0.11) / 2;
  CHECK_RELATIVE(section.EI, EI, 1e-13);
  CHECK_RELATIVE(section.mass, 450 * 0.0048 + 600 * 0.0022, 1e-13);
  CHECK_RELATIVE(stresses_in(section, {.M = 1}).top, -13e9 * 0.15 / EI, 1e-13);
  CHECK_RELATIVE(stresses_in(section, {.V = 1}).shear, ES / (EI * 0.01), 1e-13);
}

BOOST_AUTO_TEST_CASE(the_centroid_of_a_tee_lies_toward_its_flange) {
  const SectionProperties tee = properties_of({{{spruce, 0.3, 0.1}, {spruce, 0.1, 0.3}}});
  CHECK_RELATIVE(tee.above, 0.15, 1e-13);
  CHECK_RELATIVE(tee.below, 0.25, 1e-13);
}

// Roark's approximation, a b^3 (1/3 - 0.21 b/a (1 - b^4 / 12 a^4)), is good to 0.5 %.
BOOST_AUTO_TEST_CASE(torsion_constants_match_the_usual_approximation) {
  for (const double a : {1.0, 2.0, 5.0, 100.0})
    CHECK_RELATIVE(torsion_constant(1, a),
                   a * (1.0 / 3 - 0.21 / a * (1 - 1 / (12 * std::pow(a, 4)))), 5e-3);
}

BOOST_AUTO_TEST_SUITE_END()
