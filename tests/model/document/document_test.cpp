// Parsing, keys, setting and writing back.
#include <thread>

#include "model/model_text.hpp"
#include "scratch.hpp"

BOOST_AUTO_TEST_SUITE(documents)

using namespace floorfem::model;
using Keys = std::vector<std::string>;

Document lund(const Keys& settings = {}) { return test::example_with("lund-element", settings); }

BOOST_AUTO_TEST_CASE(entries_go_by_name_place_or_star) {
  const Document document = lund();
  for (const char* key :
       {"panel.element.ribs.1.spacing", "panel.1.ribs.spacing", "panel.ribs.spacing",
        "panel.*.ribs.*.spacing", "panel[1].ribs[1].spacing"})
    BOOST_TEST(document.expand(key) == Keys{"panel.1.ribs.1.spacing"});
  BOOST_TEST(document.expand("support.*.type") == (Keys{"support.1.type", "support.2.type"}));
  BOOST_TEST(document.expand("materials.*.E") == (Keys{"materials.slab.E", "materials.glulam.E"}));
  BOOST_TEST(document.expand("load.gravel.pressure") == Keys{"load.1.pressure"});
  BOOST_TEST(document.find("probe.gauge-4.at.2")->text == "2.1 m");
  CHECK_REFUSED(document.expand("support.type"), "has 2 entries");
  CHECK_REFUSED(document.expand("support.0.type"), "counted from 1");
  CHECK_REFUSED(document.expand("title.x"), "single value");
  CHECK_REFUSED(document.expand("panel..x"), "is not a key");
}

BOOST_AUTO_TEST_CASE(setting_changes_the_copy_alone) {
  const Document original = lund();
  Document copy = original;
  copy.assign("connectors.screw.k_ser=20 kN/mm");
  copy.set("materials.glulam.E", Quantity{12.5e9, dim::modulus});
  copy.assign("analysis.models = [beam, plate]");
  copy.assign("analysis.modes=3");
  copy.assign("mass.per_area=320 kg/m2");
  copy.assign("panel.y=[\"0 m\", \"2,4 m\"]");
  copy.remove("probe.*");
  const Floor floor = read_floor(copy).floor;
  BOOST_TEST(floor.panels[0].ribs[0].connection.connector.k_ser == 20e6);
  BOOST_TEST(floor.panels[0].ribs[0].section.pieces[0].material.E == 12.5e9);
  BOOST_TEST(floor.panels[0].outline[2].y == 2.4);
  BOOST_TEST(floor.analysis.models.size() == 2);
  BOOST_TEST(floor.analysis.modes == 3);
  BOOST_TEST(floor.masses.at(0).intensity == 320);
  BOOST_TEST(floor.probes.empty());
  BOOST_TEST(read_floor(original).floor.panels[0].ribs[0].connection.connector.k_ser == 35e6);
}

BOOST_AUTO_TEST_CASE(a_setting_that_reaches_nothing_is_refused) {
  CHECK_REFUSED(read_floor(lund({"connectors.scew.k_ser=20 kN/mm"})), "did you mean \"screw\"");
  CHECK_REFUSED(read_floor(lund({"materials.C24.E=9 GPa"})), "nothing in the floor uses");
  CHECK_REFUSED(read_floor(lund({"connectors.screw.kser=20 kN/mm"})),
                "(--set): connectors.screw.kser: unknown key; did you mean k_ser?");
  CHECK_REFUSED(read_floor(lund({"panel.other.ribs.spacing=1 m"})), "panel.element.other");
  CHECK_REFUSED(lund({"modes"}), "is not KEY=VALUE");
}

BOOST_AUTO_TEST_CASE(current_values_include_defaults) {
  const Document document = lund();
  BOOST_TEST(read_quantity(document, "materials.glulam.E").value == 13e9);
  BOOST_TEST(read_quantity(document, "materials.glulam.E").dimension.unit == "MPa");
  BOOST_TEST(read_quantity(document, "materials.slab.nu").value == 0.2);
  BOOST_TEST(read_quantity(document, "panel.ribs.y.2").value == 0.9);
  BOOST_TEST(read_quantity(document, "analysis.gravity").value == 9.81);
  BOOST_TEST(read_quantity(test::slab_and(""), "materials.C30/37.E").value == 33e9);
  BOOST_TEST(read_quantity(lund({"response.damping=2 %"}), "response.damping").value == 0.02);
  CHECK_REFUSED(read_quantity(document, "support.1.vertical_stiffness"), "no value");
  CHECK_REFUSED(read_quantity(document, "panel.x"), "panel.x.1");
  CHECK_REFUSED(read_quantity(document, "title"), "title: ");
}

BOOST_AUTO_TEST_CASE(written_toml_reads_back_the_same) {
  const Document document = lund({"title=a \"b\" \\ ö", "materials.\"a.b\".class=C24"});
  const Document again = Document::parse(document.to_toml());
  BOOST_TEST(again.to_toml() == document.to_toml());
  const Floor floor = read_floor(again).floor;
  BOOST_TEST(floor.title == "a \"b\" \\ ö");
  BOOST_TEST(floor.panels[0].ribs.at(3).line.to.y == 2.1);
  BOOST_TEST(again.find("materials.\"a.b\".class")->text == "C24");
}

BOOST_AUTO_TEST_CASE(swedish_names_need_no_quotes_in_any_encoding) {
  const std::string tail = R"(]
class = "C24"
[[panel]]
x = ["0 m", "6 m"]
y = ["0 m", "4 m"]
layers = [{ thickness = "80 mm", material = ")";
  const test::Scratch scratch;
  for (const std::string& bytes : {"\xEF\xBB\xBF[materials.trä" + tail + "trä\" }]\r\n",
                                   "[materials.tr\xE4" + tail + "tr\xE4\"\xA0}]"}) {
    const Document document = Document::load(scratch.write("bjälklag.toml", bytes));
    BOOST_TEST(read_floor(document).floor.panels[0].layers[0].material.name == "trä");
    BOOST_TEST(read_quantity(document, "materials.trä.E").value == 11e9);
  }
}

BOOST_AUTO_TEST_CASE(syntax_faults_come_with_line_and_advice) {
  CHECK_REFUSED(test::slab_and("width = 80 mm"),
                "slab.toml:6: \"width = 80 mm\" is not valid TOML");
  CHECK_REFUSED(test::slab_and("width = 80 mm"), "go in double quotes");
  CHECK_REFUSED(test::slab_and("width = “80 mm”"), "slab.toml:6: this line has curly quotes");
  CHECK_REFUSED(test::slab_and("[load]\n[load]"), "double brackets");
  CHECK_REFUSED(test::slab_and(R"(mesh = "C:\mesh\a.msh")"), "single quotes");
  CHECK_REFUSED(test::slab_and("[=a]"), "slab.toml:6: \"[=a]\" is not valid TOML");  // fuzzed
  CHECK_REFUSED(test::slab_and("```"), "came with the copy");
  CHECK_REFUSED(test::slab_and("modes: 10"), "key = value");
  CHECK_REFUSED(test::slab_and("modes = 10 // ten"), "starts with #");
  CHECK_REFUSED(test::slab_and("a = { b = 1, }"), "the comma before }");
  CHECK_REFUSED(test::slab_and(R"(at = ["0 m" "8 m"])"), "a comma between");
  CHECK_REFUSED(test::slab_and(R"(at = ("0 m", "8 m"))"), "square brackets");
  CHECK_REFUSED(test::slab_and("nu = 0,2"), "like 0.2");
}

BOOST_AUTO_TEST_CASE(nesting_is_refused_before_it_is_parsed) {
  std::string dots = "a";
  for (int i = 0; i < 100000; ++i) dots += ".a";
  for (const std::string& text :
       {"a = " + std::string(100000, '['), dots + " = 1", '[' + dots + ']'})
    CHECK_REFUSED(Document::parse(text), "limit of 16 levels");
  const std::string brackets(40, '[');
  BOOST_TEST(Document::parse("a = '" + brackets + "' # " + brackets).find("a")->text == brackets);
}

BOOST_AUTO_TEST_CASE(threads_share_a_document) {
  const Document shared = lund();
  std::vector<double> read(4);
  {
    std::vector<std::jthread> threads;
    threads.reserve(4);
    for (int i = 0; i < 4; ++i)
      threads.emplace_back([&, i] {
        for (int round = 0; round < 20; ++round) {
          Document own = shared;
          own.set("panel.ribs.height", Quantity{0.25 * (i + 1), dim::size});
          read[i] = read_floor(own).floor.panels[0].ribs[0].section.pieces[0].height;
        }
      });
  }
  BOOST_TEST(read == (std::vector{0.25, 0.5, 0.75, 1.0}));
}

BOOST_AUTO_TEST_SUITE_END()
