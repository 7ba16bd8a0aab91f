// Modes from simulated tests, against the oscillators that made them.
#include "validation/identification/identify.hpp"

#include "check.hpp"
#include "simulated.hpp"

BOOST_AUTO_TEST_SUITE(identification)

using namespace floorfem;
using namespace floorfem::validation;
using test::Excitation;

bool warns(const Identification& found, const std::string& code) {
  return std::ranges::count(found.warnings, code, &Notice::code) > 0;
}

Identification identify_record(const TimeRecord& record) { return identify({.records = {record}}); }

TimeRecord heel_drop(const std::vector<test::Oscillator>& modes, double seconds, double noise) {
  test::Dice dice(1);
  const std::vector<double> force = test::impacts(1, seconds, 0.04, 256, dice);
  return test::record_of(
      modes, 256, noise, dice, [&](const test::Oscillator&) -> const auto& { return force; });
}

BOOST_AUTO_TEST_CASE(a_hundred_floors) {
  int right = 0, covered = 0, in_one_deviation = 0, found = 0;
  for (unsigned seed = 0; seed < 100; ++seed) {
    const auto kind = seed % 10 == 9 ? Excitation::ambient : static_cast<Excitation>(seed % 3);
    const test::SimulatedTest simulated = test::random_test(kind, 7000 + seed);
    const test::Oscillator& truth = simulated.modes[0];
    const auto modes = identify(simulated.measured).modes;
    if (modes.empty()) continue;
    const double df = std::abs(modes[0].frequency - truth.frequency),
                 dz = std::abs(modes[0].damping - truth.damping);
    BOOST_CHECK_MESSAGE(modes[0].frequency > 0.98 * truth.frequency, "a false mode: seed " << seed);
    right += df < 0.005 * truth.frequency && dz < 0.2 * truth.damping ? 1 : 0;
    for (const double z :
         {df / modes[0].frequency_uncertainty, dz / modes[0].damping_uncertainty}) {
      ++found;
      covered += z < 1.96 ? 1 : 0;
      in_one_deviation += z < 1 ? 1 : 0;
    }
  }
  BOOST_TEST_MESSAGE(right << " right; of " << found << ", " << in_one_deviation << " and "
                           << covered << " are covered");
  BOOST_CHECK_GE(right, 95);
  // Three binomial standard deviations of 200 draws.
  CHECK_ABSOLUTE(1.0 * covered / found, 0.95, 0.046);
  CHECK_ABSOLUTE(1.0 * in_one_deviation / found, 0.683, 0.099);
}

BOOST_AUTO_TEST_CASE(close_modes_keep_their_shapes) {
  const auto modes =
      identify_record(heel_drop({{8, 0.02, {1, 0.5}}, {8.5, 0.02, {-0.7, 1}}}, 8, 0.005)).modes;
  BOOST_REQUIRE_EQUAL(modes.size(), 2U);
  const ShapeEstimate &first = modes[0].shape.at(1), &second = modes[1].shape.at(0);
  CHECK_ABSOLUTE(first.value.real(), 0.5, 4 * first.uncertainty);
  CHECK_ABSOLUTE(second.value.real(), -0.7, 4 * second.uncertainty);
  BOOST_CHECK_LT(second.uncertainty, 0.02);
}

BOOST_AUTO_TEST_CASE(noise_and_hum_hold_no_mode) {
  for (unsigned seed = 0; seed < 10; ++seed) {
    test::Dice dice(seed);
    TimeRecord record{"noise", 256, {{"a", "a", Signal::acceleration, true}}};
    for (int i = 0; i < 5000; ++i)
      record.channels[0].samples.push_back(dice.normal() + seed * std::sin(2 * pi * 50 * i / 256));
    const Identification found = identify_record(record);
    BOOST_CHECK(found.modes.empty() && warns(found, "record.no_mode"));
  }
}

BOOST_AUTO_TEST_CASE(a_record_that_ends_too_soon_says_so) {
  BOOST_CHECK(warns(identify_record(heel_drop({{6, 0.01}}, 1, 0.01)), "record.short"));
  BOOST_CHECK(identify_record(heel_drop({{6, 0.02}}, 10, 0.01)).warnings.empty());
}

BOOST_AUTO_TEST_CASE(the_clipped_part_is_left_out) {
  const std::vector<double> whole = heel_drop({{8, 0.02}}, 8, 0.002).channels[0].samples;
  const double range = 0.4 * std::ranges::max(whole);
  std::string text = "fs = 256\na (m/s2)\n";
  for (const double value : whole) text += std::to_string(std::clamp(value, -range, range)) + "\n";
  const Identification found = identify(parse_measurements(text, "clipped"));
  BOOST_CHECK(warns(found, "record.clipped"));
  BOOST_REQUIRE_EQUAL(found.modes.size(), 1U);
  CHECK_ABSOLUTE(found.modes[0].damping, 0.02, 4 * found.modes[0].damping_uncertainty);
}

BOOST_AUTO_TEST_CASE(a_stored_response_with_and_without_phase) {
  for (const bool has_phase : {true, false}) {
    MeasuredResponse response{.name = "stored", .has_phase = has_phase};
    for (int line = 1; line <= 800; ++line) {
      const double f = 0.05 * line;
      std::complex<double> sum = 0;
      for (const double natural : {9.0, 27.0})
        sum -= f * f / std::complex(natural * natural - f * f, 2 * 0.025 * natural * f);
      response.frequency.push_back(f);
      response.value.push_back(has_phase ? sum : std::abs(sum));
    }
    const auto modes = identify({.responses = {response}}).modes;
    BOOST_REQUIRE_EQUAL(modes.size(), 2U);
    CHECK_RELATIVE(modes[0].frequency, 9.0, 0.003);
    CHECK_RELATIVE(modes[1].damping, 0.025, 0.1);
  }
}

BOOST_AUTO_TEST_SUITE_END()
