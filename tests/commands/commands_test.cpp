// The commands as a host program calls them.
#include "commands/commands.hpp"

#include <atomic>
#include <thread>

#include "base/errors.hpp"
#include "base/parallel.hpp"
#include "check.hpp"

BOOST_AUTO_TEST_SUITE(command_layer)

using namespace floorfem;

model::Document lund() {
  return model::Document::load(test::source_file("examples/lund-element.toml"));
}

const std::string slab = "[[panel]]\nx = ['0 m', '5 m']\ny = ['0 m', '2 m']\n";

BOOST_AUTO_TEST_CASE(faults_come_as_a_list_with_code_key_and_line) {
  Notices faults;
  try {
    commands::solve(
        model::Document::parse(slab + "layers = [{ material = 'C24' }]\ncolour = 1", "a.toml"), {},
        {});
  } catch (const InputError& error) {
    faults = error.faults();
  }
  BOOST_REQUIRE_EQUAL(faults.size(), 2U);
  BOOST_TEST((faults[0].code == "key.missing" && faults[0].key == "panel.1.layers.1.thickness" &&
              faults[0].line == 4));
  BOOST_TEST((faults[1].code == "key.unknown" && faults[1].key == "panel.1.colour" &&
              faults[1].line == 5 && faults[1].source == "a.toml"));
}

BOOST_AUTO_TEST_CASE(warnings_reach_the_listener_the_outcome_and_the_json) {
  Notices heard;
  const commands::Outcome outcome = commands::solve(
      model::Document::parse(
          slab + "layers = [{ material = 'C24', thickness = '2 m' }]\n[analysis]\nmodels = 'beam'"),
      {}, {.on_warning = [&](const Notice& warning) { heard.push_back(warning); }});
  BOOST_REQUIRE_EQUAL(heard.size(), 1U);
  BOOST_TEST((outcome.warnings == heard));
  const output::Json& detail = outcome.json.at("warning_details").at(0);
  BOOST_TEST(detail.at("code") == "value.doubtful");
  BOOST_TEST(detail.at("line") == 4);
  BOOST_TEST(outcome.json.at("warnings").at(0) == to_text(heard[0]));
}

BOOST_AUTO_TEST_CASE(a_sweep_stops_when_it_is_asked_to) {
  std::stop_source source;
  std::atomic<long> furthest = 0;
  const auto stop_at_three = [&](std::string_view, long done, long) {
    furthest = done;
    if (done >= 3) source.request_stop();
  };
  BOOST_CHECK_THROW(
      commands::sweep(lund(), {.vary = {"connectors.screw.k_ser=1:500:1 kN/mm"}},
                      {.threads = 2, .on_progress = stop_at_three, .stop = source.get_token()}),
      Cancelled);
  BOOST_TEST(furthest < 6);
}

BOOST_AUTO_TEST_CASE(calls_side_by_side_keep_their_own_contexts) {
  std::array<std::atomic<bool>, 2> right{};
  std::array<output::Json, 2> modes;
  const auto call = [&](int i) {
    const auto listen = [&](std::string_view, long, long) { right[i] = thread_count() == i + 1; };
    modes[i] = commands::solve(lund(), {}, {.threads = i + 1, .on_progress = listen})
                   .json.at("plate")
                   .at("modes");
  };
  {
    const std::jthread other(call, 1);
    call(0);
  }
  BOOST_TEST((right[0] && right[1]));
  BOOST_TEST(modes[0] == modes[1]);
}

BOOST_AUTO_TEST_SUITE_END()
