// The give of ribs and bearings, against closed forms.
#include "base/numbers.hpp"
#include "check.hpp"
#include "materials/connector.hpp"
#include "materials/rib_bed.hpp"
#include "materials/seat.hpp"

BOOST_AUTO_TEST_SUITE(cross_grain)

using namespace floorfem;
using namespace floorfem::materials;

Material glulam() {
  return {.isotropic = false, .E = 13e9, .E90 = 3e8, .G = 650e6, .G_rolling = 65e6, .density = 430};
}

// The stress falls in a straight line through the depth, which gives h / 3E from face to mean.
BOOST_AUTO_TEST_CASE(an_even_pressure_squeezes_a_third_of_the_depth) {
  const double exact = 0.36 / (3 * 3e8);
  CHECK_RELATIVE(give_on_wall({{glulam(), 0.36}}, {}).up, exact, 1e-6);
  CHECK_RELATIVE(give_on_patch({{glulam(), 0.36}}, {}), exact, 1e-4);
  const RibBed bed = rib_bed(solid_section(glulam(), 0.1, 0.36), 0);
  CHECK_RELATIVE(bed.stiffness(misfit_w, misfit_w), 0.1 / exact, 1e-9);
  CHECK_RELATIVE(bed.underside_lift, -0.5, 1e-9);
}

// Roark's torsion constant is good to 0.5 %.
BOOST_AUTO_TEST_CASE(an_unconnected_rib_has_st_venant_torsion_and_glue_only_stiffens_it) {
  for (const auto& [b, h] : {std::pair{0.045, 0.22}, {0.2, 0.2}, {0.24, 0.08}}) {
    const CrossSection section = solid_section(glulam(), b, h);
    const RibBed free = rib_bed(section, 0);
    CHECK_RELATIVE(free.stiffness(misfits, misfits), 5.0 / 6 * 650e6 * b * h, 1e-9);
    CHECK_RELATIVE(free.stiffness(misfits + 1, misfits + 1), 650e6 * torsion_constant(b, h), 0.01);
    BOOST_TEST(rib_bed(section, rigid).stiffness(misfits + 1, misfits + 1) >
               free.stiffness(misfits + 1, misfits + 1));
  }
}

BOOST_AUTO_TEST_CASE(a_bearing_gives_more_at_an_end_and_the_same_when_mirrored) {
  const std::vector<Slice> rib{{glulam(), 0.36}};
  const Give left = give_on_wall(rib, {0.1, 0, 8}), right = give_on_wall(rib, {0.1, 8, 0});
  const Give inside = give_on_wall(rib, {0.1, 4, 4});
  CHECK_RELATIVE(left.up, right.up, 1e-6);
  CHECK_RELATIVE(left.coupled, -right.coupled, 1e-6);
  BOOST_TEST(std::abs(inside.coupled) < 1e-6 * inside.up);
  BOOST_TEST((inside.up < left.up && square(left.coupled) < left.up * left.along));
  // Two methods, of which the series leaves out the movement along the grain.
  CHECK_RELATIVE(give_on_patch(rib, {0.1, 4, 4}), inside.up, 0.1);
}

BOOST_AUTO_TEST_SUITE_END()
