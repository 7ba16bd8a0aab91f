// The layered beam against closed forms.
#include "solver/floors.hpp"

BOOST_AUTO_TEST_SUITE(layered_beam)

using namespace floorfem;
using namespace test;

BOOST_AUTO_TEST_CASE(slip_does_not_lock_from_no_connectors_to_rigid_ones) {
  for (const double k : {1e4, 1e6, 5e7, 1e9, 1e11, 1e14})
    CHECK_RELATIVE(as_beam(tee_beam(k)).cases[0].max_deflection, tee_theory(k).deflection(1000),
                   1e-5);
  const double simple = 5 * 1000 * 256 / 384.0;
  CHECK_RELATIVE(as_beam(tee_beam(0)).cases[0].max_deflection, simple / tee_theory(0).EI_0, 1e-7);
  CHECK_RELATIVE(as_beam(tee_beam(rigid)).cases[0].max_deflection, simple / tee_theory(0).EI_full(),
                 1e-7);
}

BOOST_AUTO_TEST_CASE(shear_does_not_lock) {
  for (const double slenderness : {5, 20, 100, 1000}) {
    const double t = 5 / slenderness;
    const Result beam = as_beam(one_way(slab(5, 1, t)));
    CHECK_RELATIVE(beam.cases[0].max_deflection, strip_deflection(5, t), 1e-6);
    CHECK_RELATIVE(beam.modes[0].frequency, navier_frequency(5, 1, t, 0, 1, 0), 1e-6);
  }
}

// Quartic deflections and cubic rotations give frequencies to h^6.
BOOST_AUTO_TEST_CASE(frequencies_converge_at_the_sixth_order) {
  Floor floor = one_way(slab(5, 1, 0.02));
  floor.analysis.modes = 3;
  const auto error = [&](double size) {
    floor.analysis.mesh_size = size;
    return as_beam(floor).modes[2].frequency / navier_frequency(5, 1, 0.02, 0, 3, 0) - 1;
  };
  BOOST_TEST(error(1.25) > 0);
  BOOST_TEST(std::log2(error(1.25) / error(0.625)) > 5);
}

BOOST_AUTO_TEST_CASE(forces_along_the_span_follow_the_closed_form) {
  const TwoLayers theory = tee_theory(5e7);
  const Result beam = as_beam(tee_beam(theory.k), {.stresses = true});
  const solver::AlongSpan along = beam.cases[0].along_span.value_or(solver::AlongSpan{});
  BOOST_REQUIRE(along.parts.size() == 2U);
  const solver::PartAlongSpan &top = along.parts[0], &web = along.parts[1];
  const double a = theory.alpha(), scale = 1000 * theory.EA * theory.lever / theory.EI_full();
  for (int i = 0; i < count(along.x); ++i) {
    const double x = along.x[i], c = std::cosh(2 * a);
    const double N = scale * (x * (4 - x) / 2 - (1 - std::cosh(a * (x - 2)) / c) / (a * a));
    const double flow = scale * (2 - x + std::sinh(a * (x - 2)) / (a * c));
    CHECK_ABSOLUTE(web.N[i], N, 1e-3 * 13362);
    CHECK_ABSOLUTE(top.N[i], -N, 1e-3 * 13362);
    CHECK_ABSOLUTE(std::abs(web.slip[i]), std::abs(flow) / theory.k, 1e-3 * 0.229e-3);
    CHECK_ABSOLUTE(top.M[i] + web.M[i] + web.N[i] * 0.1, 500 * x * (4 - x), 1e-3 * 2000);
    CHECK_ABSOLUTE(std::abs(top.V[i] + web.V[i]), 1000 * std::abs(2 - x), 5e-3 * 2000);
  }
}

BOOST_AUTO_TEST_CASE(shrinkage_follows_the_closed_form) {
  for (const double k : {1e6, 5e7, 1e10}) {
    Floor floor = tee_beam(k);
    floor.cases = {{.name = "shrinkage", .strains = {{.layer = 0, .along = -3e-4}}}};
    CHECK_RELATIVE(as_beam(floor).cases[0].max_deflection, tee_theory(k).shrinkage_deflection(3e-4),
                   1e-4);
  }
}

BOOST_AUTO_TEST_CASE(an_overhang_and_a_spring_support_follow_statics) {
  Floor floor = slab(6, 1, 0.2);
  floor.analysis.beam_theory = model::BeamTheory::euler;
  for (const double x : {0, 4}) support_line(floor, {{x, 0}, {x, 1}});
  floor.supports[1].vertical_stiffness = 1e6;
  floor.cases[0].forces = {force_at({6, 0.5}, 1000)};
  floor.probes = {{"tip", {6, 0.5}}};
  const solver::CaseResult result = as_beam(floor).cases[0];
  CHECK_RELATIVE(result.reactions[0].value, -500.0, 1e-7);
  CHECK_RELATIVE(result.reactions[1].value, 1500.0, 1e-7);
  // P a^2 (L + a) / 3EI, and the spring's movement carried out to the tip.
  CHECK_RELATIVE(result.probes[0], 1000 * 4 * 6 / (3 * slab_E * 0.008 / 12) + 1.5e-3 * 1.5, 1e-7);
}

BOOST_AUTO_TEST_CASE(a_simple_span_moves_half_its_mass) {
  Floor floor = tee_beam(5e7);
  floor.masses = {{.intensity = 100}};
  const Result beam = as_beam(floor);
  const double mass = 4 * (2400 * 0.015 + 500 * 0.0075 + 100 * 0.3);
  CHECK_RELATIVE(beam.mass, mass, 1e-13);
  CHECK_RELATIVE(beam.modes[0].modal_mass, mass / 2, 1e-5);
  CHECK_RELATIVE(beam.modes[0].effective_mass, 8 / square(pi) * mass, 1e-5);
  BOOST_TEST(beam.modes[1].description == "bending, 2 half-waves");
}

// The roots of cos x cosh x = 1.
BOOST_AUTO_TEST_CASE(a_free_beam_lists_no_rigid_motion) {
  Floor floor = slab(5, 1, 0.1);
  floor.analysis.beam_theory = model::BeamTheory::euler;
  const Result beam = as_beam(floor);
  const double scale = std::sqrt(slab_E * 0.01 / (12 * slab_density)) / (2 * pi * 25);
  CHECK_RELATIVE(beam.modes[0].frequency, square(4.730040745) * scale, 1e-6);
  CHECK_RELATIVE(beam.modes[1].frequency, square(7.853204624) * scale, 1e-6);
  BOOST_TEST(beam.cases.empty());
}

BOOST_AUTO_TEST_SUITE_END()
