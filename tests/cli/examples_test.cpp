// Every example file and every starting model goes through the program.
#include <sstream>

#include "program.hpp"

BOOST_AUTO_TEST_SUITE(example_runs)

/// A check may fail the floor, but has to make its checks without guessing what a load case is.
void solve_and_check(const std::string& path) {
  const test::Run solved = test::floorfem({"solve", path});
  BOOST_CHECK_MESSAGE(solved.status == 0, path << ": " << solved.err);
  CHECK_CONTAINS(solved.out, "Total mass");
  if (test::read_file(path).find("\n[design") == std::string::npos) return;
  const test::Run checked = test::floorfem({"check", path});
  const char* verdict = checked.status == 0 ? "\nPASSES " : "\nFAILS ";
  BOOST_CHECK_MESSAGE(checked.status <= 1 && checked.out.find(verdict) != std::string::npos &&
                          checked.err.find("imposed_cases") == std::string::npos,
                      path << ": " << checked.err << checked.out);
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
    folder.write("floor.toml", printed.out);
    const test::Run solved = test::floorfem({"solve", "floor.toml"}, folder.path());
    BOOST_CHECK_MESSAGE(solved.status == 0 && solved.err.empty(), kind << ": " << solved.err);
    ++kinds;
  }
  BOOST_TEST(kinds == 6);
}

BOOST_AUTO_TEST_SUITE_END()
