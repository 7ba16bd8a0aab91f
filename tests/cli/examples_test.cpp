// Every example file and every starting model goes through the program.
#include <map>
#include <sstream>

#include "program.hpp"

BOOST_AUTO_TEST_SUITE(example_runs)

/// Of each example that has a [design] table.
const std::map<std::string, std::string> pinned_verdicts{{"apartment", "pass"},
                                                         {"cassette", "pass"},
                                                         {"chalmers-floor", "incomplete"},
                                                         {"clt", "pass"},
                                                         {"clt-design", "pass"},
                                                         {"clt-on-columns", "pass"},
                                                         {"composite", "pass"},
                                                         {"concrete-on-clt", "fail"},
                                                         {"glulam-bearing", "pass"},
                                                         {"glulam-fire", "incomplete"},
                                                         {"i-joists", "pass"},
                                                         {"joist-vibration", "fail"},
                                                         {"joists", "pass"},
                                                         {"lattice-planks", "pass"},
                                                         {"lund-design", "incomplete"},
                                                         {"notched-clt", "fail"},
                                                         {"office", "fail"},
                                                         {"refurbishment", "pass"},
                                                         {"rooms", "fail"},
                                                         {"slab", "pass"},
                                                         {"steel-and-clt", "pass"},
                                                         {"two-span-joists", "fail"},
                                                         {"unpropped", "pass"}};

/// A check has to do without guessing what a load case is.
void solve_and_check(const std::filesystem::path& path) {
  const test::Run solved = test::floorfem({"solve", path});
  BOOST_CHECK_MESSAGE(solved.status == 0, path << ": " << solved.err);
  CHECK_CONTAINS(solved.out, "Total mass");
  if (test::read_file(path).find("\n[design") == std::string::npos) return;
  BOOST_TEST_CONTEXT(path) {
    const std::string& expected = pinned_verdicts.at(path.stem());
    const auto checked = test::floorfem_json({"check", path}, expected == "fail" ? 1 : 0);
    BOOST_TEST(checked.at("verdict").get<std::string>() == expected);
    for (const auto& entry : checked.at("not_checked"))
      BOOST_TEST((entry.at("id") != "actions.other_cases"));
  }
}

BOOST_AUTO_TEST_CASE(every_file_is_solved_and_checked) {
  int models = 0;
  for (const auto& entry :
       std::filesystem::recursive_directory_iterator(test::source_file("examples"))) {
    if (entry.path().extension() != ".toml") continue;
    solve_and_check(entry.path());
    ++models;
  }
  BOOST_TEST(models >= 10);
}

BOOST_AUTO_TEST_CASE(every_kind_that_new_offers_is_solved_in_an_empty_folder) {
  const test::Scratch folder;
  const test::Run offer = test::floorfem({"new"}, folder.path());
  BOOST_TEST(offer.status == 2);
  std::istringstream words(offer.err);
  int kinds = 0;
  for (std::string word, kind; words >> word;) {
    if (word != "new" || !(words >> kind)) continue;
    const test::Run printed = test::floorfem({"new", kind}, folder.path());
    BOOST_TEST(printed.out.find("examples/") == std::string::npos);
    CHECK_CONTAINS(printed.out, "\n[design]");
    CHECK_CONTAINS(printed.out, "\nstrict = true");
    folder.write("floor.toml", printed.out);
    const test::Run solved = test::floorfem({"solve", "floor.toml"}, folder.path());
    BOOST_CHECK_MESSAGE(solved.status == 0 && solved.err.empty(), kind << ": " << solved.err);
    ++kinds;
  }
  BOOST_TEST(kinds == 6);
}

BOOST_AUTO_TEST_SUITE_END()
