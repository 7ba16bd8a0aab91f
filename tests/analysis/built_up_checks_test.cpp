// The checks of built-up floors, from a model file to the findings.
#include <algorithm>
#include <random>

#include <fmt/core.h>

#include "analysis/check.hpp"
#include "base/numbers.hpp"
#include "check.hpp"
#include "design/reader/design_table.hpp"
#include "model/reader/read_floor.hpp"

BOOST_AUTO_TEST_SUITE(built_up_checks)

using namespace floorfem;
using design::Check;
using model::Theory;

design::Findings checked(const std::string& example, const std::string& models,
                         const std::vector<std::string>& changes = {}) {
  auto document = model::Document::load(test::source_file("examples/" + example + ".toml"));
  document.set("analysis.models", models);
  document.set("design.vibration.method", "none");
  for (const std::string& change : changes) document.assign(change);
  const model::Floor floor = model::read_floor(document).floor;
  return analysis::check(floor, design::read_design_input(document, floor)).findings;
}

Check named(const design::Findings& findings, const std::string& id) {
  const auto found = std::ranges::find(findings.checks, id, &Check::id);
  if (found == findings.checks.end()) throw std::runtime_error("there is no check " + id);
  return *found;
}

double step(const Check& check, const std::string& symbol) {
  const auto found = std::ranges::find(check.steps, symbol, &design::Step::symbol);
  if (found == check.steps.end()) throw std::runtime_error("there is no step " + symbol);
  return found->value;
}

bool is_unchecked(const design::Findings& findings, const std::string& id) {
  return std::ranges::count(findings.not_checked, id, &design::NotChecked::id) == 1 &&
         std::ranges::count(findings.checks, id, &Check::id) == 0;
}

const std::string middle_support = "support=[{ x = '0 m' }, { x = '4.2 m' }, { x = '8.4 m' }]";

BOOST_AUTO_TEST_CASE(the_euler_beam_repeats_the_hand_method) {
  // They differ only in that gamma is exact for a sine, and this load is even: under 0.5 % in
  // deflection, and a few per cent in stress.
  const auto findings = checked("chalmers-floor", "[hand, beam]",
                                {"analysis.beam_theory=euler", "analysis.connectors=smeared"});
  for (const auto& [id, tolerance] : {std::pair{"deflection.instantaneous", 0.005},
                                      {"deflection.final", 0.005},
                                      {"timber.bending", 0.03},
                                      {"timber.bending.long_term", 0.03},
                                      {"concrete.compression.long_term", 0.03}}) {
    const Check check = named(findings, id);
    BOOST_TEST((check.theory == Theory::beam && check.beside.at(0).theory == Theory::hand));
    CHECK_RELATIVE(check.beside.at(0).demand, check.demand, tolerance);
  }
}

BOOST_AUTO_TEST_CASE(the_plate_has_the_beams_long_term_where_the_ribs_share_evenly) {
  // Four evenly placed ribs leave the slab little to do across the span, and little shear lag.
  const auto findings =
      checked("lund-design", "[beam, plate]", {"panel.y.2=2.4 m", "analysis.connectors=smeared"});
  for (const char* id : {"deflection.final", "timber.bending.long_term", "screw.tension"}) {
    const Check check = named(findings, id);
    CHECK_RELATIVE(check.beside.at(0).demand, check.demand, 0.03);
  }
}

BOOST_AUTO_TEST_CASE(two_spans_take_the_worst_arrangement) {
  const auto findings =
      checked("chalmers-floor", "hand", {middle_support, "connectors.tube.k_ser=rigid"});
  const double g = 5050.16, q = 8400, L = 4.2;
  CHECK_RELATIVE(step(named(findings, "timber.bending"), "M_Ed"),
                 0.91 * (0.89 * 1.35 * g + 1.5 * q) * square(L) / 8, 1e-5);
  // Both spans under g and one under q: the largest deflection, by the elastic line.
  const double EA_c = 34.545e9 * 0.156, EA_t = 13.7e9 * 0.1548;
  const double EI = EA_c * square(0.065) / 12 + EA_t * square(0.36) / 12 +
                    EA_c * EA_t / (EA_c + EA_t) * square(0.2125);
  double w = 0;
  for (int i = 0; i <= 1000; ++i) {
    const double r = i / 1000.0;
    w = std::max(
        w, (g + q) * (r - 2 * cube(r) + r * cube(r)) / 24 - (g / 8 + q / 16) * (r - cube(r)) / 6);
  }
  CHECK_RELATIVE(named(findings, "deflection.instantaneous").demand, w * L * cube(L) / EI, 1e-3);
  BOOST_TEST(is_unchecked(findings, "equilibrium"));
}

BOOST_AUTO_TEST_CASE(the_most_faithful_model_that_ran_decides) {
  const auto decides = [](const char* models) {
    return named(checked("chalmers-floor", models), "timber.bending").theory;
  };
  BOOST_TEST((decides("[hand, beam, plate]") == Theory::plate));
  BOOST_TEST((decides("[hand, beam]") == Theory::beam));
  BOOST_TEST((decides("hand") == Theory::hand));
  BOOST_TEST(!checked("chalmers-floor", "hand", {middle_support}).warnings.empty());
}

BOOST_AUTO_TEST_CASE(shrinkage_alone_can_govern_the_connectors) {
  const auto findings = checked("chalmers-floor", "hand",
                                {"connectors.tube.resistance=30 kN", "design.imposed=0 kN/m2",
                                 "design.long_term.shrinkage=0.002"});
  const Check force = named(findings, "connector.force.long_term");
  BOOST_TEST(force.combination == "permanent loads alone with shrinkage");
  CHECK_RELATIVE(force.limit, 0.6 * 30e3 / 1.3, 1e-12);
  BOOST_TEST(force.demand > 3 * named(findings, "connector.force").demand);
}

BOOST_AUTO_TEST_CASE(what_lacks_an_input_is_listed_and_never_passed) {
  BOOST_TEST(is_unchecked(checked("chalmers-floor", "hand"), "connector.force"));
  BOOST_TEST(is_unchecked(checked("lund-design", "hand"), "slab"));
  BOOST_TEST(is_unchecked(checked("lund-design", "hand", {"design.screws.diameter=14 mm"}),
                          "screw.withdrawal"));
  BOOST_TEST(
      is_unchecked(checked("lund-design", "hand", {"response.limit=8"}), "vibration.footfall"));
  const auto without_strengths = checked("shrinkage", "hand");
  BOOST_TEST(is_unchecked(without_strengths, "deflection.final"));
  BOOST_TEST(is_unchecked(without_strengths, "strength.bottom"));
}

BOOST_AUTO_TEST_CASE(clt_under_concrete_creeps_as_clt) {
  const auto final = [](const std::vector<std::string>& changes) {
    return named(checked("concrete-on-clt", "beam", changes), "deflection.final").demand;
  };
  CHECK_RELATIVE(final({}),
                 final({"design.factors.k_def=0.85", "design.long_term.connector_k_def=1.2"}),
                 1e-12);
}

BOOST_AUTO_TEST_CASE(a_local_peak_is_refined_and_named) {
  // The middle support ends under the slab, where the stress is unbounded.
  const auto findings =
      checked("chalmers-floor", "plate",
              {"support=[{ x = '0 m' }, { x = '8.4 m' }, { x = '4.2 m', y = ['0 m', '0.3 m'] }]"});
  const Check tension = named(findings, "concrete.tension");
  BOOST_TEST(!passes(tension));
  const auto says = [](const std::vector<std::string>& lines, const char* words) {
    return std::ranges::any_of(
        lines, [&](const std::string& line) { return line.find(words) != std::string::npos; });
  };
  BOOST_TEST(says(findings.assumptions, "mesh was halved"));
  BOOST_TEST(std::ranges::count(findings.warnings, "design.local_peak", &Notice::code) == 0);
  // Shear grows as 1 / r toward a support without a bearing, and has no mean.
  const auto coarse = checked(
      "clt-floor", "plate",
      {"analysis.mesh_size=1 m", "design.imposed=5 kPa",
       "support=[{ x = '0 m' }, { x = '5 m' }, { at = ['2.5 m', '1.5 m'], bearing = '0 m' }]"});
  BOOST_TEST(std::ranges::any_of(
      coarse.warnings, [](const Notice& warning) { return warning.code == "design.local_peak"; }));
}

BOOST_AUTO_TEST_CASE(more_load_never_helps_and_creep_never_stiffens) {
  std::mt19937 random(11);
  const auto drawn = [&](const char* key, double from, double to, const char* unit) {
    return fmt::format("{}={:.4f} {}", key, std::uniform_real_distribution(from, to)(random), unit);
  };
  for (int i = 0; i < 15; ++i) {
    std::vector<std::string> changes = {
        drawn("panel.ribs.height", 150, 600, "mm"), drawn("panel.ribs.spacing", 80, 500, "mm"),
        drawn("panel.layers.thickness", 50, 140, "mm"), drawn("design.imposed", 1, 5, "kN/m2")};
    const auto light = checked("lund-design", "hand", changes);
    changes.push_back(drawn("design.partitions", 0.1, 2, "kN/m2"));
    const auto heavy = checked("lund-design", "hand", changes);
    for (const char* id : {"deflection.final", "timber.bending.long_term", "timber.shear",
                           "concrete.compression", "screw.withdrawal"})
      BOOST_TEST(utilisation(named(heavy, id)) >= utilisation(named(light, id)), id);
    BOOST_TEST(named(light, "deflection.final").demand >
               named(light, "deflection.instantaneous").demand);
  }
}

BOOST_AUTO_TEST_SUITE_END()
