// What must hold for any floor, tried on seeded random ones.
#include <random>

#include "solver/floors.hpp"

BOOST_AUTO_TEST_SUITE(random_floors)

using namespace floorfem;
using namespace test;

struct Dice {
  std::mt19937 random;
  double between(double low, double high) {
    return low + (high - low) * static_cast<double>(random()) / std::mt19937::max();
  }
  int pick(int choices) { return static_cast<int>(random() % choices); }
};

/// A slab on ribs or on a second layer, over one or two spans, on a fixed mesh.
Floor random_floor(Dice& dice, bool single_span = false) {
  const double span = dice.between(3, 9), width = dice.between(1, 3);
  Floor floor = one_way(slab(span, width, dice.between(0.04, 0.12), dice.between(0, 0.3)));
  const materials::Material timber{.isotropic = false,
                                   .E = dice.between(8e9, 14e9),
                                   .E90 = 3e8,
                                   .G = dice.between(4e8, 8e8),
                                   .G_rolling = 6e7,
                                   .density = 450};
  const model::Connection connection{.connector = {.k_ser = std::pow(10, dice.between(6, 8.5))},
                                     .spacing = dice.between(0.1, 0.6),
                                     .row_spacing = 0.4,
                                     .gap = 0.02 * dice.pick(2)};
  const int ribs = dice.pick(4);
  const double height = dice.between(0.12, 0.4);
  if (ribs == 0) floor.panels[0].layers.push_back({timber, height / 2, 0, connection});
  for (int r = 0; r < ribs; ++r) {
    const double y = width * (r + dice.between(0.3, 0.7)) / ribs;
    floor.panels[0].ribs.push_back(rib_of(timber, 0.09, height, {{0, y}, {span, y}}, connection));
  }
  if (!single_span) {
    floor.supports[0].type = static_cast<SupportType>(dice.pick(4));
    if (dice.pick(2) == 0) floor.supports[1].vertical_stiffness = dice.between(1e6, 1e8);
    const double x = span * dice.between(0.3, 0.7);
    if (dice.pick(2) == 0) support_line(floor, {{x, 0}, {x, width}});
  }
  floor.analysis = {.modes = 4, .mesh_size = span / 8};
  if (dice.pick(2) == 0) floor.analysis.connectors = model::ConnectorModel::smeared;
  return floor;
}

Floor with_connectors(Floor floor, double k) {
  for (model::Member& rib : floor.panels[0].ribs) rib.connection.connector.k_ser = k;
  for (model::Layer& layer : floor.panels[0].layers)
    if (layer.connection) layer.connection->connector.k_ser = k;
  return floor;
}

Point random_point(Dice& dice, const Floor& floor) {
  const Point corner = floor.panels[0].outline[2];
  return {corner.x * dice.between(0.05, 0.95), corner.y * dice.between(0.05, 0.95)};
}

BOOST_AUTO_TEST_CASE(reactions_balance_forces_and_moments) {
  Dice dice{std::mt19937(1)};
  for (int trial = 0; trial < 12; ++trial) {
    Floor floor = random_floor(dice, true);
    const Point at = random_point(dice, floor), corner = floor.panels[0].outline[2];
    floor.cases[0].forces.push_back(force_at(at, 5000, 0.05));
    const double spread = pressure * corner.x * corner.y;
    for (const Result& result : {as_beam(floor), as_plate(floor)}) {
      CHECK_RELATIVE(result.cases[0].reaction, spread + 5000, 1e-7);
      CHECK_RELATIVE(result.cases[0].reactions[1].value, spread / 2 + 5000 * at.x / corner.x, 1e-6);
    }
  }
}

BOOST_AUTO_TEST_CASE(deflections_are_reciprocal) {
  Dice dice{std::mt19937(2)};
  for (int trial = 0; trial < 12; ++trial) {
    Floor floor = random_floor(dice);
    const Point a = random_point(dice, floor), b = random_point(dice, floor);
    floor.cases = {{"a", {force_at(a, 1000)}}, {"b", {force_at(b, 1000)}}};
    floor.probes = {{"a", a}, {"b", b}};
    for (const Result& result : {as_beam(floor), as_plate(floor)})
      CHECK_ABSOLUTE(result.cases[0].probes[1], result.cases[1].probes[0],
                     1e-7 * result.cases[0].probes[0]);
  }
}

// Lengths times s, moduli times s^2 and connectors times s^3 leave every frequency as it was.
BOOST_AUTO_TEST_CASE(results_do_not_depend_on_the_size_of_the_units) {
  Dice dice{std::mt19937(3)};
  for (int trial = 0; trial < 8; ++trial) {
    const Floor floor = random_floor(dice, true);
    const double s = trial % 2 == 0 ? 12 : 0.3048;
    const auto scale_material = [&](materials::Material& m) {
      for (double* modulus : {&m.E, &m.E90, &m.G, &m.G_rolling}) *modulus *= s * s;
    };
    const auto scale_connection = [&](model::Connection& c) {
      for (double* size : {&c.spacing, &c.row_spacing, &c.gap}) *size *= s;
      c.connector.k_ser *= cube(s);
    };
    Floor scaled = floor;
    model::Panel& panel = scaled.panels[0];
    for (Point& corner : panel.outline) corner = s * corner;
    for (model::Layer& layer : panel.layers) {
      scale_material(layer.material);
      layer.thickness *= s;
      if (layer.connection) scale_connection(*layer.connection);
    }
    for (model::Member& rib : panel.ribs) {
      materials::SectionPiece& piece = rib.section.pieces[0];
      piece.width *= s;
      piece.height *= s;
      scale_material(piece.material);
      rib.line = {s * rib.line.from, s * rib.line.to};
      scale_connection(rib.connection);
    }
    scaled.supports.clear();
    scaled.analysis.mesh_size = panel.outline[2].x / 8;
    scaled = one_way(scaled);
    for (const auto solve : {as_beam, as_plate}) {
      const Result a = solve(floor, {}), b = solve(scaled, {});
      for (int m = 0; m < 4; ++m) CHECK_RELATIVE(b.modes[m].frequency, a.modes[m].frequency, 1e-6);
      CHECK_RELATIVE(b.cases[0].max_deflection, a.cases[0].max_deflection / s, 1e-6);
    }
  }
}

BOOST_AUTO_TEST_CASE(results_lie_between_no_and_full_interaction) {
  Dice dice{std::mt19937(4)};
  for (int trial = 0; trial < 8; ++trial) {
    const Floor floor = random_floor(dice, true);
    for (const auto solve : {as_beam, as_plate}) {
      const Result none = solve(with_connectors(floor, 0), {}), some = solve(floor, {}),
                   full = solve(with_connectors(floor, rigid), {});
      BOOST_TEST(full.cases[0].max_deflection < some.cases[0].max_deflection);
      BOOST_TEST(some.cases[0].max_deflection < none.cases[0].max_deflection);
      BOOST_TEST(some.modes[0].frequency < full.modes[0].frequency);
    }
  }
}

// Rayleigh's theorem, for every mode. The margin covers the grading of the beam's mesh.
BOOST_AUTO_TEST_CASE(frequencies_never_fall_as_stiffness_rises) {
  Dice dice{std::mt19937(5)};
  for (int trial = 0; trial < 12; ++trial) {
    const double k = std::pow(10, dice.between(5, 9));
    const Floor floor = with_connectors(random_floor(dice), k);
    Floor held = floor;
    held.supports[1].rotational_stiffness = dice.between(1e4, 1e7);
    for (const auto solve : {as_beam, as_plate}) {
      const Result before = solve(floor, {});
      for (const Floor& stiffer : {with_connectors(floor, 3 * k), held}) {
        const Result after = solve(stiffer, {});
        for (int m = 0; m < 4; ++m)
          BOOST_TEST(after.modes[m].frequency > (1 - 1e-5) * before.modes[m].frequency);
      }
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
