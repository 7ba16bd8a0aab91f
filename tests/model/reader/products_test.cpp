// Layups, fasteners, classes, catalogues, survey points and decks, as the reader takes them.
#include "base/numbers.hpp"
#include "check.hpp"
#include "materials/profiles.hpp"
#include "model/model_text.hpp"
#include "model/plan.hpp"
#include "scratch.hpp"

BOOST_AUTO_TEST_SUITE(products)

using namespace floorfem;
using namespace floorfem::model;

FloorInput panel_with(const std::string& keys) {
  return read_floor(
      Document::parse("[[panel]]\nx = [\"0 m\", \"6 m\"]\ny = [\"0 m\", \"4 m\"]\n" + keys));
}

bool warns_of(const FloorInput& input, const std::string& words) {
  return std::ranges::any_of(input.warnings, [&](const Notice& warning) {
    return warning.message.find(words) != std::string::npos;
  });
}

/// Of the plies along x, per width.
double net_stiffness(const Panel& panel) {
  double EI = 0, z = thickness(panel) / 2;
  for (const Layer& layer : panel.layers) {
    if (layer.angle == 0) EI += layer.material.E * (cube(z) - cube(z - layer.thickness)) / 3;
    z -= layer.thickness;
  }
  return EI;
}

// The makers' tables: Derix's L-160/5s and LL-240/9s, and E1 of PRG 320 in five plies.
BOOST_AUTO_TEST_CASE(a_layup_has_its_makers_stiffness) {
  const auto stiffness = [](const std::string& material, const std::string& layup) {
    return net_stiffness(
        panel_with("material = \"" + material + "\"\nlayup = \"" + layup + '"').floor.panels[0]);
  };
  CHECK_RELATIVE(stiffness("C24", "40-20-40-20-40"), 3344e3, 1e-4);
  CHECK_RELATIVE(stiffness("C24", "LL-240/9s"), 11550e3, 1e-4);
  CHECK_RELATIVE(stiffness("PRG 320 E1", "35-35-35-35-35 mm"), 4170e3, 0.01);
  BOOST_TEST(panel_with("material = \"PRG320 E1\"\nlayup = \"35-35-35\"")
                 .floor.panels[0]
                 .layers[1]
                 .material.E == 9e9);
  CHECK_REFUSED(stiffness("C24", "40/20/40"), "40-20-40");
  CHECK_REFUSED(stiffness("C24", "40L-20-40L"), "each with L");
}

BOOST_AUTO_TEST_CASE(rolled_profiles_have_the_tables_area_and_inertia) {
  const materials::Material steel = materials::isotropic_material(1, 0.3, 1);
  for (const auto& [name, A, I] : {std::tuple{"IPE 80", 7.64, 80.14},
                                   {"hea200", 53.83, 3692.0},
                                   {"HE 1000 B", 400.05, 644700.0}}) {
    const auto section =
        properties_of(rolled_section(*materials::find_rolled_profile(name), steel));
    CHECK_RELATIVE(section.EA, A * 1e-4, 0.001);
    CHECK_RELATIVE(section.EI, I * 1e-8, 0.001);
  }
}

// Table 7.1 gives 709 N/mm for a 3.1 mm nail in C24, and 1115 for a predrilled one of 3 mm
// between densities of 380 and 460.
BOOST_AUTO_TEST_CASE(a_fasteners_slip_modulus_follows_the_densities) {
  const auto k_ser = [](const std::string& deck, const std::string& rib,
                        const std::string& fastener) {
    return panel_with(
               "layers = { thickness = \"22 mm\", material = \"" + deck + "\" }\n" +
               R"(ribs = { width = "45 mm", height = "220 mm", y = "2 m", connector = "c", spacing = "1 m", material = ")" +
               rib + "\" }\n[connectors.c]\n" + fastener)
        .floor.panels[0]
        .ribs[0]
        .connection.connector.k_ser;
  };
  CHECK_RELATIVE(k_ser("C24", "C24", "fastener = \"nail\"\ndiameter = \"3.1 mm\""), 709e3, 1e-3);
  CHECK_RELATIVE(k_ser("C18", "C30", "fastener = \"predrilled nail\"\ndiameter = \"3 mm\""), 1115e3,
                 1e-3);
}

BOOST_AUTO_TEST_CASE(a_board_takes_the_values_for_its_thickness) {
  const auto board = [](const std::string& text) {
    return panel_with(text).floor.panels[0].layers[0].material;
  };
  CHECK_RELATIVE(*board(R"(layers = { material = "OSB/3", thickness = "18 mm" })").strengths.f_m,
                 16.4e6, 1e-12);
  CHECK_RELATIVE(*board(R"(layers = { material = "OSB/3", thickness = "22 mm" })").strengths.f_m,
                 14.8e6, 1e-12);
  // A stored file that gave its own material the name of a later class keeps its meaning.
  const auto own = board(R"(layers = { material = "P5", thickness = "22 mm" }
    [materials.P5]
    E = "3 GPa"
    nu = 0.25
    density = "650 kg/m3")");
  BOOST_TEST((own.isotropic && own.E_in_plane == 0 && !own.strengths.f_m));
}

BOOST_AUTO_TEST_CASE(what_is_surely_not_meant_draws_a_warning) {
  const std::string layer =
      "layers = { material = \"m\", thickness = \"200 mm\" }\n[materials.m]\nE = \"11 GPa\"\nE90 = "
      "\"370 MPa\"\n";
  BOOST_TEST(warns_of(
      panel_with(layer + "G = \"690 MPa\"\nG_rolling = \"50 MPa\"\ndensity = \"4120 kg/m3\""),
      "not a weight"));
  BOOST_TEST(warns_of(
      panel_with(layer + "G = \"50 MPa\"\nG_rolling = \"690 MPa\"\ndensity = \"420 kg/m3\""),
      "swapped"));
  BOOST_TEST(warns_of(panel_with(R"(layers = [{ material = "Kerto-Q", thickness = "31 mm" },
    { material = "Kerto-Q", thickness = "27 mm", connector = "rigid", gap = "300 mm" }])"),
                      "lower_flange"));
  const FloorInput cut = panel_with(R"(material = "C24"
    layup = "30-30-30"
    panel_width = "0.8 m"
    joints.vertical_stiffness = "rigid"
    ribs = { material = "C24", width = "90 mm", height = "300 mm", along = "y", x = "3 m", connector = "none" })");
  BOOST_TEST(cut.warnings.size() == 1U);
  BOOST_TEST(warns_of(cut, "ribs line up across the joint"));
  BOOST_TEST(warns_of(cut, "and 3 more like it"));
}

BOOST_AUTO_TEST_CASE(a_divided_deck_keeps_its_area_and_its_loads) {
  const Floor floor = read_floor(Document::parse(R"(
    plan = { unit = "mm", origin = [674030000, 6580820000] }
    load = { case = "q", pressure = "1 kN/m2", panel = "deck" }
    [[panel]]
    name = "deck"
    outline = [[674030000, 6580820000], [674038000, 6580820000], [674037000, 6580826000], [674035000, 6580826000],
               [674035000, 6580822000], [674033000, 6580822000], [674033000, 6580826000], [674030000, 6580826000]]
    openings = { x = ["1 m", "2 m"], y = ["2 m", "3 m"] }
    material = "C24"
    layup = "30-30-30"
    panel_width = "2.4 m"
    joints.vertical_stiffness = "rigid")"))
                          .floor;
  BOOST_TEST(floor.panels.size() == 5U);
  BOOST_TEST(floor.joints.size() == 4U);
  CHECK_RELATIVE(total_load(floor, floor.cases[1]), 1e3 * (45 - 8 - 1), 1e-9);
}

BOOST_AUTO_TEST_CASE(a_catalogue_is_shared_and_its_faults_name_it) {
  const test::Scratch folder;
  const std::string model =
      "catalogue = \"ours.toml\"\n[materials.m]\ndensity = \"500 kg/m3\"\n[[panel]]\nx = [\"0 m\", "
      "\"6 m\"]\ny = [\"0 m\", \"4 m\"]\nlayers = { material = \"m\", thickness = \"1 dm\" }";
  const auto read = [&] {
    return read_floor(Document::parse(model, folder.path("floor.toml")))
        .floor.panels[0]
        .layers[0]
        .material;
  };
  CHECK_REFUSED(read(), "floor.toml:1: catalogue");
  folder.write("ours.toml",
               "[materials.m]\nclass = \"C30\"\ndensity = \"400 kg/m3\"\nsource = \"our tests\"");
  BOOST_TEST((read().E == 12e9 && read().density == 500));
  folder.write("ours.toml", "[materials.m]\nclass = \"C30\"\nE = 12");
  CHECK_REFUSED(read(), "ours.toml:3: materials.m.E");
}

BOOST_AUTO_TEST_SUITE_END()
