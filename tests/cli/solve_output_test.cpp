// What `floorfem solve` prints and writes, also when the writing is stopped.
#include <csignal>
#include <filesystem>

#include "output/formats/text.hpp"
#include "program.hpp"

BOOST_AUTO_TEST_SUITE(solve_output)

namespace fs = std::filesystem;
using floorfem::output::fixed;
using floorfem::output::Json;

constexpr const char* lund = FLOORFEM_SOURCE_DIR "/examples/lund-element.toml";

/// `script` runs in the directory, with the command to solve the Lund element as "$@".
test::Run solve_in_shell(const std::string& script, const test::Scratch& directory) {
  return test::run({"bash", "-c", script, "bash", FLOORFEM_PROGRAM, "solve", lund},
                   directory.path());
}

/// Every file ends as a whole one of its kind does, and none is a temporary.
void check_files_are_whole(const test::Scratch& directory) {
  for (const auto& entry : fs::recursive_directory_iterator(directory.path())) {
    if (entry.is_directory()) continue;
    const std::string name = fs::relative(entry.path(), directory.path()).string();
    const std::string text = directory.read(name);
    const bool whole =
        ((name.ends_with(".vtu") || name.ends_with(".pvd")) && text.ends_with("</VTKFile>\n")) ||
        (name.ends_with(".html") && text.ends_with("</html>\n")) ||
        (name.ends_with(".json") && text.ends_with("\n}\n")) ||
        (name.ends_with(".csv") && text.ends_with("\n"));
    BOOST_TEST(whole, name << " is whole");
  }
}

BOOST_AUTO_TEST_CASE(the_table_shows_the_numbers_of_the_json_and_writes_nothing) {
  const test::Scratch directory;
  const test::Run run = test::floorfem({"solve", lund}, directory.path());
  BOOST_TEST(run.status == 0);
  BOOST_TEST(run.err == "");
  BOOST_TEST(fs::is_empty(directory.path()));
  const Json json = test::floorfem_json({"solve", lund});
  const double by_hand =
      json.at("hand").at("cases").at("gravel").at("max_deflection").get<double>();
  for (const char* model : {"beam", "plate"}) {
    const double deflection =
        json[model].at("cases").at("gravel").at("max_deflection").get<double>();
    CHECK_CONTAINS(run.out, fixed(1e3 * deflection, 2));
    CHECK_CONTAINS(run.out, fixed(100 * (deflection / by_hand - 1), 1) + " %");
    CHECK_CONTAINS(run.out, fixed(json[model].at("modes").at(0).at("frequency").get<double>(), 2));
  }
}

BOOST_AUTO_TEST_CASE(a_torsion_mode_is_not_compared_with_the_beam) {
  const std::string text = test::floorfem({"solve", lund, "--set", "support=[]"}).out;
  const auto start = text.find("First vertical mode");
  const std::string row = text.substr(start, text.find('\n', start) - start);
  CHECK_CONTAINS(row, "torsion");
  BOOST_TEST(row.find('%') == std::string::npos);
}

BOOST_AUTO_TEST_CASE(out_holds_the_files_of_the_last_run_only) {
  const test::Scratch directory;
  const test::Run run = test::floorfem({"solve", lund, "--json", "--out", directory.path()});
  BOOST_TEST(directory.read("result.json") == run.out);
  for (const char* name : {"beam.vtu", "plate.vtu", "along-span.csv", "modes.pvd", "cycle.pvd",
                           "frames/mode_10.vtu", "report.html"}) {
    BOOST_TEST(fs::exists(directory.path(name)), name << " exists");
  }
  check_files_are_whole(directory);

  test::floorfem({"solve", lund, "--out", directory.path(), "--set", "analysis.models=[\"beam\"]",
                  "--set", "analysis.modes=3"});
  BOOST_TEST(!fs::exists(directory.path("plate.vtu")));
  BOOST_TEST(fs::exists(directory.path("frames/mode_03.vtu")));
  BOOST_TEST(!fs::exists(directory.path("frames/mode_04.vtu")));
}

BOOST_AUTO_TEST_CASE(a_full_disk_is_an_error_and_leaves_whole_files) {
  const test::Scratch directory;
  const test::Run files = solve_in_shell("ulimit -f 100; exec \"$@\" --out out", directory);
  BOOST_TEST(files.status == 2);
  CHECK_CONTAINS(files.err, "cannot write out/");
  check_files_are_whole(directory);

  const test::Run printed = solve_in_shell("exec \"$@\" --json >/dev/full", directory);
  BOOST_TEST(printed.status == 2);
  CHECK_CONTAINS(printed.err, "No space left");
}

BOOST_AUTO_TEST_CASE(an_interrupt_leaves_whole_files) {
  const test::Scratch directory;
  // The signal comes as soon as the first of some forty files is there.
  const test::Run run = solve_in_shell(
      "(while kill -0 $$; do [ -e out/beam.vtu ] && kill -INT $$ && break; done) & "
      "exec env --default-signal=INT \"$@\" --out out",
      directory);
  BOOST_TEST((run.status == 128 + SIGINT || fs::exists(directory.path("out/report.html"))));
  BOOST_TEST(fs::exists(directory.path("out/beam.vtu")));
  check_files_are_whole(directory);
}

BOOST_AUTO_TEST_SUITE_END()
