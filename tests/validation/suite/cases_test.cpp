// The reading and judging of case files. The cases themselves run with the program's tests.
#include "check.hpp"
#include "scratch.hpp"
#include "validation/suite/run_cases.hpp"

BOOST_AUTO_TEST_SUITE(case_files)

using namespace floorfem::validation;

/// The Lund element's EI is 83.41 MNm2, and 103.32 with rigid connectors.
CaseRun run_rows(const std::string& kind, const std::string& rows) {
  const test::Scratch folder;
  const std::string path = folder.write(
      "case.toml", "title = 't'\nsource = 's'\nmodel = 'examples/lund-element.toml'\nkind = '" +
                       kind + "'\nquantity = 'hand.EI_ef'\n[[group]]\nname = 'g'\nrows = [" + rows +
                       "]\n");
  return run_cases({read_case(path)}, test::source_file("").string()).front();
}

Verdict verdict_of(const std::string& keys, const std::string& kind = "benchmark") {
  return run_rows(kind, "{ name = 'r', " + keys + " }").outcomes[0][0].verdict;
}

BOOST_AUTO_TEST_CASE(a_figure_keeps_its_last_digit) {
  CHECK_RELATIVE(parse_figure("7.550 mm").last_digit, 1e-6, 1e-12);
  CHECK_RELATIVE(parse_figure("3.05e-4").last_digit, 1e-6, 1e-12);
  CHECK_RELATIVE(parse_figure("95.4 %").value, 0.954, 1e-12);
}

BOOST_AUTO_TEST_CASE(each_tolerance_passes_and_fails) {
  for (const auto& [tolerance, near, far] :
       std::vector<std::array<std::string, 3>>{{"1 %", "84.2", "84.3"},
                                               {"digits", "83.4", "83.5"},
                                               {"2 digits", "83.6", "83.7"},
                                               {"500 kNm2", "83", "84"}}) {
    const std::string keys = "tolerance = '" + tolerance + "', reference = '";
    BOOST_CHECK(verdict_of(keys + near + " MNm2'") == Verdict::pass);
    BOOST_CHECK(verdict_of(keys + far + " MNm2'") == Verdict::fail);
  }
  BOOST_CHECK(verdict_of("reference = '1 MNm2'", "measurement") == Verdict::reported);
  BOOST_CHECK(verdict_of("reference = '103.32 MNm2', tolerance = 'digits', "
                         "set = ['panel.ribs.connector=rigid']") == Verdict::pass);
}

BOOST_AUTO_TEST_CASE(what_cannot_be_computed_fails_alone) {
  const CaseRun run = run_rows("measurement",
                               "{ name = 'a', reference = '1', quantity = 'hand.EI_eff' },"
                               "{ name = 'b', reference = '1', set = ['panel.x=1'] },"
                               "{ name = 'c', reference = '1' }");
  BOOST_CHECK_EQUAL(tally(run).failed, 2);
  BOOST_CHECK_EQUAL(tally(run).reported, 1);
  BOOST_CHECK(run.outcomes[0][0].failure.ends_with("hand.EI_ef"));
}

BOOST_AUTO_TEST_CASE(a_row_cannot_dodge_its_judgement) {
  CHECK_REFUSED(verdict_of("reference = '1'"), "tolerance");
  CHECK_REFUSED(verdict_of("reference = '1', tolerance = 'none'"), "always judged");
  CHECK_REFUSED(verdict_of("printed = '1', tolerance = 'none'", "worked-example"), "say why");
  CHECK_REFUSED(verdict_of("reference = '1 mm', tolerance = '1 Hz'"), "does not fit");
}

BOOST_AUTO_TEST_SUITE_END()
