// Pairing and comparing, against closed-form modes and the Lund thesis's own figures.
#include "validation/comparison/compare.hpp"

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "check.hpp"
#include "model/reader/read_floor.hpp"
#include "validation/comparison/pairing.hpp"

BOOST_AUTO_TEST_SUITE(comparing)

using namespace floorfem;
using namespace floorfem::validation;

Comparison compare_with(const std::string& csv, const std::vector<std::string>& changes = {},
                        const std::string& file = "examples/lund-element.toml") {
  auto document = model::Document::load(test::source_file(file).string());
  for (const std::string& change : changes) document.assign(change);
  return compare(model::read_floor(document).floor, parse_measurements(csv, "test.csv"));
}

bool noted(const Comparison& comparison, const std::string& words) {
  return std::any_of(
      comparison.notes.begin(), comparison.notes.end(),
      [&](const std::string& note) { return note.find(words) != std::string::npos; });
}

BOOST_AUTO_TEST_CASE(mac_ignores_scale_and_phase) {
  const std::complex<double> c(2e200, -3e200);
  CHECK_RELATIVE(mac({c, 2.0 * c}, {-1, -2}), 1.0, 1e-12);
  CHECK_RELATIVE(mac({1, 0}, {1, 1}), 0.5, 1e-12);
  BOOST_CHECK_EQUAL(mac({1, 1}, {0, 0}), 0);
}

BOOST_AUTO_TEST_CASE(shapes_pair_modes_that_have_changed_places) {
  // A simply supported plate's modes are sine products. The test "found" (1,2) below (2,1), missed
  // (1,1), and has one shape that no low mode has.
  std::string csv = "mode,f (Hz)\n1,5.0\n2,5.2\n3,6\nx (m),y (m),mode 1,mode 2,mode 3\n";
  for (int i = 1; i < 8; ++i) {
    for (int j = 1; j < 8; ++j) {
      const auto shape = [&](int m, int n) {
        return std::sin(m * pi * i / 8) * std::sin(n * pi * j / 8);
      };
      csv +=
          fmt::format("{},{},{},{},{}\n", 1.25 * i, j, shape(1, 2), -3 * shape(2, 1), shape(7, 7));
    }
  }
  const Comparison result =
      compare_with(csv, {"panel.y.2=8 m", "support=[{x='0 m'},{x='10 m'},{y='0 m'},{y='8 m'}]"},
                   "validation/models/nafems-plate.toml");
  const TheoryComparison& plate = result.theories.back();
  BOOST_REQUIRE_EQUAL(plate.modes.size(), 2U);
  BOOST_CHECK_EQUAL(plate.modes[0].predicted, 2);
  BOOST_CHECK_EQUAL(plate.modes[1].predicted, 1);
  BOOST_CHECK(plate.modes[0].by == Pairing::mac);
  CHECK_ABSOLUTE(plate.mac[0][2], 1.0, 1e-4);
  CHECK_ABSOLUTE(plate.mac[0][1], 0.0, 1e-4);
  BOOST_CHECK(noted(result, "No partner in the plate model: mode 3"));
}

BOOST_AUTO_TEST_CASE(frequency_parts_a_mode_from_its_overtone) {
  // Across midspan, one and three half-waves look the same.
  const Comparison result = compare_with(
      "mode,f (Hz)\n7,52\nx (m),y (m),mode 7\n4,0.3,1\n4,2.1,1\n", {"analysis.models=['beam']"});
  CHECK_RELATIVE(result.theories[0].modes.at(0).frequency, 53.93, 0.01);
  BOOST_CHECK(noted(result, "frequency decided"));
}

BOOST_AUTO_TEST_CASE(without_shapes_order_pairs_and_the_beam_skips_torsion) {
  const Comparison result = compare_with("mode,f (Hz)\n1,9.225\n2,13.188\n3,23.287\n5,50\n");
  BOOST_CHECK(noted(result, "Paired by order"));
  const auto &hand = result.theories[0], &beam = result.theories[1], &plate = result.theories[2];
  CHECK_ABSOLUTE(hand.modes.at(0).error, 0.079, 0.001);
  BOOST_CHECK_EQUAL(beam.modes.at(1).measured, 2);
  CHECK_RELATIVE(beam.modes[1].frequency, 29.43, 0.01);
  CHECK_RELATIVE(plate.modes.at(1).frequency, 14.23, 0.01);
  CHECK_RELATIVE(plate.modes.at(3).frequency, 52.79, 0.01);
}

BOOST_AUTO_TEST_CASE(the_user_may_set_a_pair) {
  const Comparison result = compare_with("f (Hz),model mode\n13.2,2\n");
  BOOST_CHECK(result.theories[0].modes.empty());
  BOOST_CHECK(result.theories[2].modes.at(0).by == Pairing::given);
  CHECK_RELATIVE(result.theories[2].modes[0].frequency, 14.23, 0.01);
}

BOOST_AUTO_TEST_CASE(implied_stiffness_is_that_of_the_thesis) {
  // Lund 2015, 7.1.3: 5.01 mm gives 73.56 MNm2 and 61 %.
  const Comparison result =
      compare_with("f (Hz),mode\n9.225,1\ngauge,deflection (mm)\n1,5.51\nGauge 4,4.51\n",
                   {"analysis.models=['hand']"});
  BOOST_REQUIRE_EQUAL(result.implied.size(), 2U);
  CHECK_RELATIVE(result.implied[0].EI, square(2 * 9.225 * 64 / pi) * 507.0, 1e-3);
  CHECK_RELATIVE(result.implied[1].EI, 73.56e6, 1e-3);
  CHECK_ABSOLUTE(result.implied[1].composite_action.value_or(0), 0.61, 0.005);
}

BOOST_AUTO_TEST_CASE(node_numbers_are_not_taken_for_probes) {
  const Comparison result =
      compare_with("mode,f (Hz),point,shape\n1,90,1,1\n1,90,4,2\n", {"analysis.models=['hand']"});
  BOOST_CHECK(result.measured.modes.at(0).shape.empty());
  BOOST_CHECK(noted(result, "No slip modulus explains"));
}

BOOST_AUTO_TEST_CASE(steps_of_the_load_are_not_averaged) {
  CHECK_REFUSED(compare_with("step,gauge,w (mm)\n1,1,1.9\n2,1,5.3\n"), "its own case");
  const Comparison curve =
      compare_with("load (kN),gauge,w (mm)\n20,1,1.9\n55,1,5.3\n", {"analysis.models=['hand']"});
  const std::vector<GaugePair>& steps = curve.theories.at(0).gauges;
  CHECK_RELATIVE(steps.at(1).deflection / steps.at(0).deflection, 55.0 / 20, 1e-9);
  BOOST_CHECK(noted(compare_with("gauge,w (mm)\n1,5.2\n1,5.3\n", {"analysis.models=['hand']"}),
                    "more than once"));
}

BOOST_AUTO_TEST_CASE(what_is_lacking_is_named) {
  CHECK_REFUSED(compare_with("point,x (m),y (m)\na,1,1\n"),
                "deflections to compare; found 1 point");
  CHECK_REFUSED(compare_with("point,mode 1\na,1\n"), "columns mode and frequency");
  CHECK_REFUSED(compare_with("gauge,deflection (mm)\nnine,1\n"), "no place is known");
  CHECK_REFUSED(compare_with("x (m),y (m),deflection (mm)\n9,1,1\n"), "off the floor");
  CHECK_REFUSED(compare_with("case,gauge,deflection (mm)\nsnow,1,1\n"), "\"gravel\"");
  CHECK_REFUSED(compare_with("mode,f (Hz),x (m),y (m),shape\n1,9,4000,300,1\n"),
                "model's coordinates");
  BOOST_CHECK(
      noted(compare_with("mode,f (Hz),point,shape\n1,9,a,1\n", {"analysis.models=['hand']"}),
            "lack the places"));
}

BOOST_AUTO_TEST_SUITE_END()
