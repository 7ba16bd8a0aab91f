// floorfem check, as a user runs it.

#include "program.hpp"

BOOST_AUTO_TEST_SUITE(check_command)

using floorfem::output::Json;

const std::string chalmers = "examples/chalmers-floor.toml", by_hand = "analysis.models=hand";

BOOST_AUTO_TEST_CASE(a_floor_shows_its_verdict_and_what_is_left) {
  const test::Run run = test::floorfem({"check", chalmers, "--set", by_hand, "--steps"});
  BOOST_TEST(run.status == 0);
  BOOST_TEST(run.err.empty());
  for (const char* words :
       {"INCOMPLETE", "Connector force [connector.force]", "Governing: First frequency",
        "Not checked", "Assumed", "EN 1995-1-1 (6.17)", "79.89", "phi_RH"})
    CHECK_CONTAINS(run.out, words);
}

BOOST_AUTO_TEST_CASE(a_failing_floor_ends_with_1_and_names_what_governs) {
  const Json result = test::floorfem_json(
      {"check", chalmers, "--set", by_hand, "--set", "design.limits.instantaneous=L/1000"}, 1);
  BOOST_TEST(!result.at("passes").get<bool>());
  BOOST_TEST(result.at("governing").at("id").get<std::string>() == "deflection.instantaneous");
  const double w = 5 * 13450.16 * std::pow(8.4, 4) / (384 * 79.89e6);
  CHECK_RELATIVE(result.at("governing").at("utilisation").get<double>(), w / 0.0084, 1e-3);
  for (const Json& check : result.at("checks")) {
    const double ratio = check.at("demand").get<double>() / check.at("limit").get<double>();
    const double used = check.at("at_least").get<bool>() ? 1 / ratio : ratio;
    CHECK_RELATIVE(check.at("utilisation").get<double>(), used, 1e-9);
    BOOST_TEST(check.at("passes").get<bool>() == (used <= 1));
    BOOST_TEST(!check.at("clause").get<std::string>().empty());
  }
}

BOOST_AUTO_TEST_CASE(out_holds_the_result_with_footfall_and_the_report) {
  const test::Scratch out;
  const test::Run run = test::floorfem(
      {"check", "examples/lund-design.toml", "--set", "response.limit=0.1", "--out", out.path()});
  BOOST_TEST(run.status == 1);
  const Json result = floorfem::output::parse_json(out.read("result.json"));
  BOOST_TEST(result.at("governing").at("id").get<std::string>() == "vibration.footfall");
  BOOST_TEST(result.contains("footfall"));
  const Json& beside = result.at("checks").at(0).at("beside");
  BOOST_TEST((beside.contains("hand") && beside.contains("beam") && beside.contains("plate")));
  CHECK_CONTAINS(out.read("report.html"), "Screw withdrawal");
}

BOOST_AUTO_TEST_CASE(a_pass_by_hand_does_not_outvote_the_beam) {
  // 10.9 mm by hand, and more in the beam, which deforms in shear.
  const auto status = [](const char* models) {
    return test::floorfem(
               {"check", chalmers, "--set", models, "--set", "design.limits.instantaneous=L/750"})
        .status;
  };
  BOOST_TEST(status("analysis.models=hand") == 0);
  BOOST_TEST(status("analysis.models=[hand, beam]") == 1);
}

BOOST_AUTO_TEST_CASE(an_incomplete_floor_ends_with_1_only_if_the_check_is_strict) {
  const Json result = test::floorfem_json({"check", chalmers, "--set", by_hand});
  BOOST_TEST((result.at("verdict") == "incomplete" && result.at("passes") == true));
  BOOST_TEST(test::floorfem({"check", chalmers, "--set", by_hand, "--strict"}).status == 1);
  BOOST_TEST(
      test::floorfem({"check", chalmers, "--set", by_hand, "--set", "design.strict=true"}).status ==
      1);
  const Json waived = test::floorfem_json(
      {"check", chalmers, "--set", by_hand, "--strict", "--set", "design.waive=['connector']"});
  BOOST_TEST((waived.at("verdict") == "pass"));
}

BOOST_AUTO_TEST_CASE(bad_input_ends_with_2_and_prints_no_result) {
  for (const auto& [change, words] :
       {std::pair{"design.categry=B", "category"}, {"support=[]", "add a [[support]]"}}) {
    const test::Run run = test::floorfem({"check", chalmers, "--set", change, "--json"});
    BOOST_TEST(run.status == 2);
    BOOST_TEST(run.out.empty());
    CHECK_CONTAINS(run.err, words);
  }
}

BOOST_AUTO_TEST_SUITE_END()
