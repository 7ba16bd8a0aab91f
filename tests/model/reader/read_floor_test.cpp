// Every table of the model file becomes the values that it says.
#include "base/numbers.hpp"
#include "model/model_text.hpp"
#include "model/plan.hpp"
#include "scratch.hpp"

BOOST_AUTO_TEST_SUITE(reading_floors)

using namespace floorfem;
using namespace floorfem::model;

Floor slab(const std::string& more) { return read_floor(test::slab_and(more)).floor; }

const std::string ribs = R"(
[[panel.ribs]]
material = "gl30c"
width = "90 mm"
height = "300 mm"
connector = "screw-11x250"
spacing = "200 mm"
)";

BOOST_AUTO_TEST_CASE(the_lund_element) {
  const auto [floor, warnings] = read_floor(test::example_with("lund-element"));
  BOOST_TEST(warnings.empty());
  CHECK_RELATIVE(total_mass(floor), 8 * (2.16 * 0.08 * 2500 + 4 * 0.115 * 0.36 * 453), 1e-12);
  const materials::Material& concrete = floor.panels[0].layers[0].material;
  CHECK_RELATIVE(concrete.G, 35e9 / 2.4, 1e-12);
  BOOST_TEST(concrete.isotropic);
  BOOST_TEST(*concrete.strengths.f_ck == 40e6);
  BOOST_TEST(floor.panels[0].ribs[0].section.pieces[0].material.E90 == 300e6);
  BOOST_TEST((floor.supports[1].line->to == Point{8, 2.16}));
  BOOST_TEST(floor.cases[0].self_weight);
  CHECK_RELATIVE(total_load(floor, floor.cases[1]), 3200 * 8 * 2.16, 1e-12);
}

BOOST_AUTO_TEST_CASE(crossed_boards_carry_nothing_across_unless_stated) {
  const auto E90 = [](const std::vector<std::string>& settings) {
    return read_floor(test::example_with("clt-floor", settings))
        .floor.panels[0]
        .layers[0]
        .material.E90;
  };
  BOOST_TEST(E90({}) == 0);
  BOOST_TEST(E90({"materials.board.E90=300 MPa"}) == 300e6);
  BOOST_TEST(E90({"panel.layers.*.angle=30 deg"}) == 370e6);
}

BOOST_AUTO_TEST_CASE(custom_materials) {
  const auto material = [](const std::string& keys) {
    Document document = test::slab_and("[materials.own]\ndensity = \"500 kg/m3\"\n" + keys);
    document.assign("panel.layers.material=own");
    return read_floor(document).floor.panels[0].layers[0].material;
  };
  const materials::Material plain = material("E = \"10 GPa\"\nnu = 0.25\nf_m = \"20 MPa\"");
  BOOST_TEST((plain.isotropic && plain.E90 == 10e9 && plain.G == 4e9 && plain.G_rolling == 4e9));
  BOOST_TEST(*plain.strengths.f_m == 20e6);
  const materials::Material grained =
      material("E = \"10 GPa\"\nE90 = \"1 GPa\"\nG = \"600 MPa\"\nG_rolling = \"60 MPa\"");
  BOOST_TEST((!grained.isotropic && grained.nu == 0 && grained.G_rolling == 60e6));
  CHECK_REFUSED(material("E = \"10 GPa\"\nE90 = \"1 GPa\""), "materials.own.G: missing");
  CHECK_REFUSED(material("E = \"10 GPa\"\nnu = 0.5"), "below 0.5");
}

BOOST_AUTO_TEST_CASE(outlines_come_out_anticlockwise) {
  Document document = test::slab_and(R"([[panel.openings]]
outline = [["1 m", "1 m"], ["1 m", "2 m"], ["2 m", "1 m"]])");
  document.remove("panel.x");
  document.remove("panel.y");
  document.assign(R"(panel.outline=[["0 m","0 m"],["0 m","4 m"],["6 m","0 m"],["0 m","0 m"]])");
  const Panel panel = read_floor(document).floor.panels[0];
  BOOST_TEST(panel.outline.size() == 3);
  BOOST_TEST(area(panel.outline) == 12);
  BOOST_TEST(area(panel.openings.at(0)) == 0.5);
}

BOOST_AUTO_TEST_CASE(an_opening_cuts_a_rib_and_its_zones_stay_in_place) {
  const std::vector<Member> parts = slab(ribs + R"(y = "2 m"
x = ["0.1 m", "5.9 m"]
gap = "22 mm"
zones = [{ x = ["1 m", "5 m"], spacing = "300 mm" }]
[[panel.openings]]
x = ["2 m", "3 m"]
y = ["1 m", "3 m"])")
                                        .panels[0]
                                        .ribs;
  BOOST_REQUIRE(parts.size() == 2);
  CHECK_ABSOLUTE(parts[0].line.to.x, 2, 1e-12);
  CHECK_ABSOLUTE(parts[0].connection.zones.at(0).along.from, 0.9, 1e-12);
  CHECK_ABSOLUTE(parts[1].line.from.x, 3, 1e-12);
  CHECK_ABSOLUTE(parts[1].connection.zones.at(0).along.from, 0, 1e-12);
  CHECK_ABSOLUTE(parts[1].connection.zones.at(0).along.to, 2, 1e-12);
  BOOST_TEST(parts[1].connection.gap == 0.022);
}

BOOST_AUTO_TEST_CASE(ribs_in_series_blocking_and_slanting_ribs_may_cross) {
  const std::vector<Member> all = slab(ribs + R"(y = { from = "0.5 m", every = "1 m" })" + ribs +
                                       "along = \"y\"\nx = [\"3 m\"]\ny = [\"0.5 m\", \"3.5 m\"]" +
                                       ribs + R"(line = [["1 m", "0 m"], ["4 m", "4 m"]])")
                                      .panels[0]
                                      .ribs;
  BOOST_REQUIRE(all.size() == 6);
  BOOST_TEST((all[3].line.to == Point{6, 3.5}));
  BOOST_TEST((all[4].line.from == Point{3, 0.5}));
  CHECK_ABSOLUTE(length(all[5].line), 5, 1e-12);
}

BOOST_AUTO_TEST_CASE(slipping_layers_and_catalogue_connectors) {
  Document document = test::slab_and(R"([connectors.own]
type = "t12"
resistance = "20 kN"
k_u = "1 kN/mm")");
  document.assign(R"(panel.layers=[{ material = "C30/37", thickness = "80 mm" },
    { material = "C24", thickness = "80 mm", connector = "own", spacing = "0.3 m", row_spacing = "0.5 m" }])");
  const Connection connection = read_floor(document).floor.panels[0].layers[1].connection.value();
  BOOST_TEST((connection.spacing == 0.3 && connection.row_spacing == 0.5));
  BOOST_TEST((connection.connector.k_ser > 1e6 && connection.connector.k_u == 1e6));
  BOOST_TEST(*connection.connector.resistance == 20e3);
  document.assign("panel.layers.2.connector=rigid");
  BOOST_TEST(read_floor(document).floor.panels[0].layers[1].connection->spacing == 0);
}

BOOST_AUTO_TEST_CASE(supports_and_beams) {
  const Floor floor = slab(R"(
[[support]]
y = "0 m"
x = ["1 m", "2 m"]
type = "Clamped"
[[support]]
at = ["6 m", "4 m"]
bearing = "200 mm"
vertical_stiffness = "50 kN/mm"
[[support]]
line = [["0 m", "1 m"], ["3 m", "4 m"]]
rotational_stiffness = "100 kNm/rad/m"
[[beam]]
x = "3 m"
material = "GL30c"
width = "100 mm"
height = "300 mm"
[[beam]]
x = "5 m"
y = ["-1 m", "4 m"]
EI = "17500 kNm2"
mass = "42 kg/m"
posts = [["5 m", "3 m"], ["5 m", "-1 m"]])");
  BOOST_TEST((floor.supports[0].type == SupportType::clamped));
  BOOST_TEST((floor.supports[0].line->to == Point{2, 0}));
  BOOST_TEST((floor.supports[1].bearing == 0.2 && floor.supports[1].vertical_stiffness == 50e6));
  BOOST_TEST(
      (floor.supports[2].name == "support 3" && floor.supports[2].rotational_stiffness == 1e5));
  CHECK_RELATIVE(properties_of(floor.beams[0].section).EI, 13e9 * 2.25e-4, 1e-12);
  CHECK_RELATIVE(properties_of(floor.beams[0].section).GA, 650e6 * 0.025, 1e-12);
  CHECK_RELATIVE(properties_of(floor.beams[0].section).mass, 12.9, 1e-12);
  BOOST_TEST(floor.beams[0].posts == (std::vector{0.0, 4.0}));
  BOOST_TEST(floor.beams[1].posts == (std::vector{0.0, 4.0}));
  BOOST_TEST(properties_of(floor.beams[1].section).GA == 0);
}

BOOST_AUTO_TEST_CASE(joints_per_length_per_screw_or_rigid) {
  const Joint joint = slab(R"([[panel]]
name = "b"
x = ["0 m", "6 m"]
y = ["4000 mm", "5 m"]
layers = [{ material = "C30/37", thickness = "80 mm" }]
[[joint]]
between = ["b", "a"]
vertical_stiffness = "6 kN/mm"
spacing = "200 mm"
rotational_stiffness = "100 kNm/rad/m"
axial_stiffness = "rigid")")
                          .joints.at(0);
  BOOST_TEST(joint.panels[0] == 1);
  CHECK_RELATIVE(joint.vertical_stiffness, 30e6, 1e-12);
  BOOST_TEST((joint.rotational_stiffness == 1e5 && joint.shear_stiffness == 0));
  BOOST_TEST(std::isinf(joint.axial_stiffness));
}

BOOST_AUTO_TEST_CASE(loads_add_up_and_count_as_mass_only_when_asked) {
  const Floor floor = slab(R"(
[[load]]
case = "a"
pressure = "2 kPa"
x = ["0 m", "3 m"]
as_mass = "10 %"
[[load]]
case = "b"
force = "1 kN"
at = ["1 m", "1 m"]
[[load]]
case = "a"
line_load = "1 kN/m"
x = "2 m"
as_mass = true
[[mass]]
per_length = "50 kg/m"
y = "1 m"
[[mass]]
mass = "75 kg"
at = ["1 m", "1 m"]
footprint = "0 mm"
[analysis]
gravity = "10 m/s2"
modes_below = "40 Hz")");
  BOOST_REQUIRE(floor.cases.size() == 3);
  CHECK_RELATIVE(total_load(floor, floor.cases[1]), 24000 + 4000, 1e-12);
  BOOST_TEST(floor.cases[2].forces[0].footprint == 0.1);
  CHECK_RELATIVE(total_mass(floor) - structural_mass(floor), 240 + 400 + 300 + 75, 1e-12);
  BOOST_TEST(*floor.analysis.modes_below == 40);
}

BOOST_AUTO_TEST_CASE(imposed_strains) {
  const auto strains = [](const std::string& keys) {
    return slab(ribs + "y = [\"1 m\", \"2 m\"]\n[[load]]\ncase = \"s\"\n" + keys).cases[1].strains;
  };
  const std::vector<ImposedStrain> shrinkage = strains("strain = \"-0.4 ‰\"\nlayer = 1");
  BOOST_REQUIRE(shrinkage.size() == 1);
  BOOST_TEST(
      (shrinkage[0].layer == 0 && shrinkage[0].along == -4e-4 && shrinkage[0].across == -4e-4));
  CHECK_RELATIVE(strains("temperature = \"20 K\"\nmaterial = \"C30/37\"").at(0).along, 2e-4, 1e-12);
  const ImposedStrain drying = strains("moisture = \"-4 %\"\nribs = \"all\"").at(1);
  BOOST_TEST(drying.rib == 1);
  CHECK_RELATIVE(drying.along, -4e-4, 1e-12);
  CHECK_RELATIVE(drying.across, -1e-2, 1e-12);
  CHECK_REFUSED(strains("moisture = \"4 %\"\nlayer = 1"), "needs swelling");
  CHECK_REFUSED(strains("strain = 1e-4\nlayer = 2"), "\"2\" matches no layer");
  CHECK_REFUSED(strains("strain = 1e-4\nmaterial = \"C24\""), "matches no layer or rib");
}

BOOST_AUTO_TEST_CASE(a_mesh_file_is_sought_beside_the_model) {
  const test::Scratch scratch;
  scratch.write("nät.msh", R"($MeshFormat
2.2 0 8
$EndMeshFormat
$PhysicalNames
2
1 7 "wall"
0 8 "column"
$EndPhysicalNames
$Nodes
4
1 0 0 0
2 3000 0 0
3 3000 2000 0
4 0 2000 0
$EndNodes
$Elements
3
3 15 2 8 3 3
1 1 2 7 1 1 2
2 3 2 0 1 1 2 3 4
$EndElements
)");
  Document document = Document::load(scratch.write("model.toml", R"([[panel]]
mesh = "nät.msh"
mesh_unit = "mm"
layers = [{ material = "C30/37", thickness = "80 mm" }]
[[support]]
group = "wall")"));
  CHECK_RELATIVE(area(read_floor(document).floor.panels[0]), 6, 1e-12);
  BOOST_TEST(read_floor(Document::parse(document.to_toml())).floor.supports[0].group == "wall");
  document.assign("support.bearing=300 mm");
  CHECK_REFUSED(read_floor(document), "a group of points");
  document.assign("support.group=column");
  BOOST_TEST(read_floor(document).floor.supports[0].bearing == 0.3);
  document.assign("support.group=wal");
  CHECK_REFUSED(read_floor(document), "did you mean \"wall\"");
  document.assign("panel.mesh=none.msh");
  CHECK_REFUSED(read_floor(document), "cannot be read");
}

BOOST_AUTO_TEST_SUITE_END()
