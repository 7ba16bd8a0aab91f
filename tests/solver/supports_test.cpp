#include "floors.hpp"

BOOST_AUTO_TEST_SUITE(supports_and_joints)

using namespace floorfem;
using namespace test;

constexpr double strip_EI = slab_E * 1e-3 / 12;  // per width, 100 mm thick

/// 5 m of slab in two panels that meet at x = 2.5 m.
Floor split_slab(const model::Joint& joint) {
  Floor floor = one_way(slab(5, 1, 0.1));
  floor.panels = {slab(2.5, 1, 0.1).panels[0], slab(2.5, 1, 0.1).panels[0]};
  floor.panels[1].name = "b";
  for (Point& corner : floor.panels[1].outline) corner.x += 2.5;
  floor.joints = {joint};
  return floor;
}

BOOST_AUTO_TEST_CASE(clamps_and_rotational_springs_take_their_share_of_the_moment) {
  const double simple = strip_deflection(5, 0.1), relief = pressure * 625 / (96 * strip_EI);
  Floor sprung = one_way(slab(5, 1, 0.1));
  for (model::Support& support : sprung.supports) support.rotational_stiffness = 2 * strip_EI / 5;
  for (const auto solve : {as_beam, as_plate}) {
    CHECK_RELATIVE(
        solve(one_way(slab(5, 1, 0.1), SupportType::clamped), {}).cases[0].max_deflection,
        simple - relief, 2e-3);
    CHECK_RELATIVE(solve(sprung, {}).cases[0].max_deflection, simple - relief / 2, 1e-3);
  }
}

BOOST_AUTO_TEST_CASE(a_wall_on_springs_sinks_by_its_reaction) {
  Floor floor = one_way(slab(5, 1, 0.1));
  for (model::Support& support : floor.supports) support.vertical_stiffness = 1e6;
  CHECK_RELATIVE(as_plate(floor).cases[0].max_deflection, strip_deflection(5, 0.1) + 2.5e-3, 1e-4);
}

// A square plate held at three corners is in pure twist: P a^2 / (2 (1 - nu) D) at the fourth.
BOOST_AUTO_TEST_CASE(three_columns_leave_pure_twist) {
  Floor floor = slab(4, 4, 0.004, 0.3);
  for (const Point at : {Point{0, 0}, {4, 0}, {0, 4}})
    floor.supports.push_back({.name = "column", .at = at, .bearing = 0});
  floor.cases[0].forces = {force_at({4, 4}, 1)};
  const solver::CaseResult result = as_plate(floor).cases[0];
  CHECK_RELATIVE(result.max_deflection, 16 / (2 * 0.7 * slab_E * cube(0.004) / (12 * 0.91)), 5e-3);
  CHECK_RELATIVE(result.reactions[0].value, -1.0, 1e-5);
}

// A slab without stiffness along the beam hands it an even load.
BOOST_AUTO_TEST_CASE(a_supporting_beam_bends_under_its_half_of_the_floor) {
  Floor floor = slab(3, 4, 0.1);
  floor.panels[0].layers[0].material = {
      .isotropic = false, .E = 1e10, .E90 = 1e5, .G = 1e5, .G_rolling = 1e5, .density = 400};
  support_line(floor, {{0, 0}, {0, 4}});
  floor.beams = {{.name = "beam", .line = {{3, 0}, {3, 4}}, .EI = 1e7, .posts = {0, 4}}};
  floor.probes = {{"middle", {3, 2}}};
  floor.analysis.modes = 0;
  const solver::CaseResult result = as_plate(floor).cases[0];
  CHECK_RELATIVE(result.probes[0].value, 5 * 1500 * 256 / (384 * 1e7), 5e-3);
  CHECK_RELATIVE(result.reactions[1].value, 6000.0, 1e-6);
}

BOOST_AUTO_TEST_CASE(a_rigid_joint_makes_one_slab_and_a_spring_adds_its_kink) {
  const Result whole = as_plate(one_way(slab(5, 1, 0.1)));
  const Result joined = as_plate(split_slab({{0, 1}, rigid, rigid, rigid, rigid}));
  for (int m = 0; m < 8; ++m)
    CHECK_RELATIVE(joined.modes[m].frequency, whole.modes[m].frequency, 5e-3);
  // The midspan moment opens the joint by M / k, which lowers it by a quarter of the span.
  CHECK_RELATIVE(as_plate(split_slab({{0, 1}, 1e8, 1e6})).cases[0].max_deflection,
                 strip_deflection(5, 0.1) + pressure * 25 / 8 / 1e6 * 5 / 4, 1e-4);
}

BOOST_AUTO_TEST_CASE(mechanisms_are_refused_in_the_users_terms) {
  Floor floor = slab(5, 2, 0.1);
  support_line(floor, {{0, 2}, {5, 2}});
  CHECK_REFUSED(as_plate(floor), "panel a can rotate about y = 2 m");
  floor.supports.clear();
  support_line(floor, {{1, 0}, {1, 2}});
  CHECK_REFUSED(as_beam(floor), "can rotate about x = 1 m");
  CHECK_REFUSED(as_plate(split_slab({{0, 1}, rigid})), "can rotate about x = ");
  floor = split_slab({{0, 1}});
  floor.supports.pop_back();
  floor.supports[0].type = SupportType::clamped;
  CHECK_REFUSED(as_plate(floor), "panel b ");
}

BOOST_AUTO_TEST_SUITE_END()
