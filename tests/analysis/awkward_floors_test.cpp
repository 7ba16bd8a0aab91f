// Floors that are drawn or loaded awkwardly, as a checking engineer would try them.
#include "analysis/checked_floors.hpp"
#include "base/numbers.hpp"
#include "check.hpp"

BOOST_AUTO_TEST_SUITE(awkward_floors)

using namespace floorfem;
using namespace test;
using Changes = std::vector<std::string>;

bool warns(const design::Findings& findings, const std::string& code) {
  return std::ranges::count(findings.warnings, code, &Notice::code) > 0;
}

BOOST_AUTO_TEST_CASE(a_beam_without_a_section_is_lacking) {
  const auto found = checked_floor(
      8, 4, five_plies,
      {no_vibration, "beam={ x = '4 m', y = ['0 m', '4 m'], EI = '20 MNm2', mass = '30 kg/m' }"});
  BOOST_TEST(lacks(found, "beam.bending"));
  BOOST_TEST(lacks(found, "beam.shear"));
  BOOST_TEST(verdict(found) == "incomplete");
}

BOOST_AUTO_TEST_CASE(the_notch_of_the_joists_is_not_cut_from_their_blocking) {
  std::string panel = joists(245, 600);
  panel.insert(panel.size() - 1,
               ", { material = 'C24', width = '45 mm', height = '70 mm', along = 'y', x = ['2 m'], "
               "connector = 'none' }");
  const Changes notched{no_vibration, "design.notch={ depth = '70 mm', distance = '40 mm' }"};
  CHECK_RELATIVE(used(checked_floor(4, 1.2, panel, notched), "notch.shear"),
                 used(checked_floor(4, 1.2, joists(245, 600), notched), "notch.shear"), 0.02);
}

// Loaded on its overhang of 3 m alone, the beam lifts off the post that is 4 m behind. By the lever
// rule it carries 2 m of the floor, which a deck that is soft across its span comes close to.
BOOST_AUTO_TEST_CASE(the_spans_of_a_beam_are_loaded_one_by_one) {
  const auto found = checked_floor(
      4, 7, joists(245, 500),
      {no_vibration, "support={ x = '0 m' }", "design.concentrated=0 kN", "design.imposed=5 kN/m2",
       "beam={ x = '4 m', y = ['0 m', '7 m'], material = 'GL30c', width = '215 mm', height = '900 "
       "mm', posts = [['4 m', '0 m'], ['4 m', '4 m']] }"});
  const design::DesignReaction& back = found.reactions.at(1);
  const double lifted = 1.5 * 5e3 * 2 * square(3.0) / 2 / 4;
  BOOST_TEST(lacks(found, "equilibrium"));
  CHECK_ABSOLUTE(back.smallest, back.permanent - lifted, 0.1 * lifted);
}

BOOST_AUTO_TEST_CASE(a_floor_tips_sideways_over_the_ends_of_its_walls) {
  const auto found =
      checked_floor(4, 3, five_plies, {no_vibration, "support.*.y=['0 m', '1.7 m']"});
  const double g = 9.81 * 420 * 0.16;
  CHECK_RELATIVE(used(found, "equilibrium.overturning"),
                 (1.1 * g + 1.5 * 2000) * square(1.3) / (0.9 * g * square(1.7)), 1e-6);
}

BOOST_AUTO_TEST_CASE(planks_do_not_carry_across_their_grain) {
  const auto on_wall = [](const char* wall) {
    return checked_floor(3, 3, "layers = [{ material = 'C24', thickness = '140 mm' }]",
                         {no_vibration, wall});
  };
  BOOST_TEST(lacks(on_wall("support.2.y=['0 m', '2 m']"), "clt.across"));
  BOOST_TEST(verdict(on_wall("support.2.y=['0 m', '3 m']")) == "pass");
}

BOOST_AUTO_TEST_CASE(a_coarse_mesh_hides_no_failure) {
  const auto usual = checked_floor(4.6, 2.4, joists(195, 600), {no_vibration}),
             coarse = checked_floor(4.6, 2.4, joists(195, 600),
                                    {no_vibration, "analysis.mesh_size=5 m"});
  BOOST_TEST(warns(coarse, "design.coarse_mesh"));
  CHECK_RELATIVE(used(coarse, "timber.bending"), used(usual, "timber.bending"), 0.02);
}

BOOST_AUTO_TEST_CASE(under_suction_the_whole_underside_of_a_joist_may_buckle) {
  const auto found =
      checked_floor(4.2, 2.4, joists(295, 600),
                    {by_hand, no_vibration, "load={ case = 'wind', pressure = '-4 kN/m2' }",
                     "design.variable={ case = 'wind', psi_0 = 0.6, psi_1 = 0.2, psi_2 = 0, "
                     "duration = 'short-term' }"});
  CHECK_RELATIVE(step_of(check_named(found, "timber.bending"), "l_ef"), 0.8 * 4.2, 0.01);
}

// The girder's reaction is over 100 kN, and 140 x 130 mm carry 1.75 x 1.6 MPa, or 51 kN.
BOOST_AUTO_TEST_CASE(a_column_that_is_too_small_for_its_girder_is_named) {
  const auto on_columns = [](const char* side) {
    return checked_floor(
        8, 5, five_plies,
        {no_vibration, "design.permanent=2 kN/m2", "design.imposed=4 kN/m2",
         fmt::format("support=[{{ x = '0 m' }}, {{ x = '8 m' }}, {{ at = ['4 m', '0 m'], bearing = "
                     "'{0}' }}, {{ at = ['4 m', '5 m'], bearing = '{0}' }}]",
                     side),
         "beam={ x = '4 m', y = ['0 m', '5 m'], material = 'GL30c', width = '140 mm', height = "
         "'810 mm', posts = [] }"});
  };
  BOOST_TEST(lacks(on_columns("100 mm"), "beam.bearing"));
  BOOST_TEST(!lacks(on_columns("400 mm"), "beam.bearing"));
}

BOOST_AUTO_TEST_CASE(what_widens_a_limit_or_leaves_its_range_is_told) {
  const auto with_change = [](const char* change) {
    return checked_floor(4, 1, five_plies, {by_hand, no_vibration, change});
  };
  BOOST_TEST(warns(with_change("design.span=30 m"), "design.long_span"));
  BOOST_TEST(warns(with_change("design.limits.camber=60 mm"), "design.large_camber"));
  BOOST_TEST(verdict(with_change("design.service_class=3")) == "incomplete");
  BOOST_TEST(std::ranges::count(with_change("support.1.type=clamped").not_checked,
                                "supports.restraint", &design::NotChecked::id) == 1);
}

// An overhang c of a deck on two ribs a gap b apart, with g everywhere and q on both overhangs:
// EI w = (g + q) c^3 (c / 8 + b / 4) - g c b^3 / 24. The deck's own span of 3 m takes a share.
BOOST_AUTO_TEST_CASE(by_hand_a_deck_that_reaches_far_past_its_ribs_adds_its_sag) {
  const auto with_ribs_at = [](const char* places) {
    return checked_floor(3, 1.8, joists(295, 600), {by_hand, no_vibration, places});
  };
  const double g = 9.81 * 650 * 0.022, EI = 3e9 * std::pow(0.022, 3) / 12, c = 0.6, b = 0.6;
  const double tip = cube(c) * (c / 8 + b / 4), share = 1 / (1 + tip / (5.0 / 384 * 81));
  const auto found = with_ribs_at("panel.1.ribs.1.y=['0.6 m', '1.2 m']");
  CHECK_RELATIVE(step_of(check_named(found, "deflection.instantaneous"), "w_deck"),
                 share * ((g + 2000) * tip - g * c * cube(b) / 24) / EI, 1e-6);
  BOOST_TEST(used(found, "deflection.instantaneous") > 1);
  BOOST_TEST(used(with_ribs_at("panel.1.ribs.1.y=['0.1 m', '0.6 m', '1.2 m', '1.7 m']"),
                  "deflection.instantaneous") < 1);
}

// The plate is the reference. Its edge also gives in shear, which the hand method has no term for.
BOOST_AUTO_TEST_CASE(by_hand_a_load_at_the_edge_spreads_no_further_than_in_the_plate) {
  const auto check_with = [](const std::string& panel, const char* load, const char* id) {
    const design::Check check = check_named(
        checked_floor(4, 2.4, panel, {no_vibration, load, "design.permanent_cases=['g']"}), id);
    BOOST_TEST(check.beside.back().demand > 0.95 * check.demand);
  };
  check_with(five_plies, "load={ case = 'g', line_load = '6 kN/m', y = '0.05 m' }",
             "deflection.final");
  check_with(
      joists(220, 400),
      "load={ case = 'g', pressure = '6 kN/m2', x = ['1.2 m', '2.9 m'], y = ['0 m', '0.8 m'] }",
      "timber.bending");
}

BOOST_AUTO_TEST_CASE(a_deck_that_spans_along_its_ribs_need_not_span_across_them) {
  const auto found =
      checked_floor(5, 2.4,
                    "layers = [{ material = 'C24', layup = '20-20-20' }]\n"
                    "ribs = [{ material = 'GL30c', width = '165 mm', height = '405 mm', y = ['0.1 "
                    "m', '2.3 m'], connector = 'rigid' }, "
                    "{ material = 'C24', width = '70 mm', height = '195 mm', along = 'y', x = { "
                    "from = '0.4 m', every = '0.6 m' }, connector = 'none' }]",
                    {no_vibration});
  BOOST_TEST(used(found, "deck.bending") < 1);
}

BOOST_AUTO_TEST_CASE(blocking_may_burn_away_but_a_trimmer_may_not) {
  const auto in_fire = [](const std::string& across, const Changes& more) {
    Changes changes{no_vibration, "design.fire={ duration = '30 min' }"};
    changes.insert(changes.end(), more.begin(), more.end());
    return checked_floor(4, 1.8,
                         "layers = [{ material = 'board', thickness = '22 mm' }]\n"
                         "ribs = [{ material = 'GL30c', width = '115 mm', height = '270 mm', y = "
                         "['0.3 m', '0.9 m', '1.5 m'], connector = 'none' }" +
                             across + "]",
                         changes);
  };
  const std::string thin =
      ", { material = 'C24', width = '45 mm', height = '270 mm', connector = 'none', ";
  CHECK_RELATIVE(used(in_fire(thin + "along = 'y', x = ['2 m'] }", {}), "fire.bending"),
                 used(in_fire("", {}), "fire.bending"), 0.02);
  const auto trimmed = in_fire(
      thin +
          "line = [['3 m', '0.3 m'], ['3 m', '1.5 m']] }, { material = 'GL30c', width = '115 mm', "
          "height = '270 mm', line = [['0 m', '0.9 m'], ['3 m', '0.9 m']], connector = 'none' }",
      {"panel.1.ribs.1.y=['0.3 m', '1.5 m']"});
  BOOST_TEST(used(trimmed, "fire.section") > 1);
  BOOST_CHECK_THROW(used(in_fire(thin + "along = 'y', x = ['2 m'] }", {}), "fire.section"),
                    std::runtime_error);
}

BOOST_AUTO_TEST_SUITE_END()
