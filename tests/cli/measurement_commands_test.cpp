// compare, calibrate, and the flags of solve that explain and scatter, as a user runs them.
#include "program.hpp"

BOOST_AUTO_TEST_SUITE(measurement_commands)

const char* const element = "examples/lund-element.toml";

BOOST_AUTO_TEST_CASE(compare_reads_the_examples) {
  const std::vector<std::string> command{"compare", element, "examples/lund-modes-bare.csv",
                                         "examples/lund-deflections.csv"};
  const auto json = test::floorfem_json(command);
  const auto& plate = json.at("comparison").at("plate");
  BOOST_CHECK_EQUAL(plate.at("modes").size(), 10);
  CHECK_ABSOLUTE(plate.at("modes").at(0).at("error").get<double>(), 0.0, 0.03);
  BOOST_CHECK_EQUAL(plate.at("modes").at(0).at("paired_by").get<std::string>(), "order");
  CHECK_RELATIVE(plate.at("deflections").at(1).at("predicted").get<double>(), 4.992e-3, 0.01);
  CHECK_CONTAINS(test::floorfem(command).out, "Paired by order");
}

BOOST_AUTO_TEST_CASE(a_mode_far_from_its_partner_is_pointed_out) {
  CHECK_CONTAINS(test::floorfem({"compare", element, "examples/lund-modes-loaded.csv", "--set",
                                 "mass=[{ per_area = '320 kg/m2' }]"})
                     .out,
                 "perhaps not the same mode");
}

BOOST_AUTO_TEST_CASE(the_fitted_model_gives_the_measured_frequency) {
  const test::Scratch out;
  const auto json =
      test::floorfem_json({"calibrate", element, out.write("f.csv", "f (Hz)\n9.225\n"), "--fit",
                           "connectors.screw.k_ser", "--out", out.path()});
  BOOST_CHECK_LT(json.at("parameters").at(0).at("value").get<double>(), 35e6);
  const auto solved = test::floorfem_json({"solve", out.path("fitted.toml")});
  CHECK_RELATIVE(solved.at("plate").at("modes").at(0).at("frequency").get<double>(), 9.225, 1e-4);
}

/// The record's first mode is 8.70 Hz at 2.5 %.
BOOST_AUTO_TEST_CASE(a_phone_record_goes_to_every_command) {
  const std::string floor = "examples/start/composite.toml", phone = "examples/simulated-phone.csv";
  const test::Scratch out;
  const auto first =
      test::floorfem_json({"identify", phone, "--out", out.path()}).at("modes").at(0);
  CHECK_RELATIVE(first.at("frequency").get<double>(), 8.70, 0.003);
  CHECK_RELATIVE(first.at("damping").get<double>(), 0.025, 0.1);
  for (const std::string& file : {phone, out.path("modes.csv")}) {
    const auto compared = test::floorfem_json({"compare", floor, file}).at("comparison");
    CHECK_RELATIVE(compared.at("plate").at("modes").at(0).at("measured").get<double>(), 8.70,
                   0.003);
  }
  const auto factor = [&](const std::string& option, const std::string& value) {
    return test::floorfem_json({"response", floor, "--footfall", option, value})
        .at("footfall")
        .at("response_factor")
        .get<double>();
  };
  CHECK_RELATIVE(factor("--damping-from", phone),
                 factor("--set", "response.damping=" + first.at("damping").dump()), 1e-9);
  CHECK_CONTAINS(test::floorfem({"identify", "examples/lund-modes-bare.csv"}).err, "compare");
  CHECK_CONTAINS(test::floorfem({"identify", phone, "--vertical", "up"}).err, "x, y or z");
}

BOOST_AUTO_TEST_CASE(solve_explains_and_scatters) {
  const std::vector<std::string> command{"solve",
                                         element,
                                         "--explain",
                                         "--samples",
                                         "20",
                                         "--set",
                                         "analysis.modes=1",
                                         "--scatter",
                                         "materials.glulam.E=10%"};
  const auto json = test::floorfem_json(command);
  CHECK_ABSOLUTE(json.at("explain").at("steps").at(2).at("frequency_change").get<double>(),
                 9.487 / 9.955 - 1, 1e-3);
  const auto& band = json.at("scatter").at("plate").at("frequency");
  BOOST_CHECK_LT(band.at("p05").get<double>(), band.at("nominal").get<double>());
  BOOST_CHECK_GT(band.at("p95").get<double>(), band.at("nominal").get<double>());
  const std::string text = test::floorfem(command).out;
  CHECK_CONTAINS(text, "shear deformation");
  CHECK_CONTAINS(text, "Share of variance");
  BOOST_CHECK_EQUAL(test::floorfem({"solve", element, "--seed", "3"}).status, 2);
}

BOOST_AUTO_TEST_SUITE_END()
