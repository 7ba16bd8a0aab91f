// Layered and ribbed plates: what must hold whatever the sizes.
#include <random>
#include <utility>

#include "model/crossings.hpp"
#include "solver/floors.hpp"

BOOST_AUTO_TEST_SUITE(layers_and_ribs)

using namespace floorfem;
using namespace test;

Floor solid_floor(const std::string& name, const std::vector<std::string>& settings = {}) {
  auto document = model::Document::load(source_file("validation/models/solids/" + name + ".toml"));
  for (const std::string& setting : settings) document.assign(setting);
  Floor floor = read_floor(document).floor;
  floor.analysis.modes = 0;
  return floor;
}

/// Under the load case "q", at the first probe.
double under_pressure(const Result& result) { return result.cases[1].probes[0]; }

BOOST_AUTO_TEST_CASE(stiffer_connectors_never_soften_a_floor_and_rigid_is_their_limit) {
  std::mt19937 random(5);
  std::uniform_real_distribution<double> share(0.6, 1.6);
  for (const char* name : {"a-four-usual", "k-ribbed", "g-beam-screwed"}) {
    Floor floor = solid_floor(name, {"analysis.mesh_size=1.2 m"});
    floor.cases.resize(2);
    for (model::Layer& layer : floor.panels[0].layers) layer.thickness *= share(random);
    double before = rigid, last_step = 0;
    for (const double k : {1e5, 1e7, 1e9, 1e13, rigid}) {
      for (model::Layer& layer : floor.panels[0].layers)
        if (layer.connection) layer.connection->connector.k_ser = k;
      for (auto* members : {&floor.panels[0].ribs, &floor.beams})
        for (model::Member& member : *members) member.connection.connector.k_ser = k;
      const double deflection = under_pressure(as_plate(floor));
      BOOST_TEST(deflection < before * (1 + 1e-7), name << " at " << k);
      last_step = 1 - deflection / before;
      before = deflection;
    }
    BOOST_TEST(last_step < 1e-4, name);
  }
}

// Both are solved on congruent grids.
BOOST_AUTO_TEST_CASE(warping_ribs_blocks_and_bearings_turn_with_the_floor) {
  for (const char* name :
       {"b-twospan-160-bearing", "d-screwed-blocked-nailed", "j-pinned-bearing"}) {
    Floor floor = solid_floor(name, {"analysis.mesh_size=1 m"});
    floor.cases.resize(2);
    CHECK_RELATIVE(under_pressure(as_plate(turned(floor, 0.6))), under_pressure(as_plate(floor)),
                   1e-4);
  }
}

// The column carries half of its square at any angle. Only the shape of that half changes.
BOOST_AUTO_TEST_CASE(so_does_the_give_on_a_column_at_an_edge) {
  Floor floor = solid_floor("b-single-160");
  floor.cases.resize(2);
  const auto on_column = [&](double angle) {
    Floor moved = turned(floor, angle);
    const Point at = 2.5 * Point{std::cos(angle), std::sin(angle)};
    moved.supports.push_back({.name = "column", .at = at});
    moved.probes = {{"over it", at}};
    return under_pressure(as_plate(moved));
  };
  CHECK_RELATIVE(on_column(0.6), on_column(0), 0.1);
}

// The solids give 3.4715 and 1.7242 mm. The beam lacks the ribs' give under the slab.
// The 5 % is a regression bound.
BOOST_AUTO_TEST_CASE(the_beam_rests_on_bearings_too_and_arches_when_pinned) {
  CHECK_RELATIVE(under_pressure(as_beam(solid_floor("j-simple-bearing"))), 3.4715e-3, 0.03);
  CHECK_RELATIVE(under_pressure(as_beam(solid_floor("j-pinned-bearing"))), 1.7242e-3, 0.05);
  CHECK_RELATIVE(under_pressure(as_beam(solid_floor("b-twospan-160-bearing"))), 1.6023e-3, 0.03);
}

// The solids give 23.3 kPa for the deep ribs. The upper limit is a regression bound.
BOOST_AUTO_TEST_CASE(the_beams_rolling_shear_over_a_rib_has_the_width_that_carries_it) {
  const Result beam = as_beam(solid_floor("f-deep"), {.stresses = true});
  BOOST_REQUIRE(beam.cases[1].along_span);
  const double peak = std::ranges::max(
      beam.cases[1].along_span.value_or(solver::AlongSpan{}).parts[1].shear_stress);
  BOOST_TEST((peak > 0.95 * 23317 && peak < 1.3 * 23317), peak);
}

// A bearing that is half under the floor carries it at a quarter of its width.
BOOST_AUTO_TEST_CASE(a_floor_rocks_on_the_part_of_a_bearing_that_is_under_it) {
  Floor floor = one_way(slab(5.1, 1, 0.1));
  for (model::Support& support : floor.supports) support.wall = 0.2;
  for (const auto solve : {as_beam, as_plate})
    CHECK_RELATIVE(solve(floor, {}).cases[0].max_deflection, strip_deflection(5, 0.1), 3e-3);
}

BOOST_AUTO_TEST_CASE(blocks_spread_a_force_less_the_more_they_are_cut) {
  const auto under_force = [](const std::vector<std::string>& settings) {
    Floor floor = solid_floor("d-screwed-blocked", settings);
    floor.analysis.mesh_size = 1;
    return as_plate(floor).cases[2].probes[1];
  };
  const double through = under_force({"panel.ribs.2.crossing=through"}), tight = under_force({});
  const double nailed = under_force({"panel.ribs.2.end_stiffness=2 kN/mm"});
  BOOST_TEST((1.02 * through < tight && 1.1 * tight < nailed));
  CHECK_RELATIVE(under_force({"panel.ribs.2.end_stiffness=1e6 kN/mm"}), tight, 1e-4);
}

BOOST_AUTO_TEST_CASE(the_order_of_the_tables_does_not_decide_which_rib_is_cut) {
  Floor floor = solid_floor("d-glued-blocked");
  std::ranges::reverse(floor.panels[0].ribs);
  const std::vector<model::Crossing> crossings = crossings_of(floor.panels[0]);
  BOOST_TEST(count(crossings) == 7);
  BOOST_TEST(std::ranges::count(crossings, 0, &model::Crossing::rib) == 7);
  BOOST_TEST(std::ranges::count(crossings, model::Crossing::Kind::ends, &model::Crossing::kind) ==
             2);
  floor.panels[0].ribs[3].crossing = model::AtCrossing::cut;
  BOOST_TEST(std::get<std::string>(as_strip(floor)) == "ribs along the span are cut by others");
}

BOOST_AUTO_TEST_CASE(a_composite_beam_is_two_layers_with_slip) {
  Floor floor = tee_beam(5e7, 1e3);
  floor.beams = std::exchange(floor.panels[0].ribs, {});
  floor.beams[0].name = "beam";
  floor.beams[0].posts = {0, 4};
  CHECK_RELATIVE(as_plate(floor).cases[0].max_deflection, tee_theory(5e7).deflection(1000), 5e-3);
}

// Morley's plate: the thin-plate values come from two Poisson problems. Shear adds 0.5 %.
BOOST_AUTO_TEST_CASE(obtuse_corners_between_walls_are_resolved) {
  Floor floor = slab(1, 1, 0.2);
  floor.panels[0].outline = {{0, 0}, {10, 0}, {18.66, 5}, {8.66, 5}};
  floor.panels[0].layers[0].material = isotropic_material(33e9, 0.2, 2500);
  floor.cases[0].forces[0].intensity = 2000;
  const Result plate = as_plate(on_all_edges(floor));
  CHECK_RELATIVE(plate.cases[0].max_deflection, 0.358e-3, 0.01);
  CHECK_RELATIVE(plate.modes[0].frequency, 21.18, 0.005);
}

BOOST_AUTO_TEST_SUITE_END()
