// The vibration rules, the reinforced section and the timber beam, against closed forms.
#include <algorithm>
#include <random>

#include "base/numbers.hpp"
#include "check.hpp"
#include "design/en1992/cracked_deflection.hpp"
#include "design/en1995/beam.hpp"
#include "design/vibration/floor_dynamics.hpp"
#include "materials/classes.hpp"

BOOST_AUTO_TEST_SUITE(design_methods)

using namespace floorfem;
using namespace floorfem::design;

const Check* find_check(const std::vector<Check>& checks, const std::string& id) {
  const auto found = std::ranges::find(checks, id, &Check::id);
  return found == checks.end() ? nullptr : &*found;
}

Check the_check(const std::vector<Check>& checks, const std::string& id) {
  const Check* found = find_check(checks, id);
  if (found == nullptr) throw std::runtime_error("there is no check " + id);
  return *found;
}

FloorDynamics floor_at(double frequency) { return {5, frequency, 1500, 0.2e-3, 1.5}; }

BOOST_AUTO_TEST_CASE(velocity_of_2004_is_formula_7_6) {
  const UniformFloor floor{.span = 4, .width = 5, .EI_L = 1.2e6, .EI_T = 4e3, .mass = 45};
  const FloorDynamics found = dynamics_by_formulas(floor, {}).dynamics;
  const double f_1 = pi / 32 * std::sqrt(1.2e6 / 45);
  const double n_40 = std::pow((square(40 / f_1) - 1) * std::pow(5.0 / 4, 4) * 300, 0.25);
  const Check velocity = the_check(vibration_2004(found, {}).checks, "vibration.velocity");
  CHECK_RELATIVE(velocity.demand, 4 * (0.4 + 0.6 * n_40) / (45 * 5 * 4 + 200), 1e-12);
  CHECK_RELATIVE(velocity.limit, std::pow(100, f_1 * 0.01 - 1), 1e-12);

  const auto stiff = vibration_2004(found, {.limits = {.deflection = 1e-3}});
  CHECK_RELATIVE(the_check(stiff.checks, "vibration.velocity").limit, std::pow(120, f_1 * 0.01 - 1),
                 1e-12);
}

BOOST_AUTO_TEST_CASE(a_formula_outside_its_range_is_listed_and_never_passed) {
  const VibrationVerdict low = vibration_2004(floor_at(7), {});
  BOOST_TEST(!passes(the_check(low.checks, "vibration.frequency")));
  const VibrationRules draft{.method = VibrationMethod::draft_2021, .damping = 0.025};
  for (const VibrationVerdict& verdict : {low, vibration_at_level(floor_at(70), draft)}) {
    BOOST_TEST(!find_check(verdict.checks, "vibration.velocity"));
    BOOST_TEST(verdict.out_of_range.at(0).id == "vibration.velocity");
  }
  BOOST_TEST(!level_reached(floor_at(70), draft).has_value());
}

BOOST_AUTO_TEST_CASE(resonance_is_judged_below_the_limiting_frequency_only) {
  VibrationRules rules{.method = VibrationMethod::edition_2025, .damping = 0.025};
  const auto resonates = [&](double frequency) {
    return find_check(vibration_at_level(floor_at(frequency), rules).checks,
                      "vibration.acceleration") != nullptr;
  };
  BOOST_TEST((resonates(7.9) && !resonates(8)));
  rules.multi_family = false;
  BOOST_TEST((resonates(5.9) && !resonates(6)));
  rules.walking_frequency = 2.5;
  BOOST_TEST((resonates(9.9) && !resonates(10)));
  rules.level = 5;
  BOOST_TEST(
      the_check(vibration_at_level(floor_at(9), rules).checks, "vibration.frequency").limit == 10);
}

BOOST_AUTO_TEST_CASE(the_2025_edition_credits_four_edges_and_a_second_span) {
  UniformFloor floor{.span = 5, .width = 5, .EI_L = 3e6, .EI_T = 3e6, .mass = 200};
  const auto f_1 = [&](VibrationMethod method) {
    return dynamics_by_formulas(floor, {.method = method}).dynamics.frequency;
  };
  const double plain = f_1(VibrationMethod::edition_2025);
  floor.second_span = 2.5;
  CHECK_RELATIVE(f_1(VibrationMethod::edition_2025), 1.28 * plain, 1e-12);
  floor.four_edges = true;
  CHECK_RELATIVE(f_1(VibrationMethod::edition_2025), std::sqrt(2) * 1.28 * plain, 1e-12);
  CHECK_RELATIVE(f_1(VibrationMethod::draft_2021), plain, 1e-12);
}

BOOST_AUTO_TEST_CASE(the_required_bars_carry_exactly_the_moment) {
  std::mt19937 random(5);
  const auto between = [&](double a, double b) {
    return std::uniform_real_distribution(a, b)(random);
  };
  for (int i = 0; i < 200; ++i) {
    ReinforcedSection section{.d = between(0.05, 0.4), .f_ck = between(20e6, 90e6)};
    const double moment = between(0.01, 0.2) * section.f_ck / 1.5 * square(section.d);
    section.A_s = required_reinforcement(section, {}, moment).value_or(0);
    CHECK_RELATIVE(bending_resistance(section, {}).M_Rd, moment, 1e-10);
  }
  BOOST_TEST(!required_reinforcement({.d = 0.1, .f_ck = 30e6}, {}, 0.45 * 20e6 * 0.01).has_value());
}

BOOST_AUTO_TEST_CASE(bars_that_do_not_yield_follow_the_strain) {
  const BendingResistance r = bending_resistance({.d = 0.1, .A_s = 4e-3, .f_ck = 30e6}, {});
  BOOST_TEST(r.sigma_s < r.f_yd);
  CHECK_RELATIVE(r.sigma_s, 200e9 * 3.5e-3 * (0.1 - r.x) / r.x, 1e-10);
}

BOOST_AUTO_TEST_CASE(a_slab_softens_from_uncracked_to_fully_cracked) {
  SlabInService slab{{.d = 0.17, .A_s = 6e-4, .f_ck = 30e6}, 0.2, 33e9, 2.9e6};
  const auto at = [&](double moment, double peak) {
    slab.moment = moment;
    slab.peak_moment = peak;
    return slab_stiffness(slab);
  };
  const double M_cr = 2.9e6 * 0.04 / 6;
  CHECK_RELATIVE(at(0.99 * M_cr, 0.99 * M_cr).softening, 1.0, 1e-12);
  CHECK_RELATIVE(at(2 * M_cr, 2 * M_cr).zeta, 0.75, 1e-12);

  const double x = cracked_section(slab.section, 33e9).x, bars = 200e9 * 6e-4;
  CHECK_RELATIVE(33e9 * square(x) / 2, bars * (0.17 - x), 1e-12);
  const double EI_II = 33e9 * cube(x) / 3 + bars * square(0.17 - x);
  CHECK_RELATIVE(at(1e4 * M_cr, 1e4 * M_cr).softening, 33e9 * cube(0.2) / 12 / EI_II, 1e-7);
  slab.shrinkage = 4e-4;
  CHECK_RELATIVE(at(1e4 * M_cr, 1e4 * M_cr).shrinkage_curvature, 4e-4 * bars * (0.17 - x) / EI_II,
                 1e-7);
  slab.sustained = true;
  BOOST_TEST(at(0.9 * M_cr, 0.9 * M_cr).zeta == 0);
  CHECK_RELATIVE(at(0.9 * M_cr, 1.1 * M_cr).zeta, 1 - 0.5 / 0.81, 1e-12);
}

TimberBeam glulam(double width) {
  return {"beam", materials::find_class("GL30c").value_or(materials::Material()), width, 0.36};
}

const BeamForces unit_forces{{"6.10", 1, 1, Duration::medium_term}, 1e3, 1e3, 1e3};

BOOST_AUTO_TEST_CASE(a_dowel_goes_through_its_three_modes_as_the_timber_thickens) {
  const Dowels dowels{.diameter = 0.012, .count = 2, .slot = 0.008};
  std::string modes;
  for (const double width : {0.04, 0.09, 0.3})
    modes += dowel_capacity(glulam(width), dowels, 0).mode;
  BOOST_TEST(modes == "fgh");
  const auto capacity = [&](double angle) {
    return dowel_capacity(glulam(0.04), dowels, angle).F_vRk;
  };
  CHECK_RELATIVE(capacity(0), 0.082 * 0.88 * 390 * 16 * 12, 1e-12);
  CHECK_RELATIVE(capacity(0) / capacity(pi / 2), 1.53, 1e-12);
}

BOOST_AUTO_TEST_CASE(a_longer_fire_never_helps) {
  double before = 0;
  bool burnt_through = false;
  for (int minutes = 5; minutes <= 120; minutes += 5) {
    const auto checks = fire_checks(glulam(0.14), {}, {60.0 * minutes}, unit_forces, {});
    burnt_through = checks[0].id == "fire.section";
    BOOST_TEST((burnt_through ? !passes(checks[0]) : utilisation(checks[0]) > before));
    before = utilisation(checks[0]);
  }
  BOOST_TEST(burnt_through);
}

BOOST_AUTO_TEST_CASE(dowels_need_their_cover_and_last_an_hour_at_most) {
  const auto lasts = [](double cover, double minutes) {
    const Dowels dowels{.diameter = 0.012, .count = 2, .slot = 0.008, .cover = cover};
    return passes(the_check(fire_checks(glulam(0.3), dowels, {60 * minutes}, unit_forces, {}),
                            "fire.connection"));
  };
  BOOST_TEST((lasts(0, 20) && !lasts(0, 30)));
  BOOST_TEST((lasts(0.042, 60) && !lasts(0.041, 60)));
  BOOST_TEST(!lasts(0.2, 90));
}

BOOST_AUTO_TEST_CASE(a_longer_bearing_never_carries_less) {
  double before = 1e9;
  for (int mm = 20; mm <= 1000; mm += 10) {
    const double used = utilisation(bearing_checks(glulam(0.14), {1e-3 * mm}, unit_forces, {})[0]);
    BOOST_TEST(used <= before);
    before = used;
  }
}

BOOST_AUTO_TEST_SUITE_END()
