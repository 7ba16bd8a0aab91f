// Reading the [response] table.
#include "model/response_settings.hpp"

#include "check.hpp"
#include "model/reader/read_floor.hpp"

BOOST_AUTO_TEST_SUITE(response_settings_test)

using namespace floorfem;

model::ResponseSettings settings_with(const std::string& key, const std::string& value) {
  auto document = model::Document::load(test::source_file("examples/lund-element.toml"));
  document.set("response." + key, value);
  return read_response_settings(document, read_floor(document).floor);
}

BOOST_AUTO_TEST_CASE(the_last_damping_holds_for_all_higher_modes) {
  const auto settings = settings_with("damping", R"(["2.58 %", 0.01])");
  CHECK_RELATIVE(damping_of(settings, 0), 0.0258, 1e-14);
  CHECK_RELATIVE(damping_of(settings, 7), 0.01, 1e-14);
  CHECK_REFUSED(settings_with("damping", "2"), "write 2 % as");
}

BOOST_AUTO_TEST_CASE(a_place_is_a_probe_or_a_pair_of_lengths) {
  BOOST_TEST(settings_with("force_at", "gauge-4").force_at.value().at.y == 2.1);
  BOOST_TEST(settings_with("force_at", R"(["4 m", "1 m"])").force_at.value().name == "(4, 1) m");
  BOOST_TEST(settings_with("response_at", R"(["gauge-1", "gauge-4"])").response_at.size() == 2U);
  BOOST_TEST(
      settings_with("response_at", R"([["4 m", "1 m"], ["2 m", "0 m"]])").response_at.size() == 2U);
  CHECK_REFUSED(settings_with("force_at", "gauge-9"), "no [[probe]] is named");
  CHECK_REFUSED(settings_with("force_at", R"(["9 m", "1 m"])"), "is on no panel");
}

BOOST_AUTO_TEST_CASE(walking_stays_where_its_forces_are_known) {
  BOOST_TEST(settings_with("walking_frequency", "2 Hz").walking.frequency.from == 2.0);
  CHECK_REFUSED(settings_with("walking_frequency", R"(["2 Hz", "4 Hz"])"), "between 1 and 2.8");
  CHECK_REFUSED(settings_with("dampnig", "0.02"), "damping");
}

BOOST_AUTO_TEST_SUITE_END()
