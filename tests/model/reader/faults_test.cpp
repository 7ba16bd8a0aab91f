// Bad and doubtful model files.
#include <algorithm>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "model/geometry/polygons.hpp"
#include "model/model_text.hpp"
#include "model/plan.hpp"

BOOST_AUTO_TEST_SUITE(model_faults)

using namespace floorfem;
using namespace floorfem::model;

FloorInput lund_with(const std::string& setting) {
  return read_floor(test::example_with("lund-element", {setting}));
}

std::string faults_of(const Document& document) {
  try {
    read_floor(document);
  } catch (const InputError& error) {
    return error.what();
  }
  return "";
}

BOOST_AUTO_TEST_CASE(all_faults_come_together_in_order_and_once_each) {
  const std::string expected =
      R"x(slab.toml:7: panel.a.ribs.1.material: "C25" is neither a class nor under [materials]; did you mean "C25/30"?
slab.toml:8: panel.a.ribs.1.widht: unknown key; did you mean width?
slab.toml:9: panel.a.ribs.1.height: 300 has no unit; a length is written in quotes with one, such as "300 mm"
slab.toml:10: panel.a.ribs.1.y: the rib from (0 m, 5 m) to (6 m, 5 m) is off the panel, which lies within x = 0 to 6 m, y = 0 to 4 m; move it
slab.toml:14: support.1.type: "hinged" is not known; write "vertical", "simple", "pinned" or "clamped"
slab.toml:17: probe.p.at: (7 m, 1 m) is on no panel; move it onto the floor, which lies within x = 0 to 6 m, y = 0 to 4 m
slab.toml:19: probe.p.name: "p" is already the name of the probe on line 15; choose another
slab.toml:21: probe.p.title: unknown key; it belongs at the top level of the file)x";
  BOOST_TEST(faults_of(test::slab_and(R"([[panel.ribs]]
material = "C25"
widht = "90 mm"
height = 300
y = ["1 m", "5 m"]
connector = "rigid"
[[support]]
x = "0 m"
type = "hinged"
[[probe]]
name = "p"
at = ["7 m", "1 m"]
[[probe]]
name = "p"
at = ["1 m", "1 m"]
title = "x")")) == expected);
}

BOOST_AUTO_TEST_CASE(one_bad_value_is_one_fault_with_its_cause) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"format=2", "format = 1 only"},
      {"panel.layers.thickness=0 mm", "greater than zero"},
      {"panel.ribs.width=-115 mm", "greater than zero"},
      {"panel.ribs.height=1e-9 mm", "below the limit"},
      {"panel.layers.thickness=NaN mm", "is not a length"},
      {"materials.slab={ class = \"C30/37\", nu = nan }", "is not a plain number"},
      {"materials.slab.E=1e300 Pa", "too large"},
      {"materials.slab.density=25 kN/m3", "2548 kg/m3"},
      {"materials.slab.class=C25", "\"C25/30\""},
      {"panel.ribs.material=gluelam", "did you mean \"glulam\""},
      {"panel.ribs.connector=scew", "did you mean \"screw\""},
      {"panel.x=[8 m, 0 m]", "second value must be the greater"},
      {"panel.x=8 m", "[from, to]"},
      {"panel.x.2=20 km", "limit of 10000 m"},
      {"panel.layers=[]", "at least one layer"},
      {"panel.layers.connector=screw", "on the layer below"},
      {"panel.ribs.y.2=0.35 m", "at least 115 mm apart"},
      {"panel.ribs.y.2=0.3 m", "overlaps"},
      {"panel.ribs.y={ from = \"0 m\", every = \"0.1 mm\" }", "the limit is 2000"},
      {"panel.ribs.spacing=1 µm", "below the limit"},
      {"panel.ribs.spacing=0.02 mm", "the limit is 1000000"},
      {R"(panel.ribs.zones=[{ x = ["9 m", "10 m"], spacing = "1 m" }])", "misses"},
      {R"(panel.openings=[{ x = ["7 m", "8 m"], y = ["1 m", "1.2 m"] }])", "notch"},
      {R"(panel.openings=[{ x = ["9 m", "10 m"], y = ["1 m", "2 m"] }])", "not inside"},
      {"support.2.x=8.1 m", "is on no panel"},
      {"support.2.y=1 m", "one value of x or of y"},
      {"support.2.vertical_stiffness=30 kN/mm", "kN/mm/m"},
      {"load.case=self-weight", "takes no other load"},
      {"load.force=1 kN", "cannot stand beside pressure"},
      {"load.x=[9 m, 10 m]", "covers no part"},
      {"load.as_mass=30", "at most 1"},
      {"mass.per_area=-5 kg/m2", "negative"},
      {"analysis.mesh_size=0.1 mm", "too fine"},
      {"analysis.mesh_size=9.3 mm", "the limit is 4000000 freedoms"},  // with the ribs
      {R"(analysis={ mesh_size = "20 mm", modes = 500 })", "for 500 modes is 500000 freedoms"},
      {R"(ribs=[{ width = "90 mm" }])", "as panel.ribs"},
      {"support.1.bearing=-300 mm", "negative"},
      {"panel.ribs.1.end_stiffness=0 kN/mm", "zero"},
      {"panel.ribs.1.crossing=over", "through"},
      {"analysis.modes=501", "limit of 500"},
      {"analysis.modes=2.5", "whole number"},
      {"title=a\x1B[2J", "control character"}};
  for (const auto& [setting, words] : cases) {
    const std::string faults = faults_of(test::example_with("lund-element", {setting}));
    BOOST_CHECK_MESSAGE(
        faults.find(words) != std::string::npos && faults.find('\n') == std::string::npos,
        setting << " gave: " << faults);
  }
  CHECK_REFUSED(lund_with("panel.ribs.x=[0 m, 8.2 m]"), "ends outside");
  CHECK_REFUSED(read_floor(Document::parse("")), "no [[panel]]");
}

BOOST_AUTO_TEST_CASE(implausible_values_draw_one_warning) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"materials.glulam.E=13 MPa", "13 MPa is implausibly small"},
      {"panel.layers.thickness=80 m", "implausibly large"},
      {"materials.slab.density=25 kg/m3", "not a weight"},
      {"materials.slab.density=24500 kg/m3", "not a weight"},
      {"materials.glulam.density=4400 kg/m3", "not a weight"},
      {R"(materials.slab={ class = "C30" })", "is timber; for concrete write \"C30/37\""},
      {"connectors.screw.k_ser=35 N/mm", "implausibly small"},
      {"load.pressure=3.2 MPa", "implausibly large"},
      {"panel.ribs.y.4=2.16 m", "sticks out"},
      {"support.2.x=0 m", "both act"}};
  for (const auto& [setting, words] : cases) {
    const auto warnings = lund_with(setting).warnings;
    BOOST_CHECK_MESSAGE(
        warnings.size() == 1 && to_text(warnings[0]).find(words) != std::string::npos,
        setting << " gave " << warnings.size() << " warnings");
  }
}

std::string second_panel(const std::string& shape, const std::string& more = "") {
  return faults_of(test::slab_and(
      "[[panel]]\nname = \"b\"\nlayers = [{ material = \"C24\", thickness = \"80 mm\" }]\n" +
      shape + '\n' + more));
}

BOOST_AUTO_TEST_CASE(plans_that_cannot_be) {
  const auto says = [](const std::string& faults, const char* words) {
    BOOST_CHECK_MESSAGE(faults.find(words) != std::string::npos, words << " not in: " << faults);
  };
  says(second_panel(R"(outline = [["7 m","0 m"], ["9 m","2 m"], ["9 m","0 m"], ["7 m","2 m"]])"),
       "crosses or touches itself at (8 m, 1 m)");
  says(second_panel(R"(outline = [["7 m","0 m"], ["8 m","0 m"], ["9 m","0 m"]])"), "itself");
  says(second_panel("x = [\"5 m\", \"7 m\"]\ny = [\"0 m\", \"4 m\"]"),
       "overlaps panel \"a\" by 4 m2");
  says(second_panel("x = [\"1 m\", \"2 m\"]\ny = [\"1 m\", \"2 m\"]"), "by 1 m2");
  const std::string joint = "[[joint]]\nbetween = [\"a\", \"b\"]\n";
  const std::string beside = "x = [\"6 m\", \"7 m\"]\ny = [\"0 m\", \"4 m\"]";
  says(second_panel("x = [\"6.01 m\", \"7 m\"]\ny = [\"0 m\", \"4 m\"]", joint), "share no edge");
  says(second_panel(beside, joint + joint), "already have a joint");
  says(second_panel(beside, joint + "vertical_stiffness = \"6 kN/mm\""), "add its spacing");
  // One panel may fill the opening of another.
  BOOST_TEST(second_panel("x = [\"-1 m\", \"7 m\"]\ny = [\"-1 m\", \"5 m\"]",
                          R"(openings = [{ x = ["0 m", "6 m"], y = ["0 m", "4 m"] }])")
                 .empty());
}

BOOST_AUTO_TEST_CASE(a_rib_may_miss_a_skew_edge_by_a_millimetre) {
  const auto rib_to = [](const std::string& x) {
    return second_panel(R"(outline = [["7 m","0 m"], ["9 m","0 m"], ["10 m","3 m"], ["7 m","3 m"]]
[[panel.ribs]]
material = "C24"
width = "45 mm"
height = "220 mm"
connector = "rigid"
line = [["7 m", "2 m"], [")" +
                        x + R"(", "2 m"]])");
  };
  BOOST_TEST(rib_to("9.667 m") == "");  // the edge is at 9 2/3 m
  BOOST_TEST(rib_to("9.67 m").find("ends outside") != std::string::npos);
}

BOOST_AUTO_TEST_CASE(what_misses_a_skew_edge_by_a_millimetre_is_moved_onto_it) {
  // The edge runs from (3, 0) to (4, 3); 3.333 m is inside it and 3.667 m outside.
  Document document = Document::parse(R"([[panel]]
outline = [["0 m", "0 m"], ["3 m", "0 m"], ["4 m", "3 m"], ["0 m", "3 m"]]
layers = [{ material = "C30/37", thickness = "200 mm" }]
[[support]]
line = [["3.167 m", "0.5 m"], ["3.667 m", "2 m"]]
[[support]]
at = ["3.667 m", "2 m"]
[[load]]
case = "wall"
line_load = "1 kN/m"
line = [["3.333 m", "1 m"], ["3.667 m", "2 m"]])");
  const Floor floor = read_floor(document).floor;
  CHECK_RELATIVE(length_on_floor(floor, floor.supports[0].line.value_or(Segment{})),
                 std::hypot(0.5, 1.5), 1e-9);
  BOOST_TEST(contains(floor.panels[0], floor.supports[1].at.value_or(Point{9, 9})));
  CHECK_RELATIVE(total_load(floor, floor.cases.back()), 1e3 * std::hypot(0.334, 1), 1.5e-3);
  document.assign("support.2.at.1=3.669 m");
  CHECK_REFUSED(read_floor(document), "is on no panel");
}

BOOST_AUTO_TEST_CASE(a_trimmer_on_the_skew_edge_of_an_opening_stays_whole) {
  // The rib rises 1 in 3, and the opening's lower edge crosses it by a third of a millimetre.
  Document document = Document::parse(R"([[panel]]
x = ["0 m", "6 m"]
y = ["0 m", "4 m"]
layers = [{ material = "C30/37", thickness = "60 mm" }]
openings = [{ outline = [["1 m", "1.333 m"], ["2 m", "1.667 m"], ["2 m", "3 m"], ["1 m", "3 m"]] }]
[[panel.ribs]]
material = "GL30c"
width = "90 mm"
height = "270 mm"
line = [["0 m", "1 m"], ["6 m", "3 m"]]
connector = "rigid")");
  const std::vector<Member> ribs = read_floor(document).floor.panels[0].ribs;
  BOOST_REQUIRE_EQUAL(ribs.size(), 1U);
  CHECK_ABSOLUTE(length(ribs[0].line), std::hypot(6, 2), 1.5e-3);
  document.assign("panel.ribs.line=[['0.0012 m', '0.5 m'], ['5.9988 m', '0.5 m']]");
  CHECK_RELATIVE(length(read_floor(document).floor.panels[0].ribs.at(0).line), 6.0, 1e-9);
  // It leaves the edge, having crossed just its corner.
  document.assign("panel.ribs.line=[['0 m', '1.3335 m'], ['6 m', '1.3335 m']]");
  BOOST_TEST(read_floor(document).floor.panels[0].ribs.size() == 1U);
  document.assign("panel.ribs.line=[['0 m', '1.02 m'], ['6 m', '3.02 m']]");
  const FloorInput cut = read_floor(document);
  BOOST_TEST(cut.floor.panels[0].ribs.size() == 2U);
  BOOST_TEST(std::ranges::any_of(cut.warnings, [](const auto& warning) {
    return warning.message.find("the rib is cut from") != std::string::npos;
  }));
}

std::string repeated(int times, const std::string& before, const std::string& after) {
  std::string text;
  for (int i = 0; i < times; ++i) text.append(before).append(std::to_string(i)).append(after);
  return text;
}

BOOST_AUTO_TEST_CASE(each_count_has_its_limit) {
  const auto read = [](const std::string& more) { return read_floor(test::slab_and(more)); };
  CHECK_REFUSED(read(repeated(1001, "key", " = 1\n")), "limit is 1000 keys");
  CHECK_REFUSED(read("a = [" + repeated(5001, "", ",") + "]"), "limit is 5000 entries");
  CHECK_REFUSED(read(repeated(200, "[[panel]] # ", "\n")), "the limit is 200");
  CHECK_REFUSED(read(repeated(201, "[[load]]\npressure = '1 kPa'\ncase = 'c", "'\n")),
                "the limit is 200");
  CHECK_REFUSED(read("[[panel]]\n" + repeated(51, "[[panel.layers]] # ", "\n")), "the limit is 50");
  CHECK_REFUSED(read("[[panel]]\noutline = [" + repeated(2001, "['9 m', '", " m'],") + "]"),
                "the limit is 2000");
  std::string holes;
  for (int i = 0; i < 500; ++i)
    holes += fmt::format("{{ x = ['21 m', '22 m'], y = ['{0}.1 m', '{0}.2 m'] }},", i);
  CHECK_REFUSED(
      read("[[panel]]\nx = ['20 m', '23 m']\ny = ['0 m', '500 m']\nopenings = [" + holes + "]"),
      "corners or more; the limit is 2000");
  CHECK_REFUSED(
      read("[analysis]\nmodes = 0\nmesh_size = '0.1 m'\n[[panel]]\nx = ['20 m', '26 m']\ny = ['0 "
           "m', '6 m']\nlayers = [{ material = 'C24', thickness = '9 mm' }," +
           repeated(49, "{ material = 'C24', connector = 'none', thickness = '9.", " mm' },") +
           "]"),
      "the limit on the entries of a matrix");
  CHECK_REFUSED(read_floor(test::example_with("concrete-on-clt", {"analysis.mesh_size=12 mm"})),
                "too fine");  // layers that slip have freedoms of their own
}

BOOST_AUTO_TEST_CASE(the_common_area_of_shapes_that_are_not_convex) {
  const Polygon u{{0, 0}, {3, 0}, {3, 3}, {2, 3}, {2, 1}, {1, 1}, {1, 3}, {0, 3}};
  const Polygon bar = rectangle({{-1, 4}, {2, 2.5}});
  CHECK_ABSOLUTE(common_area(u, bar), 1, 1e-12);
  CHECK_ABSOLUTE(common_area(bar, u), 1, 1e-12);
  CHECK_ABSOLUTE(common_area(u, u), 7, 1e-12);
  CHECK_ABSOLUTE(common_area(rectangle({{1, 2}, {1, 3}}), u), 0, 1e-12);
}

BOOST_AUTO_TEST_SUITE_END()
