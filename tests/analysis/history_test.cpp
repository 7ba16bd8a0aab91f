// Load paths and time: curves, lifting, cracking, casting and creep, against closed forms.
#include <random>

#include "analysis/checked_floors.hpp"
#include "analysis/creep.hpp"
#include "analysis/push.hpp"
#include "analysis/solution.hpp"
#include "base/numbers.hpp"
#include "check.hpp"

BOOST_AUTO_TEST_SUITE(history)

using namespace floorfem;
using namespace test;
using Changes = std::vector<std::string>;

const std::string slab_on_ribs =
    "layers = [{ material = 'C30/37', thickness = '60 mm' }]\n"
    "ribs = [{ material = 'GL30c', width = '90 mm', height = '270 mm', y = { from = '0.3 m', every "
    "= '0.6 m' }, connector = 'screw', spacing = '150 mm' }]";
const std::string yielding_screws =
    "connectors.screw={ k_ser = '20 kN/mm', curve = [['0.3 mm', '6 kN'], ['2 mm', '9 kN'], ['12 "
    "mm', '10 kN']] }";
const std::string even_load = "load={ case = 'q', pressure = '10 kN/m2' }",
                  unpropped = "construction.propped=false";

Changes joined(Changes first, const Changes& more) {
  first.insert(first.end(), more.begin(), more.end());
  return first;
}

model::Document composite(const Changes& changes) {
  return floor_file(
      6, 1.2, slab_on_ribs,
      joined({"connectors.screw.k_ser=35 kN/mm", even_load, "analysis.modes=1"}, changes));
}

analysis::Solution solved(const model::Document& document) {
  return analysis::solve(model::read_floor(document).floor, {.stresses = true});
}

analysis::PushHistory pushed(const model::Document& document, std::optional<double> up_to = {}) {
  const model::Floor floor = model::read_floor(document).floor;
  return analysis::push(floor, design::read_design_input(document, floor), {.up_to = up_to});
}

analysis::CreepHistory crept(const model::Document& document,
                             const analysis::CreepRequest& request = {}) {
  const model::Floor floor = model::read_floor(document).floor;
  return analysis::creep(floor, design::read_design_input(document, floor).settings, request);
}

BOOST_AUTO_TEST_CASE(linear_laws_give_the_linear_result) {
  const std::string straight = "connectors.screw.curve=[['100 mm', '3500 kN']]";
  const std::string on_clt =
      "panel.layers=[{ material = 'C30/37', thickness = '60 mm' }, { material = 'C24', layup = "
      "'30-30-30', connector = 'screw', spacing = '0.5 m', row_spacing = '0.4 m' }]";
  for (const Changes& build : {Changes{}, Changes{on_clt}}) {
    const analysis::Solution linear = solved(composite(build)),
                             curved = solved(
                                 composite(joined(build, {straight, "analysis.nonlinear=true",
                                                          "analysis.steps=2"})));
    for (const auto model : {&analysis::Solution::beam, &analysis::Solution::plate})
      CHECK_RELATIVE((curved.*model).value().cases[1].max_deflection,
                     (linear.*model).value().cases[1].max_deflection, 1e-6);
    for (int part = 0; part < count(linear.plate_extremes[1]); ++part) {
      CHECK_RELATIVE(curved.plate_extremes[1][part].shear.value + 1,
                     linear.plate_extremes[1][part].shear.value + 1, 1e-5);
      CHECK_RELATIVE(curved.plate_extremes[1][part].connector_force.value + 1,
                     linear.plate_extremes[1][part].connector_force.value + 1, 1e-5);
    }
  }
}

// Self-weight takes its share of the yield force first.
BOOST_AUTO_TEST_CASE(a_case_reports_what_it_adds_and_no_connector_exceeds_its_curve) {
  const analysis::Solution found =
      solved(composite({"connectors.screw.curve=[['0.1 mm', '3.5 kN'], ['50 mm', '3.5 kN']]",
                        "analysis.nonlinear=true", "analysis.steps=4"}));
  for (const auto* all : {&found.beam_extremes, &found.plate_extremes})
    CHECK_RELATIVE((*all)[1].back().connector_force.value, 3500, 0.2);
  const std::vector<solver::CaseResult>& cases = found.beam.value().cases;
  CHECK_RELATIVE(
      cases[0].members[1].connector_force.values[0] + cases[1].members[1].connector_force.values[0],
      std::copysign(3500, cases[0].members[1].connector_force.values[0]), 1e-9);
  CHECK_RELATIVE(cases[1].reaction, 10e3 * 6 * 1.2, 1e-6);
}

BOOST_AUTO_TEST_CASE(a_curve_unloads_by_its_steepest_slope_and_is_then_slack) {
  const materials::ForceCurve curve = materials::curve_through({{1, 10}, {5, 14}});
  CHECK_RELATIVE(force_after(curve, 3, 2.5), 12 - 5, 1e-12);
  BOOST_TEST(force_after(curve, 3, 1) == 0);
  CHECK_RELATIVE(force_after(curve, 3, -2), -11, 1e-12);
  CHECK_RELATIVE(force_after(curve, 3, 9), 14, 1e-12);
}

// Held down, the far support would pull with q L / 16.
BOOST_AUTO_TEST_CASE(the_end_of_an_unloaded_span_lifts_and_leaves_a_simple_one) {
  const analysis::Solution found = solved(
      floor_file(8, 1, "layers = [{ material = 'light', thickness = '200 mm' }]",
                 {"materials.light={ E = '10 GPa', nu = 0, density = '0 kg/m3' }",
                  "support=[{ x = '0 m' }, { x = '4 m' }, { x = '8 m', lift = true }]",
                  "load={ case = 'q', pressure = '1 kN/m2', x = ['0 m', '4 m'] }",
                  "probe={ at = ['8 m', '0.5 m'] }", "analysis={ nonlinear = true, modes = 0 }"}));
  const double EI = 10e9 * cube(0.2) / 12;
  for (const auto* model : {&found.beam, &found.plate}) {
    CHECK_RELATIVE((*model).value().cases[1].probes[0], -1e3 * cube(4.0) / (24 * EI) * 4, 5e-3);
    CHECK_RELATIVE((*model).value().cases[1].reactions[0].value, 2e3, 1e-4);
  }
}

BOOST_AUTO_TEST_CASE(a_deck_lifts_off_its_beam) {
  const analysis::Solution found = solved(floor_file(
      8, 1, "layers = [{ material = 'light', thickness = '200 mm' }]",
      {"materials.light={ E = '10 GPa', nu = 0, density = '0 kg/m3' }",
       "support=[{ x = '0 m' }, { x = '4 m' }]",
       "beam={ x = '8 m', y = ['0 m', '1 m'], EI = '9 MNm2', mass = '1 kg/m', lift = true }",
       "load={ case = 'q', pressure = '1 kN/m2', x = ['0 m', '4 m'] }",
       "analysis={ nonlinear = true, modes = 0 }"}));
  CHECK_RELATIVE(found.plate.value().cases[1].reactions[0].value, 2e3, 1e-3);
}

BOOST_AUTO_TEST_CASE(a_lap_passes_a_load_down_but_not_up) {
  const auto on_far_panel = [](const char* loaded) {
    model::Document document = floor_file(
        4, 1,
        "name = 'a'\n" + clt("40-20-40") +
            "\n[[panel]]\nname = 'b'\nx = ['0 m', '4 m']\ny = ['1 m', '2 m']\n" + clt("40-20-40"),
        {"joint={ between = ['a', 'b'], vertical_stiffness = 'rigid', rests_on = 'a' }",
         "analysis={ nonlinear = true, modes = 0 }",
         "probe=[{ at = ['2 m', '0.5 m'] }, { at = ['2 m', '1.5 m'] }]",
         fmt::format("load={{ case = 'q', pressure = '2 kN/m2', panel = '{}' }}", loaded)});
    const std::vector<double> probes = solved(document).plate.value().cases[1].probes;
    return std::ranges::min(probes) / std::ranges::max(probes);
  };
  CHECK_ABSOLUTE(on_far_panel("a"), 0, 1e-3);
  BOOST_TEST(on_far_panel("b") > 0.1);
}

BOOST_AUTO_TEST_CASE(corners_that_may_lift_leave_the_check_incomplete) {
  BOOST_TEST(lacks(
      checked_floor(
          4, 4, clt("40-20-40"),
          {no_vibration, "support=[{ x = '0 m' }, { x = '4 m' }, { y = '0 m', lift = true }]"}),
      "equilibrium.corners"));
}

// Its weight acts 1 m behind the outer support, and the load 2 m beyond it.
BOOST_AUTO_TEST_CASE(a_floor_that_tips_over_ends_with_its_cause) {
  const model::Document balcony =
      floor_file(6, 1, clt("40-20-40-20-40"),
                 {"support=[{ x = '0 m', lift = true }, { x = '4 m', lift = true }]",
                  "load={ case = 'q', line_load = '4 kN/m', x = '6 m' }",
                  "analysis={ nonlinear = true, models = 'beam' }"});
  const double tips_at = 9.81 * 420 * 0.16 * 6 * 1 / (4e3 * 2);
  CHECK_REFUSED(solved(balcony), "tips over");
  CHECK_REFUSED(solved(balcony), fmt::format("up to {:.0f}", std::floor(100 * tips_at)));
  CHECK_RELATIVE(std::ranges::max(pushed(balcony).steps, {}, &analysis::PushStep::factor).factor,
                 tips_at, 1e-3);
}

// Fully cracked: b x^2 / 2 = n A_s (d - x). At its end the bars yield, over a lever of d - x / 2.
BOOST_AUTO_TEST_CASE(a_cracked_strip_meets_its_closed_form) {
  const analysis::PushHistory found =
      pushed(floor_file(4, 1,
                        "layers = [{ material = 'slab', thickness = '200 mm', bars = { diameter = "
                        "'16 mm', spacing = '100 mm', height = '30 mm' } }]",
                        {"materials.slab={ class = 'C30/37', density = '1e-6 kg/m3' }", even_load,
                         "analysis={ concrete_tension = false, beam_theory = 'euler' }"}));
  const double A_s = pi * square(0.008) / 0.1, nA = 200 / 33.0 * A_s, d = 0.17,
               x = std::sqrt(square(nA) + 2 * nA * d) - nA,
               EI = 33e9 * (cube(x) / 3 + nA * square(d - x));
  CHECK_RELATIVE(found.steps[1].deflection, 5 * found.steps[1].factor * 10e3 * 256 / (384 * EI),
                 2e-3);
  const double T = A_s * 500e6, M_u = T * (d - T / 38e6 / 2);
  BOOST_TEST(found.end.kind == "concrete");
  CHECK_RELATIVE(found.steps.back().factor * 10e3 * 16 / 8, M_u, 0.01);
}

BOOST_AUTO_TEST_CASE(timber_breaks_at_its_strength_and_the_place_is_named) {
  const analysis::PushHistory found =
      pushed(floor_file(4, 0.14, "layers = [{ material = 'GL30c', thickness = '140 mm' }]",
                        {even_load, "design.factors.k_h=1"}));
  BOOST_TEST(found.end.kind == "timber");
  CHECK_RELATIVE(found.end.at.value_or(model::Point{}).x, 2, 1e-6);
  CHECK_RELATIVE((found.steps.back().factor * 10e3 + 9.81 * 430 * 0.14) * 16 / 8,
                 30e6 * square(0.14) / 6, 1e-3);
}

BOOST_AUTO_TEST_CASE(halving_the_steps_changes_little) {
  std::mt19937 random(15);
  for (int trial = 0; trial < 4; ++trial) {
    const Changes build{yielding_screws,
                        fmt::format("panel.ribs.spacing={} mm", 100 + random() % 300),
                        fmt::format("panel.layers.1.thickness={} mm", 50 + random() % 50),
                        "panel.layers.1.bars={ diameter = '6 mm', spacing = '150 mm' }",
                        fmt::format("construction.propped={}", trial % 2 == 0)};
    const analysis::PushStep usual = pushed(composite(build)).steps.back(),
                             fine = pushed(composite(joined(build, {"analysis.steps=40"})))
                                        .steps.back();
    for (const auto value :
         {&analysis::PushStep::factor, &analysis::PushStep::deflection, &analysis::PushStep::slip})
      CHECK_RELATIVE(usual.*value, fine.*value, 0.005);
    const analysis::CreptState old = crept(composite(build)).states.back(),
                               older =
                                   crept(composite(build), {.steps_per_decade = 24}).states.back();
    CHECK_RELATIVE(old.deflection, older.deflection, 0.005);
    CHECK_RELATIVE(old.parts[1].tension, older.parts[1].tension, 0.005);
  }
}

BOOST_AUTO_TEST_CASE(the_plate_is_pushed_as_the_beam_is_while_nothing_cracks) {
  const Changes build{yielding_screws,
                      "materials.stone={ E = '33 GPa', nu = 0.2, density = '2500 kg/m3' }",
                      "panel.layers.1.material=stone", "analysis.steps=3"};
  const analysis::PushHistory beam = pushed(composite(build), 1.2),
                              plate =
                                  pushed(composite(joined(build, {"analysis.models=plate"})), 1.2);
  BOOST_TEST(plate.end.kind == "stopped");
  CHECK_RELATIVE(plate.steps.back().factor, 1.2, 1e-4);
  CHECK_RELATIVE(plate.steps.back().deflection, beam.steps.back().deflection, 0.02);
  CHECK_RELATIVE(plate.steps.back().slip, beam.steps.back().slip, 0.02);
}

const double wet_weight = 9.81 * (2500 * 0.06 * 0.6 + 430 * 0.09 * 0.27),
             bare_EI = 13e9 * 0.09 * cube(0.27) / 12,
             bare_sag = 5 * wet_weight * std::pow(6, 4) / (384 * bare_EI),
             bare_shear = wet_weight * 36 / (8 * 650e6 * 0.09 * 0.27 * 5 / 6);

BOOST_AUTO_TEST_CASE(without_props_the_ribs_alone_carry_the_wet_concrete) {
  const analysis::Solution found = solved(composite({unpropped}));
  CHECK_RELATIVE(found.hand.value().cases[0].max_deflection, bare_sag, 1e-3);
  CHECK_RELATIVE(found.beam.value().cases[0].max_deflection, bare_sag + bare_shear, 1e-3);
  CHECK_RELATIVE(found.plate.value().cases[0].max_deflection, bare_sag + bare_shear, 0.01);
  CHECK_RELATIVE(state_at(crept(composite({unpropped})), 0).deflection, bare_sag + bare_shear,
                 1e-3);
}

BOOST_AUTO_TEST_CASE(a_floor_that_passes_on_props_fails_without_them) {
  for (const char* models :
       {"analysis.models=hand", "analysis.models=beam", "analysis.models=plate"}) {
    const auto checked = [&](const std::string& change) {
      return checked_floor(6, 2.4, slab_on_ribs,
                           {"connectors.screw={ k_ser = '35 kN/mm' }", "design.permanent=1 kN/m2",
                            no_vibration, models, change});
    };
    const design::Findings on_props = checked("construction.propped=true"),
                           without = checked(unpropped);
    BOOST_TEST(used(on_props, "deflection.final") < 1);
    BOOST_TEST(verdict(without) == "fail");
    // The bare ribs' 8.66 mm stand for the composite section's 2.21, and then creep a little.
    BOOST_TEST(check_named(without, "deflection.final").demand >
               check_named(on_props, "deflection.final").demand + 0.004);
    const double M = (1.35 * wet_weight + 1.5 * 750 * 0.6) * 36 / 8,
                 f_d = 0.9 * std::pow(0.6 / 0.27, 0.1) * 30e6 / 1.25;
    CHECK_RELATIVE(used(without, "timber.bending.casting"), M / (0.09 * square(0.27) / 6) / f_d,
                   0.01);
  }
}

BOOST_AUTO_TEST_CASE(timber_alone_creeps_by_its_k_def_in_fifty_years) {
  const analysis::CreepHistory found =
      crept(floor_file(5, 1, clt("40-20-40"), {even_load, "design.factors.k_def=0.8"}),
            {.only_case = "q"});
  CHECK_RELATIVE(found.states.back().deflection,
                 1.8 * state_at(found, found.age_at_loading).deflection, 1e-3);
}

const Changes cracking_floor{
    "panel.layers.1.thickness=120 mm",
    "panel.ribs.height=180 mm",
    "connectors.screw={ k_ser = '10 kN/mm', resistance = '40 kN' }",
    "design.slab={ diameter = '8 mm', spacing = '150 mm', height = '40 mm' }",
    "design.permanent=1 kN/m2",
    no_vibration};

BOOST_AUTO_TEST_CASE(a_slab_that_cracks_from_below_gets_a_verdict) {
  const std::string bars =
      "panel.layers.1.bars={ diameter = '8 mm', spacing = '100 mm', height = '30 mm' }";
  for (const char* models : {"analysis.models=hand", "analysis.models=plate"}) {
    const auto checked = [&](const Changes& more) {
      return checked_floor(4.2, 1.2, slab_on_ribs, joined(joined(cracking_floor, {models}), more));
    };
    const design::Findings whole = checked({"design.cracking=false"}), cracked = checked({bars});
    BOOST_TEST(used(whole, "concrete.tension") > 1);
    BOOST_TEST(verdict(cracked) == "pass");
    BOOST_TEST(verdict(checked({})) != "pass");
    for (const char* id : {"deflection.final", "timber.bending"})
      BOOST_TEST(used(cracked, id) > used(whole, id));
    CHECK_RELATIVE(check_named(cracked, "concrete.bars").limit,
                   pi * square(0.004) / 0.1 * 500e6 / 1.15, 1e-9);
  }
}

BOOST_AUTO_TEST_CASE(a_slab_that_cracks_over_a_wall_still_fails) {
  const design::Findings found = checked_floor(
      10, 1.2, slab_on_ribs,
      joined(cracking_floor,
             {"support=[{ x = '0 m' }, { x = '5 m' }, { x = '10 m' }]", "analysis.models=beam",
              "panel.layers.1.bars={ diameter = '8 mm', spacing = '100 mm' }"}));
  BOOST_TEST(used(found, "concrete.tension") > 1);
}

BOOST_AUTO_TEST_SUITE_END()
