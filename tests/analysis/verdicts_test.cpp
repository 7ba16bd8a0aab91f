// Ordinary floors on which a verdict can go wrong, each against a calculation by hand.
#include "analysis/checked_floors.hpp"
#include "base/numbers.hpp"
#include "check.hpp"

BOOST_AUTO_TEST_SUITE(verdicts)

using namespace floorfem;
using namespace test;
using Changes = std::vector<std::string>;

Changes with(Changes changes, const std::string& more) {
  changes.push_back(more);
  return changes;
}

BOOST_AUTO_TEST_CASE(a_point_load_leaves_the_fire_check_in) {
  const auto found =
      checked_floor(3, 2.4, joists(220, 400),
                    {no_vibration, "load={ case = 'Qk', force = '2 kN', at = ['1.5 m', '1 m'] }",
                     "design={ permanent = '0.5 kN/m2', imposed_cases = ['Qk'], fire = { duration "
                     "= '60 min' }, vibration = { method = 'none' } }"});
  CHECK_RELATIVE(used(found, "fire.section"), 2 * (0.8 * 60 + 7) / 45, 1e-9);
}

BOOST_AUTO_TEST_CASE(thin_clt_burns_through_in_two_hours) {
  const Changes fire{no_vibration, "design.fire.duration=120 min"};
  BOOST_TEST(verdict(checked_floor(3, 4, clt("30-30-30"), fire)) == "fail");
  // With plies that stay, 5.3 mm of the top one are left.
  const auto stays =
      checked_floor(3, 4, clt("30-30-30"), with(fire, "design.fire.layers_fall=false"));
  CHECK_RELATIVE(step_of(check_named(stays, "fire.bending"), "h_ef"), 1e-3 * (90 - 78 - 6.7), 1e-9);
  BOOST_TEST(verdict(stays) == "fail");
}

BOOST_AUTO_TEST_CASE(what_is_left_of_clt_carries_the_frequent_load) {
  // 30 minutes take 19.5 + 11.6 mm of the lowest ply. Without shear, its rest and two whole plies
  // work together.
  const auto found = checked_floor(
      8, 1, five_plies,
      {by_hand, no_vibration, "design.fire.duration=30 min", "design.concentrated=0 kN"});
  const double t = 0.04 - 0.0311, low = 0.12 + t / 2,
               axis = (0.04 * 0.02 + 0.04 * 0.08 + t * low) / (0.08 + t);
  const double I = 2 * cube(0.04) / 12 + cube(t) / 12 +
                   0.04 * (square(axis - 0.02) + square(0.08 - axis)) + t * square(low - axis);
  const double M = (9.81 * 420 * 0.16 + 0.5 * 2000) * 64 / 8;
  const design::Check bending = check_named(found, "fire.bending");
  CHECK_RELATIVE(bending.demand, M * (0.12 + t - axis) / I, 0.02);
  CHECK_RELATIVE(bending.limit, 1.15 * 24e6, 1e-9);
}

BOOST_AUTO_TEST_CASE(cases_that_nobody_classified_act_together) {
  const Changes loads{by_hand,
                      "load=[{ case = 'screed', pressure = '1.9 kN/m2' }, { case = 'imposed', "
                      "pressure = '2 kN/m2' }]"};
  const auto silent = checked_floor(5.4, 4, five_plies, loads);
  const auto told = checked_floor(
      5.4, 4, five_plies,
      with(loads, "design={ permanent_cases = ['screed'], imposed_cases = ['imposed'] }"));
  for (const char* id : {"deflection.final", "vibration.frequency"})
    CHECK_RELATIVE(used(silent, id), used(told, id), 1e-12);
  BOOST_TEST((verdict(silent) == "fail" && lacks(silent, "actions.other_cases") &&
              !lacks(told, "actions.other_cases")));
  BOOST_TEST(verdict(checked_floor(3, 4, five_plies, with(loads, no_vibration))) == "incomplete");
}

BOOST_AUTO_TEST_CASE(the_width_of_a_floor_does_not_spread_a_point_load) {
  for (const char* models : {"analysis.models=hand", "analysis.models=plate"}) {
    const Changes office{
        models,
        "design={ category = 'B', permanent = '1.4 kN/m2', vibration = { method = 'none' } }"};
    const double narrow = used(checked_floor(2.4, 2.4, joists(145, 400), office), "timber.bending");
    BOOST_TEST(narrow > 1.24);
    CHECK_RELATIVE(used(checked_floor(2.4, 7.2, joists(145, 400), office), "timber.bending"),
                   narrow, 0.02);
  }
}

BOOST_AUTO_TEST_CASE(the_concentrated_load_needs_no_load_case) {
  const auto found =
      checked_floor(2.4, 2.4, joists(145, 400),
                    {by_hand, "design={ category = 'B', permanent = '0.4 kN/m2' }",
                     "panel.ribs={ material = 'C24', width = '45 mm', height = '145 mm', y = { "
                     "from = '0.2 m', every = '0.4 m' }, connector = 'none' }"});
  const double g = 0.4 * (400 + 9.81 * 650 * 0.022) + 9.81 * 420 * 0.045 * 0.145;
  // The board takes 0.8 % of the moment.
  CHECK_RELATIVE(step_of(check_named(found, "timber.bending"), "sigma_m"),
                 (1.35 * g * 0.72 + 1.5 * 4500 * 0.6) / (0.045 * square(0.145) / 6), 0.01);
  BOOST_TEST(verdict(found) == "fail");
}

BOOST_AUTO_TEST_CASE(a_connector_cannot_be_stronger_than_its_tests) {
  const auto found =
      checked_floor(7, 2.4,
                    "layers = [{ material = 'C30/37', thickness = '50 mm' }]\n"
                    "ribs = [{ material = 'GL30c', width = '140 mm', height = '405 mm', y = { from "
                    "= '0.4 m', every = '0.8 m' }, connector = 'T12', spacing = '700 mm' }]",
                    {"design={ category = 'C3', permanent = '2 kN/m2' }", no_vibration});
  CHECK_RELATIVE(check_named(found, "connector.failure_load").limit, 0.8 * 39e3 / 1.3, 0.01);
  BOOST_TEST((used(found, "connector.failure_load") > 1 && lacks(found, "connector.force")));
}

BOOST_AUTO_TEST_CASE(an_overhang_leaves_vibration_in) {
  const auto frequency = [](double length) {
    return check_named(checked_floor(length, 4, five_plies,
                                     {by_hand, "support.2.x=5.3 m", "design.permanent=1.5 kN/m2"}),
                       "vibration.frequency");
  };
  BOOST_TEST(!passes(frequency(5.7)));
  CHECK_RELATIVE(frequency(5.7).demand, frequency(5.3).demand, 0.01);
}

BOOST_AUTO_TEST_CASE(partitions_vibrate_by_the_2025_rules) {
  const auto frequency = [](const char* loads) {
    return check_named(checked_floor(5, 5, clt("40-30-40-30-40"),
                                     {by_hand, loads, "design.category=B",
                                      "design.vibration={ method = '2025', level = 'V' }"}),
                       "vibration.frequency");
  };
  const design::Check found =
      frequency("design={ permanent = '0.8 kN/m2', partitions = '1.2 kN/m2' }");
  CHECK_RELATIVE(found.demand, frequency("design.permanent=2 kN/m2").demand, 1e-12);
  BOOST_TEST(!passes(found));
}

// Swedish Wood's table allows this floor.
BOOST_AUTO_TEST_CASE(a_pipe_hole_changes_little) {
  const Changes table{"panel.ribs.material=GL28c", "panel.ribs.width=42 mm",
                      "design={ annex = 'sweden', safety_class = 2, service_class = 2, permanent = "
                      "'0.245 kN/m2' }"};
  const auto whole = checked_floor(3.73, 4.2, joists(225, 600), table);
  const auto holed = checked_floor(
      3.73, 4.2, joists(225, 600),
      with(table, "panel.openings=[{ x = ['0.2 m', '0.35 m'], y = ['0.52 m', '0.68 m'] }]"));
  BOOST_TEST((verdict(whole) == "pass" && verdict(holed) == "pass"));
  for (const char* id :
       {"vibration.velocity", "vibration.stiffness", "deflection.final", "timber.bending"})
    CHECK_RELATIVE(used(holed, id), used(whole, id), 0.02);
}

BOOST_AUTO_TEST_CASE(a_seat_does_not_double_the_reaction) {
  const double g = 0.4 * (500 + 9.81 * 650 * 0.022) + 9.81 * 420 * 0.045 * 0.22;
  for (const char* models : {"analysis.models=hand", "analysis.models=plate"}) {
    const auto found = checked_floor(
        4.1, 2.4, joists(220, 400),
        {models, "support=[{ x = '0.05 m' }, { x = '4.05 m' }]",
         "design={ permanent = '0.5 kN/m2', bearing = { length = '25 mm' } }", no_vibration});
    CHECK_RELATIVE(step_of(check_named(found, "bearing.compression"), "N_Ed"),
                   (1.35 * g + 1.5 * 800) * 2.05, 0.02);
  }
}

BOOST_AUTO_TEST_CASE(a_girder_is_checked_from_its_own_forces) {
  const Changes loads{"design={ category = 'C3', permanent = '1 kN/m2' }", no_vibration};
  BOOST_TEST(
      used(checked_floor(
               6, 2.4, five_plies,
               with(loads,
                    "beam={ x = '3 m', material = 'GL30c', width = '56 mm', height = '315 mm' }")),
           "beam.shear") > 2);
  // Half of each span would use just all of this one, but a continuous deck gives it more.
  const auto found =
      checked_floor(6, 3, five_plies,
                    with(with(loads,
                              "beam={ name = 'girder', x = '3 m', material = 'GL30c', width = '90 "
                              "mm', height = '495 mm' }"),
                         "design.beam={ name = 'girder', class = 'GL30c', width = '90 mm', height "
                         "= '495 mm', span = '3 m', carries = '3 m' }"));
  BOOST_TEST((used(found, "beam.shear") > 1.1 && used(found, "beam.shear") < 1.25));
}

BOOST_AUTO_TEST_CASE(a_second_description_of_a_beam_does_not_replace_it) {
  const Changes edge{
      no_vibration, "support=[{ x = '0 m' }]",
      "beam={ name = 'edge', x = '3 m', material = 'GL28h', width = '90 mm', height = '270 mm' }"};
  const auto twice =
      checked_floor(3, 4, five_plies,
                    with(edge,
                         "design.beam={ name = 'edge', class = 'GL28h', width = '140 mm', height = "
                         "'450 mm', span = '2 m', carries = '0.5 m' }"));
  CHECK_RELATIVE(used(twice, "beam.bending"),
                 used(checked_floor(3, 4, five_plies, edge), "beam.bending"), 1e-12);
  BOOST_TEST(twice.warnings.at(0).code == "design.beam_differs");
}

BOOST_AUTO_TEST_CASE(a_long_overhang_tips_over_unless_it_is_anchored) {
  const Changes balcony{"support.2.x=1.6 m", "design.permanent=0.3 kN/m2", no_vibration};
  const double g = 300 + 9.81 * 420 * 0.18, tipping = 3 * (1.1 * g + 1.5 * 2000) * square(1.7) / 2,
               holding = 3 * 0.9 * g * square(1.6) / 2;
  const auto loose = checked_floor(3.3, 3, clt("40-30-40-30-40"), balcony);
  CHECK_RELATIVE(used(loose, "equilibrium.overturning"), tipping / holding, 1e-9);
  CHECK_RELATIVE(loose.reactions.at(0).smallest, (holding - tipping) / 1.6, 1e-6);
  const auto anchored =
      checked_floor(3.3, 3, clt("40-30-40-30-40"),
                    with(balcony, "design.holding_down={ per_length = '4 kN/m' }"));
  CHECK_RELATIVE(used(anchored, "equilibrium.uplift"), (tipping - holding) / 1.6 / 12e3, 1e-6);
  BOOST_TEST(verdict(anchored) == "pass");
}

BOOST_AUTO_TEST_CASE(a_deck_without_a_strength_leaves_the_final_deflection_in) {
  const Changes store{by_hand,
                      "design={ category = 'E1', imposed = '2.5 kN/m2', service_class = 2, "
                      "permanent = '0.5 kN/m2' }"};
  const auto found = checked_floor(
      4.5, 2.4, joists(220, 400),
      with(store, "materials.board={ E = '3000 MPa', nu = 0.25, density = '650 kg/m3' }"));
  CHECK_RELATIVE(used(found, "deflection.final"),
                 used(checked_floor(4.5, 2.4, joists(220, 400), store), "deflection.final"), 1e-12);
  BOOST_TEST((used(found, "deflection.final") > 1 && lacks(found, "strength.board")));
}

BOOST_AUTO_TEST_CASE(a_floor_along_y_is_the_same_floor) {
  const Changes two_spans{
      "design={ category = 'C3', permanent = '0.5 kN/m2', vibration = { method = '2025' } }"};
  const auto along_x =
      checked_floor(10.6, 2.4, clt("40-20-20-20-40"),
                    with(two_spans, "support=[{ x = '0 m' }, { x = '5.3 m' }, { x = '10.6 m' }]"));
  const std::string turned =
      "layers = [{ material = 'C24', thickness = '40 mm', angle = '90 deg' }, { material = 'C24', "
      "thickness = '20 mm' }, { material = 'C24', thickness = '20 mm', angle = '90 deg' }, "
      "{ material = 'C24', thickness = '20 mm' }, { material = 'C24', thickness = '40 mm', angle = "
      "'90 deg' }]";
  const auto along_y =
      checked_floor(2.4, 10.6, turned,
                    with(two_spans, "support=[{ y = '0 m' }, { y = '5.3 m' }, { y = '10.6 m' }]"));
  BOOST_REQUIRE(along_x.checks.size() == along_y.checks.size());
  for (const design::Check& check : along_x.checks)
    CHECK_RELATIVE(used(along_y, check.id), utilisation(check), 0.005);
  BOOST_TEST(used(along_y, "deflection.final") > 1.4);
  BOOST_TEST(check_named(along_y, "deflection.final").beside.size() == 2);
}

BOOST_AUTO_TEST_CASE(a_steel_beam_does_not_creep) {
  const auto found =
      checked_floor(2, 6, clt("40-20-40"),
                    {"support=[{ x = '0 m', type = 'vertical' }]",
                     "beam={ x = '2 m', material = 'S355', width = '20 mm', height = '200 mm' }",
                     "design.permanent=1 kN/m2", no_vibration});
  // The deck stiffens the beam by 3 %, and part of that creeps away.
  const double ratio = check_named(found, "beam.deflection.final").demand /
                       check_named(found, "beam.deflection.instantaneous").demand;
  BOOST_TEST((ratio > 1 && ratio < 1.05));
}

BOOST_AUTO_TEST_CASE(an_inner_joist_carries_its_own_width) {
  const double g = 0.6 * (300 + 9.81 * 650 * 0.022) + 9.81 * 420 * 0.045 * 0.22,
               M = (1.35 * g + 1.5 * 1200) * square(4.8) / 8;
  for (const char* models :
       {"analysis.models=hand", "analysis.models=beam", "analysis.models=plate"}) {
    const auto found = checked_floor(
        4.8, 2.4, joists(220, 600),
        {models, "panel.y=['-22.5 mm', '2422.5 mm']", "design.permanent=0.3 kN/m2", no_vibration,
         "panel.ribs={ material = 'C24', width = '45 mm', height = '220 mm', y = { from = '0 m', "
         "every = '0.6 m' }, connector = 'none' }"});
    // A continuous deck gives the second joist a few per cent more.
    CHECK_RELATIVE(used(found, "timber.bending"),
                   M / (0.045 * square(0.22) / 6) / (0.8 * 24e6 / 1.3), 0.04);
  }
}

BOOST_AUTO_TEST_CASE(blocking_counts_with_or_without_a_notch) {
  const Changes blocked{
      "panel.ribs=[{ material = 'C24', width = '45 mm', height = '220 mm', y = { from = '0.3 m', "
      "every = '0.6 m' }, connector = 'screw', spacing = '150 mm' }, "
      "{ material = 'C24', width = '45 mm', height = '220 mm', along = 'y', x = ['2.1 m'], "
      "connector = 'none' }]",
      "design.permanent=0.45 kN/m2"};
  const auto whole = checked_floor(4.2, 3.6, joists(220, 600), blocked);
  const auto notched = checked_floor(
      4.2, 3.6, joists(220, 600),
      with(blocked, "panel.openings=[{ x = ['0.3 m', '1.2 m'], y = ['0.4 m', '0.8 m'] }]"));
  CHECK_RELATIVE(used(notched, "vibration.stiffness"), used(whole, "vibration.stiffness"), 0.02);
  BOOST_TEST(std::ranges::any_of(whole.assumptions, [](const std::string& text) {
    return text.starts_with("Blocking counts in the plate");
  }));
}

// A solid model of this floor has 0.0233 MPa under 2 kN/m2, a quarter of the span from the wall.
BOOST_AUTO_TEST_CASE(rolling_shear_over_a_rib_is_not_spread_over_the_width) {
  for (const char* models : {"analysis.models=beam", "analysis.models=plate"}) {
    const auto found =
        checked_floor(9, 2.4,
                      clt("30-40-30") +
                          "\nribs = [{ material = 'GL30c', width = '120 mm', height = '480 mm', y "
                          "= ['0.4 m', '1.2 m', '2 m'], connector = 'rigid' }]",
                      {models, no_vibration});
    BOOST_TEST(check_named(found, "clt.rolling_shear").demand > 0.0233e6 * 1.5);
  }
}

BOOST_AUTO_TEST_CASE(what_the_file_asks_for_is_made_or_the_floor_does_not_pass) {
  const Changes slab{"design.fire.duration=60 min"};
  const std::string concrete = "layers = [{ material = 'C30/37', thickness = '220 mm' }]";
  const auto asked = checked_floor(4, 3, concrete, slab);
  BOOST_TEST((verdict(asked) == "incomplete" && !passes(asked)));
  const auto waived = checked_floor(4, 3, concrete, with(slab, "design.waive=['fire']"));
  BOOST_TEST((verdict(waived) == "pass" && passes(waived)));
}

BOOST_AUTO_TEST_CASE(several_variable_actions_lead_in_turn) {
  const auto found =
      checked_floor(4, 1, five_plies,
                    {by_hand, no_vibration, "load={ case = 'snow', pressure = '3 kN/m2' }",
                     "design.concentrated=0 kN",
                     "design.variable={ case = 'snow', psi_0 = 0.6, psi_1 = 0.3, psi_2 = 0.1, "
                     "duration = 'short-term' }"});
  const design::Check bending = check_named(found, "clt.bending");
  CHECK_RELATIVE(step_of(bending, "M_Ed"),
                 (1.35 * 9.81 * 420 * 0.16 + 1.5 * 3000 + 1.5 * 0.7 * 2000) * 2, 1e-9);
  BOOST_TEST(step_of(bending, "k_mod") == 0.9);
}

BOOST_AUTO_TEST_CASE(a_limit_may_be_a_length_and_a_camber_is_taken_off) {
  const Changes limits{by_hand, no_vibration, "design.limits.final=['L/200', '20 mm']"};
  const design::Check plain =
      check_named(checked_floor(5, 1, five_plies, limits), "deflection.final");
  BOOST_TEST(plain.limit == 0.02);
  CHECK_RELATIVE(
      check_named(checked_floor(5, 1, five_plies, with(limits, "design.limits.camber=5 mm")),
                  "deflection.final")
          .demand,
      plain.demand - 0.005, 1e-9);
}

// k_v is 0.543 in another implementation.
BOOST_AUTO_TEST_CASE(a_notch_weakens_the_end) {
  const auto found = checked_floor(
      4, 2.4, joists(220, 400),
      {by_hand, no_vibration, "design.notch={ depth = '70 mm', distance = '42.5 mm' }"});
  CHECK_RELATIVE(step_of(check_named(found, "notch.shear"), "k_v"), 0.543, 1e-3);
}

BOOST_AUTO_TEST_CASE(a_girder_that_only_carries_purlins_buckles_between_them) {
  const auto found = checked_floor(
      6, 6, five_plies,
      {no_vibration, "support=[{ x = '0 m' }, { x = '6 m' }]",
       "beam=[{ name = 'girder', under_deck = false, y = '0 m', x = ['0 m', '6 m'], material = "
       "'GL30c', width = '56 "
       "mm', height = '540 mm' }, "
       "{ name = 'purlin', x = '3 m', y = ['0 m', '6 m'], material = 'GL30c', width = '140 mm', "
       "height = '450 mm', posts = [['3 m', '6 m']], rests = true }]"});
  const auto girder = std::ranges::find_if(found.checks, [](const design::Check& check) {
    return check.id == "beam.bending" && check.where == "girder";
  });
  BOOST_REQUIRE((girder != found.checks.end()));
  CHECK_RELATIVE(step_of(*girder, "l_ef"), 3, 1e-9);
  // (6.32), which is for softwood with G = E / 16 and neglects the ends of the rectangle.
  const double lambda = std::sqrt(30e6 / (0.78 * square(0.056) * 10.8e9 / (0.54 * 3)));
  CHECK_RELATIVE(step_of(*girder, "k_crit"), 1.56 - 0.75 * lambda, 0.15);
}

BOOST_AUTO_TEST_SUITE_END()
