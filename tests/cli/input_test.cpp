// Model files as people save and type them, and input past the limits, given to the program.
#include "program.hpp"

BOOST_AUTO_TEST_SUITE(users_input)

constexpr const char* lund = "examples/lund-element.toml";
using Words = std::vector<std::string>;

test::Run solve_with(const std::string& path, const Words& settings) {
  Words arguments{"solve", path};
  for (const std::string& setting : settings) arguments.insert(arguments.end(), {"--set", setting});
  return test::floorfem(arguments);
}

BOOST_AUTO_TEST_CASE(every_encoding_and_line_end_gives_the_same_result) {
  const std::string latin =
      "title = \"Bj\xE4lklag\"\r\n[materials.tr\xE4]\r\nclass = \"gl30c\"\r\n[[panel]]\r\n"
      "x = [\"0 m\", \"4 m\"]\r\ny = [\"0 m\", \"2,16\xA0m\"]\r\n"
      "layers = [{ material = \"tr\xE4\", thickness = \"140 mm\", angle = \"0\xB0\" }]\r\n"
      "[[support]]\r\nx = \"0 m\"\r\n[[support]]\r\nx = \"4 m\"\r\n"
      "[[load]]\r\ncase = \"sn\xF6\"\r\npressure = \"3.2 kN/m\xB2\"\r\n";
  std::string utf8, little = "\xFF\xFE", big = "\xFE\xFF";
  for (const char byte : latin) {
    const auto code = static_cast<unsigned char>(byte);
    if (code >= 0x80)
      utf8 += {static_cast<char>(0xC0 | code >> 6), static_cast<char>(0x80 | (code & 0x3F))};
    else if (byte != '\r')
      utf8 += byte;
    little += {byte, '\0'};
    big += {'\0', byte};
  }
  const test::Scratch folder;
  const test::Run plain = solve_with(folder.write("plain.toml", utf8), {});
  CHECK_CONTAINS(plain.out, "Case snö");
  for (const std::string& bytes : {latin, "\xEF\xBB\xBF" + utf8, little, big}) {
    const test::Run run = solve_with(folder.write("Åsas bjälklag.toml", bytes), {});
    BOOST_TEST(run.err == "");
    BOOST_TEST(run.out == plain.out);
  }
}

BOOST_AUTO_TEST_CASE(other_spellings_of_the_same_values_give_the_same_result) {
  const test::Run plain = solve_with(lund, {});
  const test::Run run =
      solve_with(lund, {"panel.y.2=2,16 m", "connectors.screw.k_ser=35 000 N/mm",
                        "load.gravel.pressure=3.2kPa", "materials.slab.E=35000 N/mm^2",
                        "materials.glulam.class=gl30c", "materials.glulam.E=1.3e4\u00A0MPa",
                        "panel.layers.thickness=3.149606299213 in", "support.1.x=\u22120 ft"});
  BOOST_TEST(run.status == 0);
  BOOST_TEST(run.err == "");
  BOOST_TEST(run.out == plain.out);
}

BOOST_AUTO_TEST_CASE(an_implausible_value_is_used_with_a_warning) {
  const test::Run run = solve_with(lund, {"materials.glulam.E=13 MPa", "analysis.models=hand"});
  BOOST_TEST(run.status == 0);
  CHECK_CONTAINS(run.err, "warning: ");
  CHECK_CONTAINS(run.err, "materials.glulam.E: 13 MPa is implausibly small");
}

BOOST_AUTO_TEST_CASE(a_stated_shear_factor_replaces_the_plates) {
  const auto result =
      test::floorfem_json({"solve", "examples/start/slab.toml", "--set", "materials.slab.nu=0",
                           "--set", "panel.shear_factor=0.1"});
  const double q = 2e3, L = 5, t = 0.22, E = 33e9;
  const double bending = 5 * q * std::pow(L, 4) / (32 * E * std::pow(t, 3));
  const double shear = q * L * L / (8 * 0.1 * (E / 2) * t);
  CHECK_RELATIVE(result.at("plate").at("cases").at("imposed").at("max_deflection").get<double>(),
                 bending + shear, 1e-3);
  const test::Run run = solve_with("examples/start/slab.toml", {"panel.shear_factor=0.1"});
  CHECK_CONTAINS(run.out, "shear_factor acts in the plate alone");
}

// Each message names the key, and so comes from the reader, before any mesh is made.
BOOST_AUTO_TEST_CASE(input_past_a_limit_is_refused_by_the_reader) {
  const std::vector<std::pair<Words, std::string>> cases{
      {{"analysis.mesh_size=0.1 mm"}, "analysis.mesh_size: 0.1 mm is too fine"},
      {{"analysis.mesh_size=1 mm"}, "analysis.mesh_size: 1 mm is too fine"},
      {{"analysis.mesh_size=0.1 mm", "analysis.models=beam"}, "give at least 1 mm"},
      {{"analysis.mesh_size=15 mm", "analysis.modes=400"}, "analysis.mesh_size: 15 mm"},
      {{"panel.ribs.spacing=1 µm"}, "spacing: 0.001 mm is below the limit"},
      {{"analysis.modes=1000000"}, "analysis.modes: this is 1000000"}};
  for (const auto& [settings, words] : cases) {
    const test::Run run = solve_with(lund, settings);
    BOOST_TEST(run.status == 2);
    BOOST_TEST(run.out == "");
    CHECK_CONTAINS(run.err, words);
  }
  const test::Scratch folder;
  CHECK_CONTAINS(solve_with(folder.write("big.toml", std::string(2'000'001, '#')), {}).err,
                 "limit of 2 MB");
}

BOOST_AUTO_TEST_SUITE_END()
