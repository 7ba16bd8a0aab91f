// The checks of CLT, concrete slabs, vibration and glulam, from a model file to the findings.
#include <algorithm>

#include "analysis/check.hpp"
#include "base/numbers.hpp"
#include "check.hpp"
#include "design/reader/design_table.hpp"
#include "model/reader/read_floor.hpp"

BOOST_AUTO_TEST_SUITE(solid_floor_checks)

using namespace floorfem;
using design::Check;
using design::Findings;

Findings findings_of(const std::string& example, const std::vector<std::string>& changes,
                     const std::vector<std::string>& removed = {}) {
  auto document = model::Document::load(test::source_file("examples/" + example + ".toml"));
  document.set("analysis.models", "hand");
  for (const std::string& key : removed) document.remove(key);
  for (const std::string& change : changes) document.assign(change);
  const model::Floor floor = model::read_floor(document).floor;
  return analysis::check(floor, design::read_design_input(document, floor)).findings;
}

Check made(const Findings& findings, const std::string& id) {
  const auto found = std::ranges::find(findings.checks, id, &Check::id);
  if (found == findings.checks.end()) throw std::runtime_error("there is no check " + id);
  return *found;
}

double step_of(const Check& check, const std::string& symbol) {
  for (const design::Step& step : check.steps)
    if (step.symbol == symbol) return step.value;
  throw std::runtime_error("there is no step " + symbol);
}

bool lists(const Findings& findings, const std::string& id) {
  return std::ranges::count(findings.not_checked, id, &design::NotChecked::id) == 1;
}

const std::string every_model = "analysis.models=[hand, beam, plate]";

BOOST_AUTO_TEST_CASE(the_three_models_agree_on_a_one_way_clt_panel) {
  // They differ by the shear deformation of the boards, and by rolling slip: a few per cent.
  const Findings findings = findings_of("clt-design", {every_model});
  for (const char* id : {"clt.bending", "clt.shear", "clt.rolling_shear", "deflection.final",
                         "vibration.frequency"}) {
    const Check check = made(findings, id);
    BOOST_TEST(!check.beside.empty());
    for (const design::OtherDemand& other : check.beside)
      CHECK_RELATIVE(other.demand, check.demand, 0.06);
  }
}

BOOST_AUTO_TEST_CASE(the_hand_method_follows_the_plates_frequency_on_clamped_ends) {
  const Findings asked = findings_of("clt-design", {every_model, "design.vibration.basis=plate"});
  const Check frequency = made(asked, "vibration.frequency");
  BOOST_TEST((frequency.theory == model::Theory::plate));
  BOOST_TEST((frequency.beside.at(0).theory == model::Theory::hand));

  const std::string clamped = "support.*.type=clamped";
  // Without shear deformation, clamping raises it by (4.730 / pi)^2; shorter waves shear more.
  const double by_hand = made(findings_of("clt-design", {clamped}), "vibration.frequency").demand /
                         frequency.beside.at(0).demand;
  BOOST_TEST((by_hand > 2 && by_hand < 2.267));
  const Check held = made(findings_of("clt-design", {clamped, every_model}), "vibration.frequency");
  BOOST_TEST(held.demand > 1.5 * frequency.demand);
}

BOOST_AUTO_TEST_CASE(a_panel_without_strengths_is_listed) {
  const Findings findings = findings_of(
      "clt-design",
      {R"(materials.board={E="11 GPa",E90="0 MPa",G="690 MPa",G_rolling="69 MPa",density="420 kg/m3"})"});
  BOOST_TEST(lists(findings, "clt.strength"));
  CHECK_REFUSED(made(findings, "clt.bending"), "no check");
}

BOOST_AUTO_TEST_CASE(bars_are_chosen_for_the_moment) {
  // Table 13 of the example's source.
  const Check bending =
      made(findings_of("lattice-planks", {"panel.x.2=6.05 m", "support.2.x=6.05 m"},
                       {"design.concrete.spacing"}),
           "concrete.bending");
  CHECK_RELATIVE(step_of(bending, "s"), 0.16, 1e-12);
  CHECK_RELATIVE(bending.limit, 53.08e3, 1e-3);  // it rounds f_yd to three digits
}

BOOST_AUTO_TEST_CASE(a_continuous_slab_gets_top_bars) {
  const Findings findings = findings_of(
      "lattice-planks", {"panel.x.2=10 m", R"(support=[{x="0 m"},{x="5 m"},{x="10 m"}])"});
  CHECK_RELATIVE(made(findings, "concrete.hogging").demand, 11.4e3 * 25 / 8, 1e-6);
  CHECK_RELATIVE(made(findings, "concrete.shear").demand, 11.4e3 * 5 * 5 / 8, 1e-6);
}

BOOST_AUTO_TEST_CASE(a_slab_on_four_edges_has_the_moment_of_plate_theory) {
  // Navier's series: 0.0368 (1 + nu) q a^2 at the centre.
  const Findings findings =
      findings_of("lattice-planks", {every_model, "materials.concrete.nu=0.3",
                                     R"(support=[{x="0 m"},{x="5 m"},{y="0 m"},{y="5 m"}])"});
  CHECK_RELATIVE(made(findings, "concrete.bending").demand, 0.0479 * 11.4e3 * 25, 0.02);
  CHECK_RELATIVE(made(findings, "concrete.shear").demand, 0.338 * 11.4e3 * 5, 0.05);
}

BOOST_AUTO_TEST_CASE(a_slab_that_spans_along_y_has_its_bars_that_way) {
  const Findings findings = findings_of("lattice-planks", {every_model, "materials.concrete.nu=0",
                                                           R"(support=[{y="0 m"},{y="5 m"}])"});
  CHECK_RELATIVE(made(findings, "concrete.bending").demand, 11.4e3 * 25 / 8, 0.02);
  CHECK_RELATIVE(made(findings, "concrete.shear").demand, 11.4e3 * 5 / 2, 0.05);
  CHECK_RELATIVE(made(findings, "concrete.bending").limit,
                 made(findings_of("lattice-planks", {}), "concrete.bending").limit, 1e-12);
}

BOOST_AUTO_TEST_CASE(too_few_bars_fail) {
  const Findings findings = findings_of("lattice-planks", {"design.concrete.spacing=300 mm"});
  BOOST_TEST(!passes(made(findings, "concrete.minimum_reinforcement")));
  BOOST_TEST(!passes(made(findings, "concrete.widest_spacing")));
}

BOOST_AUTO_TEST_CASE(a_joist_takes_the_load_on_its_own_width) {
  const Findings findings = findings_of(
      "joist-vibration",
      {"design.bearing.length=100 mm", "design.permanent=0 kPa", "design.imposed=2 kPa"});
  const double weight = 9.81 * (600 * 0.018 * 0.5 + 420 * 0.09 * 0.26);
  CHECK_RELATIVE(step_of(made(findings, "bearing.compression"), "N_Ed"),
                 (1.35 * weight + 1.5 * 2e3 * 0.5) * 6.527 / 2, 1e-6);
}

BOOST_AUTO_TEST_CASE(a_separate_beam_deflects_in_bending_and_shear) {
  const Check check = made(findings_of("glulam-fire", {}), "beam.deflection.instantaneous");
  const double q = 2450, EI = 13e9 * 0.14 * cube(0.36) / 12, GA = 650e6 * 0.14 * 0.36 / 1.2;
  CHECK_RELATIVE(check.demand, 5 * q * 1296 / (384 * EI) + q * 36 / (8 * GA), 1e-9);
}

BOOST_AUTO_TEST_CASE(impossible_details_are_refused) {
  CHECK_REFUSED(findings_of("glulam-fire", {"design.beam.dowels.slot=140 mm"}), "dowels.slot");
  CHECK_REFUSED(findings_of("glulam-fire", {"design.beam.dowels.diameter=50 mm"}), "6 to 30 mm");
  CHECK_REFUSED(findings_of("glulam-fire", {"design.beam.class=C30/37"}), "not a timber class");
  CHECK_REFUSED(findings_of("glulam-bearing", {"design.beam.bearing.screws.length=1 m"}), "depth");
  CHECK_REFUSED(findings_of("lattice-planks", {"design.concrete.cover=200 mm"}), "less cover");
  CHECK_REFUSED(findings_of("clt-design", {"design.vibration.level=VI"}), "level");
  CHECK_REFUSED(findings_of("clt-design", {"design.vibration.damping=2.5"}), "outside the range");
}

// Two equal spans of L: q L^2 / 8 over the wall, and in one the most with the imposed 3 kN/m2 on it
// alone.
BOOST_AUTO_TEST_CASE(a_slab_that_hogs_in_the_plate_gets_top_bars_for_that_moment) {
  const Findings findings = findings_of(
      "lattice-planks",
      {every_model, "materials.concrete.nu=0", R"(support=[{y="0 m"},{y="2.5 m"},{y="5 m"}])"});
  CHECK_RELATIVE(made(findings, "concrete.hogging").demand, 11.4e3 * 6.25 / 8, 0.03);
  CHECK_RELATIVE(made(findings, "concrete.bending").demand,
                 square(2.5 * (3 * 8.4e3 / 8 + 7 * 3e3 / 16)) / (2 * 11.4e3), 0.03);
}

BOOST_AUTO_TEST_SUITE_END()
