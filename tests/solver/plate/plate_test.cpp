// The plate against closed forms and series.
#include "solver/floors.hpp"

BOOST_AUTO_TEST_SUITE(ribbed_plate)

using namespace floorfem;
using namespace test;

/// A corner in the middle of one side, a hair off it, sends the same slab through Gmsh.
Floor unstructured(Floor floor) {
  model::Polygon& outline = floor.panels[0].outline;
  outline.insert(outline.begin() + 1, 0.63 * outline[0] + 0.37 * outline[1] - Point{0, 3e-3});
  return floor;
}

BOOST_AUTO_TEST_CASE(shear_does_not_lock) {
  for (const double slenderness : {5, 20, 100, 1000}) {
    const double t = 5 / slenderness;
    Floor floor = slab(5, 4, t, 0.2);
    floor.analysis = {.modes = 1, .mesh_size = 0.8};
    const double exact = navier_frequency(5, 4, t, 0.2, 1, 1);
    CHECK_RELATIVE(as_plate(on_all_edges(floor)).modes[0].frequency, exact, 1e-3);
    floor = unstructured(one_way(slab(5, 4, t)));
    floor.analysis = {.modes = 1, .mesh_size = 0.8};
    const Result plate = as_plate(floor);
    CHECK_RELATIVE(plate.modes[0].frequency, navier_frequency(5, 4, t, 0, 1, 0), 2e-3);
    CHECK_RELATIVE(plate.cases[0].max_deflection, strip_deflection(5, t), 2e-3);
  }
}

BOOST_AUTO_TEST_CASE(frequencies_converge_at_the_fourth_order) {
  for (const double t : {0.4, 0.004}) {
    Floor floor = on_all_edges(slab(4, 4, t, 0.3));
    const auto error = [&](double size) {
      floor.analysis = {.modes = 1, .mesh_size = size};
      return as_plate(floor).modes[0].frequency / navier_frequency(4, 4, t, 0.3, 1, 1) - 1;
    };
    CHECK_ABSOLUTE(std::log2(error(1) / error(0.5)), 4.0, 0.3);
  }
}

// The beam's closed form holds for the plate once shear strains are made small.
BOOST_AUTO_TEST_CASE(slip_does_not_lock_from_no_connectors_to_rigid_ones) {
  const auto deflection = [](double k) {
    Floor floor = tee_beam(k, 1e3);
    floor.probes = {{"middle", {2, 0.15}}};
    return as_plate(floor).cases[0].probes[0];
  };
  for (const double k : {1e4, 5e7, 1e9, 1e14})
    CHECK_RELATIVE(deflection(k), tee_theory(k).deflection(1000), 1e-3);
  const double simple = 5 * 1000 * 256 / 384.0;
  CHECK_RELATIVE(deflection(0), simple / tee_theory(0).EI_0, 1e-3);
  CHECK_RELATIVE(deflection(rigid), simple / tee_theory(0).EI_full(), 1e-3);
}

BOOST_AUTO_TEST_CASE(layers_that_slip_follow_the_beam_on_a_narrow_strip) {
  Floor floor = one_way(slab(6, 0.5, 0.02));
  floor.analysis = {.modes = 0, .connectors = model::ConnectorModel::smeared};
  floor.cases.push_back({.name = "shrinkage", .strains = {{.layer = 0, .along = -3e-4}}});
  floor.panels[0].layers.push_back({isotropic_material(10e9, 0, 400), 0.04});
  for (const double k : {1e5, 1e7, 1e9}) {
    floor.panels[0].layers[1].connection = {
        .connector = {.k_ser = k * 0.02}, .spacing = 0.1, .row_spacing = 0.2, .gap = 0.01};
    const TwoLayers theory{6, 1 / (1 / (slab_E * 0.02) + 1 / (10e9 * 0.04)),
                           (slab_E * cube(0.02) + 10e9 * cube(0.04)) / 12, 0.04, k};
    for (const Result& result : {as_plate(floor), as_beam(floor)}) {
      CHECK_RELATIVE(result.cases[0].max_deflection, theory.deflection(pressure), 2e-3);
      CHECK_RELATIVE(result.cases[1].max_deflection, theory.shrinkage_deflection(3e-4), 5e-3);
    }
  }
}

BOOST_AUTO_TEST_CASE(concrete_on_clt_tends_to_its_bounds) {
  const auto deflection = [](double k) {
    Floor floor =
        example_floor("concrete-on-clt", {"analysis.modes=0", "analysis.connectors=smeared"});
    auto& connection = floor.panels[0].layers[1].connection;
    if (connection) connection->connector.k_ser = k;
    return as_plate(floor).cases[1].probes[0];
  };
  const double none = deflection(0), full = deflection(rigid), between = deflection(15e6);
  CHECK_RELATIVE(deflection(1e2), none, 1e-3);
  // Slip aside, the two layers still shear on their own, where glued ones share one rotation.
  CHECK_RELATIVE(deflection(1e13), full, 0.03);
  BOOST_TEST(full < between);
  BOOST_TEST(between < none);
  // 5 q L^4 / 384 EI. Shear adds, and the concrete's Poisson effect takes away, a few per cent.
  const double EI_0 =
      33e9 * cube(0.08) / 12 + 11e9 * (3 * cube(0.04) / 12 + 2 * 0.04 * square(0.06));
  const double EI_full = EI_0 + square(0.12) / (1 / (33e9 * 0.08) + 1 / (11e9 * 0.12));
  CHECK_RELATIVE(none, 5 * 2000 * std::pow(7, 4) / (384 * EI_0), 0.04);
  CHECK_RELATIVE(full, 5 * 2000 * std::pow(7, 4) / (384 * EI_full), 0.07);
}

BOOST_AUTO_TEST_CASE(loads_and_probes_need_no_nodes) {
  Floor floor = one_way(slab(5, 1, 0.1));
  const double a = 1.777, x = 3.141, EI = slab_E * 1e-3 / 12, GA = 5.0 / 6 * slab_E / 2 * 0.1;
  floor.cases[0].forces = {
      {.shape = Patch::Shape::line, .intensity = 1000, .line = {{a, 0}, {a, 1}}}};
  floor.probes = {{"between", {x, 0.3333}}};
  const double exact = 1000 * a * (5 - x) / 5 * ((25 - a * a - square(5 - x)) / (6 * EI) + 1 / GA);
  for (const Result& result : {as_beam(floor), as_plate(floor)}) {
    CHECK_RELATIVE(result.cases[0].probes[0], exact, 5e-4);
    CHECK_RELATIVE(result.cases[0].reactions[1].value, 1000 * a / 5, 1e-7);
  }
}

// All modes together move the whole mass, and a free slab's elastic ones none of it.
BOOST_AUTO_TEST_CASE(the_total_mass_is_exact) {
  Floor floor = one_way(slab(2, 1, 0.1));
  floor.panels[0].ribs = {
      rib_of(isotropic_material(1e10, 0, 400), 0.1, 0.2, {{0, 0.4}, {2, 0.4}}, {{.k_ser = rigid}})};
  floor.masses = {{.intensity = 70, .box = model::Box{{0.3, 1.1}, {0.1, 0.6}}},
                  force_at({1.3, 0.77}, 55),
                  {.shape = Patch::Shape::line, .intensity = 20, .line = {{0.1, 0.1}, {0.9, 0.7}}}};
  for (model::Support& support : floor.supports) support.vertical_stiffness = 1e3;
  floor.analysis.modes = 12;
  const Result plate = as_plate(floor);
  double moved = 0;
  for (const solver::Mode& mode : plate.modes) moved += mode.effective_mass;
  const double mass = 500 + 16 + 70 * 0.4 + 55 + 20;
  CHECK_RELATIVE(plate.mass, mass, 1e-12);
  CHECK_RELATIVE(moved, mass, 1e-7);  // on springs this soft, the lowest modes are enough
}

BOOST_AUTO_TEST_CASE(a_turned_floor_gives_the_same_answers) {
  for (const std::string name : {"clt-floor", "lund-element"}) {
    const Floor floor = example_floor(name);
    const Result straight = as_plate(floor), skew = as_plate(turned(floor, pi / 6));
    for (int m = 0; m < 10; ++m)
      CHECK_RELATIVE(skew.modes[m].frequency, straight.modes[m].frequency, 5e-3);
    for (int c = 0; c < count(straight.cases); ++c)
      CHECK_RELATIVE(skew.cases[c].max_deflection, straight.cases[c].max_deflection, 5e-3);
  }
}

BOOST_AUTO_TEST_CASE(blocking_keeps_its_weight_where_the_mesh_moves_its_ends) {
  Floor floor = one_way(slab(4, 2, 0.02));
  const materials::Material timber = isotropic_material(1e10, 0, 400);
  for (const Segment line :
       {Segment{{0, 0.5}, {4, 0.5}}, {{0, 1.5}, {4, 1.5}}, {{2, 0.5004}, {2, 1.4996}}})
    floor.panels[0].ribs.push_back(rib_of(timber, 0.1, 0.3, line, {{.k_ser = rigid}}));
  floor.cases = {{.name = "self-weight", .self_weight = true}};
  CHECK_RELATIVE(as_plate(floor).cases[0].reaction, 9.81 * (400 + 12 * 8.9992), 1e-8);
}

BOOST_AUTO_TEST_CASE(a_small_patch_of_pressure_is_meshed_as_a_point_load) {
  Floor floor = example_floor("clt-floor", {"analysis.modes=0"});
  floor.cases = {{.name = "point", .forces = {force_at({2.3, 1.4}, 1000, 0.1)}}};
  const double point = as_plate(floor).cases[0].max_deflection;
  floor.cases[0].forces = {{.intensity = 1e5, .box = model::Box{{2.25, 2.35}, {1.35, 1.45}}}};
  CHECK_RELATIVE(as_plate(floor).cases[0].max_deflection, point, 1e-6);
}

// Local deflections are held to the 2 % that the 1 kN deflection is.
BOOST_AUTO_TEST_CASE(the_default_mesh_resolves_line_loads_and_a_force_beside_a_joint) {
  Floor floor = example_floor("clt-floor", {"analysis.modes=0"});
  floor.panels.push_back(floor.panels[0]);
  for (Point& corner : floor.panels[1].outline) corner.y -= 5;
  floor.supports.clear();
  for (const double x : {0, 5}) support_line(floor, {{x, -5}, {x, 5}});
  floor.joints = {{{0, 1}, rigid}};
  const auto line_load = [](Segment line) {
    return Patch{.shape = Patch::Shape::line, .intensity = 1000, .line = line};
  };
  for (const Patch& force : {force_at({0.6, -0.08}, 1000, 0.1), line_load({{0.4, 1}, {0.4, 4}}),
                             line_load({{0.5, 2}, {0.7, 2.1}})}) {
    floor.cases = {{.name = "local", .forces = {force}}};
    CHECK_RELATIVE(as_plate(floor).cases[0].max_deflection,
                   solver::solve_plate(floor, {}, 2).cases[0].max_deflection, 0.02);
  }
}

// The default mesh aims at 0.5 %.
BOOST_AUTO_TEST_CASE(the_default_mesh_resolves_a_heavy_partition) {
  Floor floor = example_floor("clt-floor");
  floor.cases.clear();
  floor.masses = {{.shape = Patch::Shape::line, .intensity = 400, .line = {{1.9, 0}, {1.9, 9}}}};
  const Result coarse = as_plate(floor), fine = solver::solve_plate(floor, {}, 1);
  for (int m = 0; m < 10; ++m)
    CHECK_RELATIVE(coarse.modes[m].frequency, fine.modes[m].frequency, 5e-3);
}

// Cylindrical bending has no twist, and by Rayleigh's quotient a frequency falls by no more than
// the root of the factor.
BOOST_AUTO_TEST_CASE(a_twist_factor_softens_torsion_alone) {
  const Result glued = as_plate(example_floor("clt-floor"));
  const Result loose = as_plate(example_floor("clt-floor", {"panel.twist_factor=0.5"}));
  CHECK_RELATIVE(loose.modes[0].frequency, glued.modes[0].frequency, 1e-3);
  BOOST_TEST(loose.modes[1].frequency < 0.99 * glued.modes[1].frequency);
  BOOST_TEST(loose.modes[1].frequency > std::sqrt(0.5) * glued.modes[1].frequency);
}

BOOST_AUTO_TEST_SUITE_END()
