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
