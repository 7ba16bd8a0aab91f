// The steps from hand method to plate, against series solutions of the Lund element.
#include "analysis/explain.hpp"

#include "check.hpp"
#include "model/reader/read_floor.hpp"

BOOST_AUTO_TEST_SUITE(explaining)

using namespace floorfem;

analysis::Explanation explain_lund(const std::string& change) {
  auto document = model::Document::load(test::source_file("examples/lund-element.toml").string());
  document.assign(change);
  document.assign("analysis.modes=2");
  return analysis::explain(model::read_floor(document).floor, {});
}

BOOST_AUTO_TEST_CASE(each_step_is_its_own_theory) {
  const analysis::Explanation result = explain_lund("analysis.beam_theory=euler");
  BOOST_REQUIRE_EQUAL(result.steps.size(), 5U);
  const std::array<std::array<double, 3>, 5> expected{{{9.955, 4.42e-3, 1e-3},
                                                       {9.955, 4.4059e-3, 1e-3},
                                                       {9.487, 4.8365e-3, 1e-3},
                                                       {9.487, 4.8365e-3, 1e-2},
                                                       {9.41, 0, 1e-2}}};
  for (size_t i = 0; i < expected.size(); ++i) {
    const auto [frequency, deflection, tolerance] = expected[i];
    CHECK_RELATIVE(result.steps[i].figures.frequency.value_or(0), frequency, tolerance);
    if (deflection > 0)
      CHECK_RELATIVE(result.steps[i].figures.deflections.at(1), deflection, tolerance);
  }
  BOOST_CHECK(result.cautions.empty());
}

BOOST_AUTO_TEST_CASE(the_gamma_method_outside_its_assumptions) {
  for (const auto& [change, words] : std::vector<std::pair<std::string, std::string>>{
           {"load=[{ case = 'p', force = '1 kN', at = ['4 m', '1 m'] }]", "point"},
           {"support=[{ x = '0 m' }, { x = '4 m' }, { x = '8 m' }]", "continuous"},
           {"support.2.x=6 m", "cantilever"},
           {"panel.ribs.zones=[{ x = ['2 m', '6 m'], spacing = '1 m' }]", "allows 4"}}) {
    std::string cautions;
    for (const Notice& caution : explain_lund(change).cautions) cautions += caution.message;
    BOOST_CHECK_MESSAGE(cautions.find(words) != std::string::npos, change << ": " << cautions);
  }
}

BOOST_AUTO_TEST_CASE(a_step_to_another_mode_says_so) {
  // Hung free, the element twists more easily than it bends.
  auto document = model::Document::load(test::source_file("examples/lund-element.toml").string());
  for (const char* change : {"support=[]", "load=[]", "analysis.modes=2"}) document.assign(change);
  const auto cautions = analysis::explain(model::read_floor(document).floor, {}).cautions;
  BOOST_CHECK(cautions.at(0).message.find("the plate's is torsion") != std::string::npos);
}

BOOST_AUTO_TEST_CASE(a_floor_that_is_no_beam_has_the_plate_alone) {
  const auto result = explain_lund("support=[{ x = '0 m' }, { x = '8 m' }, { y = '0 m' }]");
  BOOST_CHECK(!result.steps.front().left_out.empty());
  BOOST_CHECK(result.steps.back().figures.frequency > 9.41);
}

BOOST_AUTO_TEST_SUITE_END()
