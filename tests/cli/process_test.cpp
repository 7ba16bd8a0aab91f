// The program under limits on memory, under Ctrl-C, and with its arguments in any order.
#include <csignal>

#include <fmt/core.h>

#include "program.hpp"

BOOST_AUTO_TEST_SUITE(process)

/// `arguments` go through a shell. A hang ends with status 124.
test::Run within(int megabytes, const std::string& arguments) {
  return test::run(
      {"sh", "-c",
       fmt::format("ulimit -v {}; exec timeout 120 \"$0\" {}", 1000 * megabytes, arguments),
       FLOORFEM_PROGRAM});
}

// AddressSanitizer reserves more addresses than any limit allows.
#ifndef __SANITIZE_ADDRESS__
BOOST_AUTO_TEST_CASE(too_little_memory_gives_a_result_or_says_so) {
  BOOST_TEST(within(100, "--version").status == 0);
  int refused = 0;
  for (const int megabytes : {60, 120, 200, 280, 400, 560})
    for (const char* model : {"concrete-on-clt", "apartment"}) {
      const test::Run run =
          within(megabytes,
                 fmt::format(
                     "solve examples/{}.toml --set analysis.mesh_size=0.15m --set analysis.modes=0",
                     model));
      if (run.status == 0) continue;
      ++refused;
      BOOST_TEST(run.status == 3, model << " in " << megabytes << " MB ended with " << run.status);
      CHECK_CONTAINS(run.err, "out of memory");
    }
  BOOST_TEST(refused > 0);
}

BOOST_AUTO_TEST_CASE(a_variant_without_memory_is_one_row_and_is_computed_on_resuming) {
  const test::Scratch out;
  const std::string sweep =
      "sweep examples/start/slab.toml --only results --set analysis.models=plate --set "
      "analysis.modes=0 --vary analysis.mesh_size=1,0.025,0.5m --out " +
      out.path();
  const auto statuses = [&] {
    std::string all;
    const auto result = floorfem::output::parse_json(out.read("result.json"));
    for (const auto& row : result.at("rows")) all += row.at("status").get<std::string>() + ' ';
    return all;
  };
  BOOST_TEST(within(520, sweep).status == 0);
  BOOST_TEST(statuses() == "done error done ");
  CHECK_CONTAINS(out.read("sweep.csv"), "out of memory");
  const test::Run resumed = within(8000, sweep);
  CHECK_CONTAINS(resumed.err, "2 rows were finished before, 1 remain");
  BOOST_TEST(statuses() == "done done done ");
}
#endif

// One thread writes the journal while the other is in Gmsh. The signal comes once there are rows.
BOOST_AUTO_TEST_CASE(a_threaded_sweep_through_gmsh_ends_on_a_signal) {
  const test::Scratch out;
  const std::string script = R"sh(
      "$0" sweep examples/apartment.toml --only results --set analysis.modes=0 --threads 2 \
        --set analysis.mesh_size=2m --vary panel.layers.1.thickness=20:90:0.01mm --out "$1" &
      until [ "$(cat "$1"/*.jsonl | wc -l)" -ge 20 ] || ! kill -0 $!; do sleep 0.1; done
      kill -TERM $!
      wait $!)sh";
  const test::Run run = test::run({"sh", "-c", script, FLOORFEM_PROGRAM, out.path()});
  BOOST_TEST(run.status == 128 + SIGTERM);
}

BOOST_AUTO_TEST_CASE(an_option_with_many_values_leaves_the_files_after_it) {
  const std::string lund = "examples/lund-element.toml", hand = "analysis.models=hand";
  const auto swept = test::floorfem_json({"sweep", "--vary", "panel.layers.1.thickness=60,80mm",
                                          "panel.ribs.height=300,360mm", lund, "--set", hand});
  BOOST_TEST(swept.at("rows").size() == 4U);
  const auto fitted =
      test::floorfem_json({"calibrate", "--fit", "connectors.screw.k_ser", lund,
                           "examples/lund-deflections.csv", "--set", "analysis.models=beam"});
  BOOST_TEST(fitted.at("parameters").size() == 1U);
  const auto two = test::floorfem_json({"calibrate", lund, "examples/lund-deflections.csv", "--fit",
                                        "connectors.screw.k_ser", "materials.glulam.E", "--set",
                                        "analysis.models=beam"});
  BOOST_TEST(two.at("parameters").size() == 2U);
  BOOST_TEST(
      test::floorfem({"solve", "--scatter", "materials.glulam.E=5%", lund, "--set", hand}).status ==
      0);
}

BOOST_AUTO_TEST_SUITE_END()
