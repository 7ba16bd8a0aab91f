// Every validation case passes, and the manual's pages are current.
#include <filesystem>
#include <set>
#include <sstream>

#include "program.hpp"

BOOST_AUTO_TEST_SUITE(validate_command)

/// Equal, or numbers as near as another machine's rounding and mesher leave them: 0.1 % of a value
/// or 0.1 points of a signed error, and one step of the last digit.
bool same_word(const std::string& a, const std::string& b) {
  if (a == b) return true;
  char *a_end = nullptr, *b_end = nullptr;
  const double x = std::strtod(a.c_str(), &a_end), y = std::strtod(b.c_str(), &b_end);
  if (a.empty() || b.empty() || *a_end != '\0' || *b_end != '\0') return false;
  const size_t point = a.find('.');
  const double step = point == std::string::npos ? std::min(1.0, 0.01 * std::abs(x))
                                                 : std::pow(0.1, a.size() - point - 1);
  const double of_error = a[0] == '+' || a[0] == '-' ? 0.1 : 0;
  return std::abs(x - y) <= 1.01 * step + of_error + 1e-3 * std::abs(x);
}

std::set<std::string> pages_in(const std::filesystem::path& manual) {
  std::set<std::string> pages{"validation.md"};
  for (const auto& entry : std::filesystem::directory_iterator(manual / "validation"))
    pages.insert("validation/" + entry.path().filename().string());
  return pages;
}

BOOST_AUTO_TEST_CASE(all_cases_pass_and_the_pages_are_current) {
  const test::Scratch elsewhere;
  const test::Run run = test::floorfem({"validate", "--markdown", "."}, elsewhere.path());
  BOOST_CHECK_MESSAGE(run.status == 0, "`floorfem validate` shows the rows that fail. " << run.err);
  const std::set<std::string> pages = pages_in(elsewhere.path());
  BOOST_REQUIRE_MESSAGE(pages == pages_in(test::source_file("docs")),
                        "docs/validation needs one page for each case, and no other");
  for (const std::string& page : pages) {
    std::istringstream now(test::read_file(elsewhere.path(page))),
        kept(test::read_file(test::source_file("docs/" + page)));
    for (std::string a, b; now || kept; a.clear(), b.clear()) {
      now >> a;
      kept >> b;
      BOOST_REQUIRE_MESSAGE(same_word(a, b), page << " has '" << b << "' for '" << a
                                                  << "': scripts/run validate --markdown docs");
    }
  }
}

BOOST_AUTO_TEST_CASE(rows_that_repeat_a_sources_mistakes_are_no_passes) {
  const auto json = test::floorfem_json({"validate", "chalmers-appendix"});
  int altered = 0;
  for (const auto& group : json.at("cases").at(0).at("groups"))
    for (const auto& row : group.at("rows")) {
      const bool slipped = row.at("quantity").get<std::string>().starts_with("slipped.");
      BOOST_TEST(slipped == (row.at("verdict") == "reproduced"));
      altered += slipped;
    }
  BOOST_TEST((altered > 0 && json.at("reproduced") == altered));
}

BOOST_AUTO_TEST_CASE(a_filter_picks_cases) {
  const auto json = test::floorfem_json({"validate", "two-layer"});
  BOOST_REQUIRE_EQUAL(json.at("cases").size(), 1);
  const auto& row = json.at("cases").at(0).at("groups").at(0).at("rows").at(0);
  CHECK_RELATIVE(row.at("computed").get<double>(), 7.5599e-3, 1e-3);
  BOOST_CHECK_EQUAL(row.at("verdict").get<std::string>(), "pass");
  const test::Run none = test::floorfem({"validate", "no-such"});
  BOOST_CHECK_EQUAL(none.status, 2);
  CHECK_CONTAINS(none.err, "nafems");
}

BOOST_AUTO_TEST_CASE(a_failed_row_gives_status_1) {
  const test::Scratch data;
  std::filesystem::create_directories(data.path("validation/cases"));
  data.write("floor.toml", test::read_file(test::source_file("examples/lund-element.toml")));
  data.write(
      "validation/cases/wrong.toml",
      "title = 't'\nsource = 's'\nkind = 'benchmark'\nmodel = 'floor.toml'\n[[group]]\nname = 'g'\n"
      "rows = [{ name = 'r', quantity = 'hand.mass', reference = '1 kg', tolerance = '1 %' }]");
  const test::Run run = test::floorfem({"validate", "--data", data.path()});
  BOOST_CHECK_EQUAL(run.status, 1);
  CHECK_CONTAINS(run.out, "FAIL");
}

BOOST_AUTO_TEST_SUITE_END()
