// Extreme stresses against beam theory, and states that are added point by point.
#include "analysis/extremes.hpp"

#include "check.hpp"
#include "solver/floors.hpp"

BOOST_AUTO_TEST_SUITE(extreme_stresses)

using namespace floorfem;
using namespace test;

std::vector<design::PartEffects> extremes_in(const Result& result) {
  // The floor only says which way to try first, among the directions of an isotropic stress.
  return analysis::part_extremes(slab(1, 1, 0.1), result.mesh,
                                 analysis::loading_of(result.cases[0]));
}

BOOST_AUTO_TEST_CASE(stresses_follow_beam_theory) {
  const design::PartEffects stress =
      extremes_in(as_plate(one_way(slab(5, 1, 0.2)), {.stresses = true}))[0];
  CHECK_RELATIVE(stress.tension.value, pressure * 25 / 8 / (0.04 / 6), 0.01);
  CHECK_RELATIVE(stress.compression.value, pressure * 25 / 8 / (0.04 / 6), 0.01);
  CHECK_RELATIVE(stress.shear.value, 1.5 * pressure * 2.5 / 0.2, 0.01);

  const Floor tee = tee_beam(5e7, 1e3);
  const auto beam = extremes_in(as_beam(tee, {.stresses = true}));
  const auto plate = extremes_in(as_plate(tee, {.stresses = true}));
  for (const auto& rib : {beam[1], plate[1]}) {
    CHECK_RELATIVE(rib.axial_tension.value, 13362.3 / 0.0075,
                   0.01);  // TwoLayers' force and end slip
    CHECK_RELATIVE(rib.slip.value, 0.22888e-3, 0.01);
    CHECK_RELATIVE(rib.connector_force.value, 0.22888e-3 * 5e6, 0.01);
  }
  CHECK_RELATIVE(plate[1].tension.value, beam[1].tension.value, 0.01);
  CHECK_RELATIVE(plate[1].shear.value, beam[1].shear.value, 0.03);
}

BOOST_AUTO_TEST_CASE(a_middle_wall_keeps_its_full_moment_and_shear) {
  Floor floor = one_way(slab(10, 2, 0.1));
  support_line(floor, {{5, 0}, {5, 2}});
  const design::PartEffects stress = extremes_in(as_plate(floor, {.stresses = true}))[0];
  CHECK_RELATIVE(stress.tension.value, pressure * 25 / 8 / (0.01 / 6), 0.02);
  CHECK_RELATIVE(stress.shear.value, 1.5 * pressure * 5 * 5 / 8 / 0.1, 0.01);
}

BOOST_AUTO_TEST_CASE(and_does_so_at_any_angle) {
  Floor floor = one_way(slab(10, 3, 0.25));
  support_line(floor, {{5, 0}, {5, 3}});
  for (const double angle : {0.3, pi / 4}) {
    const auto stress = extremes_in(as_plate(turned(floor, angle), {.stresses = true}))[0];
    CHECK_RELATIVE(stress.tension.value, pressure * 25 / 8 / (0.0625 / 6), 0.01);
  }
}

BOOST_AUTO_TEST_CASE(the_mean_at_an_obtuse_corner_converges) {
  Floor floor = slab(1, 1, 0.2, 0.2);
  floor.panels[0].outline = {{0, 0}, {6, 0}, {10, 3}, {4, 3}};
  floor.analysis.modes = 0;
  const auto stress = [&](int refinement) {
    return extremes_in(solver::solve_plate(on_all_edges(floor), {.stresses = true}, refinement))[0]
        .tension.value;
  };
  CHECK_RELATIVE(stress(0), stress(1), 0.1);
}

// Stresses there grow as r^-1/2, so the values at the nodes would rise by 41 % with each halving.
BOOST_AUTO_TEST_CASE(stresses_at_the_end_of_a_wall_converge) {
  Floor floor = one_way(slab(8, 4, 0.2));
  support_line(floor, {{4, 0}, {4, 2}}, SupportType::vertical);
  floor.analysis.modes = 0;
  const auto stresses = [&](int refinement) {
    return extremes_in(solver::solve_plate(floor, {.stresses = true}, refinement))[0];
  };
  const design::PartEffects coarse = stresses(0), fine = stresses(1);
  CHECK_RELATIVE(coarse.tension.value, fine.tension.value, 0.1);
  CHECK_RELATIVE(coarse.shear.value, fine.shear.value, 0.1);
}

BOOST_AUTO_TEST_CASE(so_do_those_in_cross_layers_where_the_wall_holds_the_twist) {
  Floor floor = example_floor("clt-floor", {"analysis.modes=0"});
  floor.cases.resize(1);
  support_line(floor, {{2.5, 0}, {2.5, 3}});
  const auto stress = [&](int refinement) {
    return extremes_in(solver::solve_plate(floor, {.stresses = true}, refinement))[1].tension.value;
  };
  CHECK_RELATIVE(stress(0), stress(2), 0.1);
}

// Two equal spans have q L^2 / 8 over the wall, and 9 q L^2 / 128 at 3 L / 8 from an end.
BOOST_AUTO_TEST_CASE(sagging_and_hogging_stand_apart_each_with_its_place) {
  Floor floor = one_way(slab(10, 2, 0.1));
  support_line(floor, {{5, 0}, {5, 2}});
  const design::PartEffects stress = extremes_in(as_plate(floor, {.stresses = true}))[0];
  CHECK_RELATIVE(stress.hogging.value, pressure * 25 / 8 / (0.01 / 6), 0.02);
  CHECK_RELATIVE(stress.sagging.value, pressure * 25 * 9 / 128 / (0.01 / 6), 0.02);
  CHECK_ABSOLUTE(stress.hogging.at.x, 5.0, 0.01);
  CHECK_ABSOLUTE(std::abs(stress.sagging.at.x - 5), 3.125, 0.32);  // half a cell
}

// A simple span is statically determinate, so the moments of two floors of any stiffness add up:
// forces at the third points give P L / 3 together, though each alone peaks at 2 P L / 9.
BOOST_AUTO_TEST_CASE(states_of_different_stiffness_add_up_point_by_point) {
  Floor stiff = one_way(slab(6, 0.5, 0.1));
  stiff.analysis.modes = 0;
  stiff.cases.clear();
  for (const double x : {2, 4})
    stiff.cases.push_back(
        {.forces = {{.shape = Patch::Shape::line, .intensity = 2000, .line = {{x, 0}, {x, 0.5}}}}});
  Floor soft = stiff;
  soft.panels[0].layers[0].material = isotropic_material(slab_E / 3, 0, slab_density);
  for (const auto solve : {as_beam, as_plate}) {
    const Result first = solve(stiff, {.stresses = true}), second = solve(soft, {.stresses = true});
    const auto both =
        analysis::part_extremes(stiff, first.mesh, {{{first.cases.data()}, {&second.cases[1]}}});
    CHECK_RELATIVE(both[0].tension.value, 1000 * 6.0 / 3 / (0.5 * 0.01 / 6), 5e-3);
  }
}

BOOST_AUTO_TEST_SUITE_END()
