// Supports, beams and joints of the plate, against statics.
#include "solver/floors.hpp"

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
  floor.beams = {
      {.name = "beam", .section = {.EI = 1e7}, .line = {{3, 0}, {3, 4}}, .posts = {0, 4}}};
  floor.probes = {{"middle", {3, 2}}};
  floor.analysis.modes = 0;
  const solver::CaseResult result = as_plate(floor).cases[0];
  CHECK_RELATIVE(result.probes[0], 5 * 1500 * 256 / (384 * 1e7), 5e-3);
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

// A hinge over the middle support leaves two simple spans, so statics gives each reaction.
BOOST_AUTO_TEST_CASE(panels_share_the_spring_under_their_joint) {
  Floor floor = split_slab({{0, 1}, rigid});
  support_line(floor, {{2.5, 0}, {2.5, 1}});
  floor.supports.back().vertical_stiffness = 1e6;
  floor.probes = {{"wall", {2.5, 0.5}}};
  CHECK_RELATIVE(as_plate(floor).cases[0].probes[0], 2500 / 1e6, 1e-4);
}

BOOST_AUTO_TEST_CASE(a_column_under_a_hinge_does_not_clamp_it) {
  Floor floor = split_slab({{0, 1}, rigid});
  floor.supports.push_back({.name = "column", .at = Point{2.5, 0.5}, .bearing = 0.2});
  CHECK_RELATIVE(as_plate(floor).cases[0].reactions[2].value, 2500.0, 1e-4);
}

BOOST_AUTO_TEST_CASE(a_column_in_line_with_a_wall_does_not_clamp_the_edge) {
  Floor floor = slab(5, 2, 0.1);
  support_line(floor, {{0, 0}, {0, 2}});
  support_line(floor, {{5, 0}, {5, 1}});
  floor.supports.push_back({.name = "column", .at = Point{5, 1.2}, .bearing = 0.2});
  CHECK_RELATIVE(as_plate(floor).cases[0].reactions[0].value, 5000.0, 1e-4);
}

BOOST_AUTO_TEST_CASE(walls_that_meet_share_the_corner) {
  const Result plate = as_plate(on_all_edges(slab(4, 4, 0.1, 0.2)));
  for (const auto& reaction : plate.cases[0].reactions)
    CHECK_RELATIVE(reaction.value, 4000.0, 1e-6);
}

// The small force gives one side a mesh that the other does not match.
BOOST_AUTO_TEST_CASE(a_joint_on_a_beam_does_not_stiffen_it) {
  const auto deflection = [](double vertical_stiffness) {
    Floor floor = one_way(slab(5, 4, 0.1));
    floor.panels = {slab(2, 4, 0.1).panels[0], slab(3, 4, 0.1).panels[0]};
    for (Point& corner : floor.panels[1].outline) corner.x += 2;
    floor.joints = {{{0, 1}, vertical_stiffness}};
    floor.beams = {
        {.name = "beam", .section = {.EI = 1e7}, .line = {{2, 0}, {2, 4}}, .posts = {0, 4}}};
    floor.cases[0].forces.push_back(force_at({1, 1.37}, 1, 0.1));
    floor.probes = {{"middle", {2, 2}}};
    floor.analysis.modes = 0;
    return as_plate(floor).cases[0].probes[0];
  };
  CHECK_RELATIVE(deflection(rigid), deflection(0), 1e-6);
}

BOOST_AUTO_TEST_CASE(a_column_on_a_wall_draws_a_warning) {
  Floor floor = one_way(slab(5, 2, 0.1));
  floor.supports.push_back({.name = "column", .at = Point{4, 1}});
  BOOST_TEST(as_plate(floor).warnings.empty());
  floor.supports.back().at = Point{5, 1};
  BOOST_TEST(as_plate(floor).warnings.at(0).message.starts_with("wall and column are both rigid"));
}

// A propped cantilever has q L^2 / 8 at its clamp: here a couple of 31 kN over 0.1 m.
BOOST_AUTO_TEST_CASE(walls_close_together_are_named_as_a_clamp) {
  Floor floor = one_way(slab(5, 1, 0.1));
  support_line(floor, {{0.1, 0}, {0.1, 1}});
  for (const auto solve : {as_beam, as_plate})
    BOOST_TEST(
        solve(floor, {}).warnings.at(0).message.starts_with("wall holds the floor down with"));
}

// Sliding along the walls would otherwise be a mode far below the first in bending.
BOOST_AUTO_TEST_CASE(walls_a_little_out_of_parallel_are_held_as_parallel_and_that_is_said) {
  Floor floor = slab(5, 4, 0.15, 0.2);
  floor.panels[0].outline[2].x += 0.01;
  support_line(floor, {{0, 0}, {0, 4}});
  support_line(floor, {{5, 0}, {5.01, 4}});
  floor.analysis.modes = 1;
  const Result plate = as_plate(floor);
  BOOST_TEST(plate.modes[0].vertical_share > 0.99);
  BOOST_TEST(plate.warnings.at(0).code == "constraint.turned");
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
