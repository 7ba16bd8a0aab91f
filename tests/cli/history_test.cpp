// floorfem push and floorfem creep, as a user runs them.
#include <filesystem>

#include "program.hpp"

BOOST_AUTO_TEST_SUITE(history_commands)

using floorfem::output::Json;

const std::string bending_test = "examples/bending-test.toml";

BOOST_AUTO_TEST_CASE(push_names_the_failure_and_writes_its_files) {
  const test::Scratch scratch;
  const std::string readings =
      scratch.write("test.csv", "Load (kN);Deflection (mm)\n10;5,5\n500;90\n");
  const Json result =
      test::floorfem_json({"push", bending_test, readings, "--out", scratch.path("new/out")});
  BOOST_TEST(result.at("end").at("kind").get<std::string>() == "timber");
  CHECK_RELATIVE(result.at("end").at("utilisation").get<double>(), 1, 1e-4);
  CHECK_RELATIVE(result.at("measured").at(0).at("deflection").get<double>(), 0.0055, 1e-12);
  BOOST_TEST(result.at("measured").at(1).at("predicted_deflection").is_null());
  for (const char* file : {"push.csv", "push.pvd", "frames/push_01.vtu", "report.html"})
    BOOST_TEST(std::filesystem::exists(scratch.path("new/out/") + file));
}

BOOST_AUTO_TEST_CASE(a_push_out_test_gives_the_curve_without_its_loops) {
  const test::Scratch scratch;
  const std::string file = scratch.write(
      "pushout.csv",
      "# two screws\nslip [mm],force [kN]\n0,0\n0.4,16\n0.2,4\n0.38,15\n1.5,28\n4,34\n15,36\n");
  const auto peak = [](std::vector<std::string> more) {
    more.insert(more.begin(), {"push", bending_test});
    return test::floorfem_json(more).at("peak").at("load").get<double>();
  };
  CHECK_RELATIVE(
      peak({"--set", "connectors.screw.curve={ file = '" + file + "', connectors = 2 }"}), peak({}),
      1e-9);
}

// The readings are the finite-difference solution of the validation case, for F_0 = 100 kN/m.
BOOST_AUTO_TEST_CASE(a_curve_with_slips_is_compared_and_gives_back_its_law) {
  const test::Scratch scratch;
  const std::string readings = scratch.write("curve.csv",
                                             "load (kN),deflection (mm),slip "
                                             "(mm)\n0,0,0\n30,18.488,0.7082\n60,41.195,1.9263\n30,"
                                             "28,1.4\n90,72.691,4.1313\n120,113.154,7.2417\n");
  const auto run = [&](std::vector<std::string> command, const std::string& F_0) {
    command.insert(command.begin() + 1, {"validation/models/yielding-beam.toml", readings, "--set",
                                         "analysis.models=beam", "--set",
                                         "load={ case = 'q', pressure = '1 kN/m2' }", "--set",
                                         "connectors.joint.curve={ law = 'foschi', k_0 = '100 "
                                         "kN/mm/m', k_1 = '2 kN/mm/m', F_0 = '" +
                                             F_0 + "' }"});
    return test::floorfem_json(command);
  };
  const Json compared = run({"compare"}, "100 kN/m").at("comparison").at("beam").at("deflections");
  BOOST_TEST(compared.size() == 8U);
  for (const Json& pair : compared) CHECK_ABSOLUTE(pair.at("error").get<double>(), 0, 1e-3);
  const Json fitted = run({"calibrate", "--fit", "connectors.joint.curve.F_0"}, "60 kN/m");
  CHECK_RELATIVE(fitted.at("parameters").at(0).at("value").get<double>(), 100e3, 1e-3);
}

BOOST_AUTO_TEST_CASE(creep_tells_when_each_thing_is_worst) {
  const test::Scratch scratch;
  const Json result =
      test::floorfem_json({"creep", "examples/unpropped.toml", "--out", scratch.path("out")});
  BOOST_TEST(result.at("end").at("age").get<double>() == 50 * 365 * 86400.0);
  BOOST_TEST(result.at("stages").at(1).at("age").get<double>() == 60 * 86400.0);
  BOOST_TEST(!result.at("worst").empty());
  for (const char* file : {"creep.csv", "creep.pvd", "frames/creep_60.vtu"})
    BOOST_TEST(std::filesystem::exists(scratch.path("out/") + file));
}

BOOST_AUTO_TEST_CASE(bad_input_is_named_with_its_fix) {
  const test::Scratch scratch;
  const auto set = [](const char* change) {
    return std::vector<std::string>{"push", bending_test, "--set", change};
  };
  for (const auto& [command, words] : std::vector<std::pair<std::vector<std::string>, const char*>>{
           {{"push", bending_test, "--case", "jack"}, "choose"},
           {{"push", bending_test, "--to", "-1"}, "--to"},
           {{"push", bending_test, scratch.write("a.csv", "load,deflection\n1,2\n")},
            "has no unit"},
           {{"push", bending_test, scratch.write("b.csv", "load [kN],deflection [mm]\n1,x\n")},
            "b.csv:2"},
           {{"creep", bending_test, scratch.write("c.csv", "time [days],slip [mm]\n1e308,1\n")},
            "far too large"},
           {set("connectors.screw.curve=[['2 mm', '5 kN'], ['1 mm', '6 kN']]"), "point 2"},
           {set("connectors.screw.curve=[['5 kN', '1 mm']]"), "connectors.screw.curve"},
           {set("connectors.screw.curve=[]"), "needs a point"},
           {set("connectors.screw.curve={ law = 'foschi', k_0 = '9 kN/mm', F_0 = '9 kN' }"),
            "failure_slip"},
           {set("panel.layers.1.bars.height=70 mm"), "outside the layer"},
           {set("support.1={ x = '0 m', type = 'clamped', lift = true }"), "can hold nothing else"},
           {{"solve", "examples/clt-design.toml", "--set", "construction.propped=false"},
            "no panel has a layer of concrete"},
           {{"creep", "examples/apartment.toml"}, "does not apply"}}) {
    const test::Run run = test::floorfem(command);
    BOOST_TEST(run.status == 2);
    CHECK_CONTAINS(run.err, words);
  }
}

BOOST_AUTO_TEST_SUITE_END()
