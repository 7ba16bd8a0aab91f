// Snapping makes exact what was meant, and leaves alone what is exact or meant otherwise.
#include "model/geometry/snap.hpp"

#include <random>

#include "model/model_text.hpp"
#include "model/plan.hpp"

BOOST_AUTO_TEST_SUITE(snapping)

using namespace floorfem::model;

Snapping snap_all(const Sketch& sketch) {
  return snap(sketch, [](const Snapping&) { return true; });
}

Floor floor_from(const std::string& toml) { return read_floor(Document::parse(toml)).floor; }

const std::string concrete = "layers = [{ material = 'C30/37', thickness = '200 mm' }]\n";

BOOST_AUTO_TEST_CASE(an_exact_plan_does_not_move) {
  const Polygon outline{{0, 0}, {6, 0}, {7, 3}, {0, 3}};
  BOOST_TEST(snap_all({sides(outline), {{{0, 1.5}, {6.5, 1.5}}}, {{6.2, 0.6}}, {}}).moved.empty());
}

BOOST_AUTO_TEST_CASE(a_rounded_rectangle_with_ribs_and_a_diagonal_becomes_exact_at_any_angle) {
  std::mt19937 random(11);
  for (int trial = 0; trial < 200; ++trial) {
    const double angle = std::uniform_real_distribution(0.0, 6.3)(random);
    const auto typed = [&](Point p) {
      p = Point{9000, -700} + std::cos(angle) * p + std::sin(angle) * left_of(p);
      return Point{std::round(1e3 * p.x) / 1e3, std::round(1e3 * p.y) / 1e3};
    };
    Sketch sketch{.edges = sides({typed({0, 0}), typed({6, 0}), typed({6, 4}), typed({0, 4})})};
    sketch.lines = {{typed({0, 2}), typed({6, 2})},
                    {typed({3, 0}), typed({3, 4})},
                    {typed({0, 0}), typed({6, 4})},
                    {typed({0, 1}), typed({2.2, 1})},
                    {typed({0, 3}), typed({2.2, 3})}};
    const Snapping snapping = snap_all(sketch);
    BOOST_TEST(snapping.largest_move < typed_within);
    const auto edge = [&](int i) { return snapped(snapping, sketch.edges[i]); };
    const auto line = [&](int i) { return snapped(snapping, sketch.lines[i]); };
    CHECK_ABSOLUTE(dot(direction(edge(0)), direction(edge(1))), 0, 1e-9);
    CHECK_ABSOLUTE(cross(direction(edge(0)), direction(line(0))), 0, 1e-9);
    CHECK_ABSOLUTE(distance(edge(1), line(0).to), 0, 1e-9);
    CHECK_ABSOLUTE(length(line(3)), length(line(4)), 1e-9);
    const Point centre = point_at(line(0), station(line(0), line(1).from));
    CHECK_ABSOLUTE(distance(line(2), centre), 0, 1e-9);
  }
}

BOOST_AUTO_TEST_CASE(a_wall_comes_to_an_edge_and_not_the_edge_to_the_wall) {
  const std::string panel = "[[panel]]\nx = ['0 m', '5 m']\ny = ['0 m', '4 m']\n" + concrete;
  const Floor floor = floor_from(panel + "[[support]]\nx = '5.001 m'\n[[support]]\nx = '3 mm'");
  BOOST_TEST(bounds(floor).x.to == 5.0);
  BOOST_TEST(floor.supports[0].line.value_or(Segment{}).from.x == 5.0);
  BOOST_TEST(floor.supports[1].line.value_or(Segment{}).from.x == 0.003);
  CHECK_RELATIVE(floor.snapped_by, 1e-3, 1e-9);
}

BOOST_AUTO_TEST_CASE(a_panel_that_ends_along_a_skew_edge_shares_it) {
  const Floor floor = floor_from(
      "[[panel]]\noutline = [['0 m', '0 m'], ['6 m', '0 m'], ['6 m', '4 m'], ['0 m', '2 m']]\n" +
      concrete + "[[panel]]\noutline = [['1 m', '2.333 m'], ['5 m', '3.667 m'], ['1 m', '6 m']]\n" +
      concrete);
  CHECK_ABSOLUTE(length(common_edges(floor.panels[0], floor.panels[1]).at(0)),
                 std::hypot(4, 4.0 / 3), typed_within);
}

BOOST_AUTO_TEST_CASE(a_post_a_millimetre_from_a_wall_stands_on_it) {
  const Floor floor = floor_from("[[panel]]\nx = ['0 m', '8 m']\ny = ['0 m', '4 m']\n" + concrete +
                                 "[[support]]\ny = '0 m'\n[[beam]]\nx = '4 m'\ny = ['-0.9 mm', '4 "
                                 "m']\nEI = '10 MNm2'\nmass = '40 kg/m'");
  BOOST_TEST(point_at(floor.beams[0].line, floor.beams[0].posts[0]).y == 0.0);
}

BOOST_AUTO_TEST_CASE(a_narrow_strip_beside_an_opening_is_kept) {
  const Floor floor = floor_from("[[panel]]\nx = ['0 m', '5 m']\ny = ['0 m', '4 m']\n" + concrete +
                                 "openings = [{ x = ['1 m', '2 m'], y = ['1 mm', '1 m'] }]");
  BOOST_TEST(floor.panels[0].openings.at(0)[0].y == 1e-3);
}

BOOST_AUTO_TEST_SUITE_END()
