// Footfall against calculations by hand.
#include "analysis/footfall.hpp"

#include "analysis/footfall_checks.hpp"
#include "base/numbers.hpp"
#include "check.hpp"
#include "design/basis/bays.hpp"
#include "model/reader/read_floor.hpp"
#include "solver/dynamics/guides.hpp"

BOOST_AUTO_TEST_SUITE(footfall_test)

using namespace floorfem;

/// A strip 1 m wide on two supports: EI = 20 MNm2 and 500 kg/m, without Poisson's effect.
std::string strip_of(double from, double to, const std::string& name) {
  const std::string start = '"' + std::to_string(from) + " m\"";
  const std::string end = '"' + std::to_string(to) + " m\"";
  return "[[panel]]\nname = \"" + name + "\"\nx = [" + start + ", " + end + R"(]
y = ["0 m", "1 m"]
layers = [{ material = "slab", thickness = "200 mm" }]
[[support]]
x = )" + start +
         "\n[[support]]\nx = " + end + "\n";
}

model::Floor floor_of(const std::string& strips) {
  return read_floor(model::Document::parse(strips + R"([materials.slab]
E = "30 GPa"
nu = 0
density = "2500 kg/m3"
)"))
      .floor;
}

// L = 7.5 m: f1 = pi / (2 L^2) sqrt(EI / m) = 5.585 Hz, modal mass m L / 2 = 1875 kg, 2 % damping.
// The third harmonic meets it at 1.862 Hz; the walk is 7.5 / 0.7 steps.
//   h  f, Hz  force, N  build-up  r^2 / |1 - r^2 + 2 i zeta r|  a, m/s2   base     a / base
//   1  1.862  261.6     0.5231     0.1250                       0.00912  0.01033    0.88
//   2  3.723   62.90    0.7726     0.7991                       0.02071  0.00731    2.83
//   3  5.585   48.12    0.8916    25                            0.5720   0.0071    80.57
//   4  7.447   42.98    0.9483     2.280                        0.04957  0.0071     6.98
// R = 80.9. Shear and rotary inertia lower the plate's frequency by 0.1 %.
BOOST_AUTO_TEST_CASE(resonance_matches_a_one_mode_hand_calculation) {
  model::Floor floor = floor_of(strip_of(0, 7.5, "a"));
  floor.probes = {{"quarter", {7.5 / 4, 0.3}}};
  const auto study = analysis::study_footfall(floor, {.walking = {.frequency{1.6, 2}}});
  BOOST_TEST(study.footfall.resonant.value_or(solver::FootfallPart{}).modes.size() == 1U);
  BOOST_TEST(study.footfall.worst.resonant);
  const solver::WorstPlace& worst = study.footfall.worst;
  CHECK_RELATIVE(worst.factor, 80.93, 0.005);
  CHECK_RELATIVE(worst.pace, 1.862, 0.005);
  CHECK_ABSOLUTE(worst.at.x, 3.75, 1e-6);
  BOOST_TEST(study.warnings.empty());

  // Walker and observer both bring a factor sin(pi x / L).
  CHECK_RELATIVE(study.footfall.probes.at(0).value, 80.93 / 2, 0.005);
  for (int i = 0; i < count(study.footfall.map); ++i)
    CHECK_ABSOLUTE(study.footfall.map[i],
                   80.93 * square(std::sin(pi * study.plate.mesh.nodes[i].x / 7.5)), 0.4);
}

// L = 4 m: f1 = 19.63 Hz and 1000 kg. At 2 Hz the impulse is 54 * 2^1.43 / f1^1.3 = 3.033 Ns, so
// the velocity starts at 3.033 mm/s. With d = 2 zeta omega / 2 Hz = 2.467, its RMS over a step is
// sqrt((1 - e^-d) / (2 d)) = 0.4307 of that, and R = 13.06. The plate's f1 is 0.35 % lower.
BOOST_AUTO_TEST_CASE(a_footstep_matches_a_one_mode_hand_calculation) {
  const auto study =
      analysis::study_footfall(floor_of(strip_of(0, 4, "a")), {.walking = {.frequency{1.6, 2}}});
  BOOST_TEST(!study.footfall.resonant);
  BOOST_TEST(study.footfall.transient.value_or(solver::FootfallPart{}).modes.size() == 1U);
  CHECK_RELATIVE(study.footfall.worst.factor, 13.06, 0.01);
}

BOOST_AUTO_TEST_CASE(the_velocities_of_two_modes_add_in_time) {
  solver::Result plate;
  plate.modes = {{.frequency = 7, .vertical_share = 1, .deflection = {0.03}},
                 {.frequency = 8.5, .vertical_share = 1, .deflection = {-0.04}}};
  const model::ResponseSettings settings{.damping = {0.01, 0.03}, .walking = {.frequency{2, 2}}};
  constexpr int steps = 20'000;
  double mean_square = 0;
  for (int i = 0; i < steps; ++i) {
    const double t = 0.5 * (i + 0.5) / steps;
    double v = 0;
    for (int m = 0; m < 2; ++m) {
      const double f = plate.modes[m].frequency;
      v += square(plate.modes[m].deflection[0]) * 54 * std::pow(2, 1.43) / std::pow(f, 1.3) *
           std::exp(-2 * pi * f * settings.damping[m] * t) * std::sin(2 * pi * f * t);
    }
    mean_square += square(v) / steps;
  }
  const solver::Trial step =
      solver::footstep_on({.first_frequency = 7, .modes = {{7, 0.01}, {8.5, 0.03}}}, 2);
  CHECK_RELATIVE(response_to(step, Eigen::Vector2d(square(0.03), square(0.04))).factor,
                 std::sqrt(mean_square) / (0.005 / (2 * pi * 7)), 1e-6);
}

BOOST_AUTO_TEST_CASE(a_stiff_bay_beside_a_soft_one_has_the_factor_that_it_has_alone) {
  model::Floor floor = floor_of(strip_of(0, 7.5, "soft") + strip_of(8, 12, "stiff"));
  floor.probes = {{"stiff", {10, 0.5}}};
  const auto study = analysis::study_footfall(floor, {.walking = {.frequency{1.6, 2}}});
  CHECK_RELATIVE(study.footfall.probes.at(0).value, 13.06, 0.01);
  BOOST_TEST(study.warnings.empty());
  const auto cut_off = analysis::study_footfall(floor, {.walking = {.transient_modes_below = 12}});
  BOOST_TEST(cut_off.warnings.at(0).code == "footfall.modes_left_out");
}

// Three times as thick as the strip beside it, so that its first mode is over twice that one's.
BOOST_AUTO_TEST_CASE(so_has_a_stiff_panel_that_lies_loose_in_a_soft_bay) {
  model::Floor alone = floor_of(strip_of(0, 7.5, "stiff"));
  alone.panels[0].layers[0].thickness = 0.6;
  alone.probes = {{"stiff", {3.75, 0.5}}};
  model::Floor both = alone;
  both.panels.push_back(floor_of(strip_of(0, 7.5, "soft")).panels[0]);
  for (model::Point& corner : both.panels[1].outline) corner.y += 1;
  for (model::Support& support : both.supports)
    if (support.line) support.line->to.y = 2;
  CHECK_RELATIVE(analysis::study_footfall(both, {}).footfall.probes.at(0).value,
                 analysis::study_footfall(alone, {}).footfall.probes.at(0).value, 0.01);
}

BOOST_AUTO_TEST_CASE(floors_with_a_gap_between_them_have_their_own_spans) {
  const auto bays = design::bays_of(floor_of(strip_of(0, 7.5, "long") + strip_of(8, 12, "short")));
  BOOST_REQUIRE(bays.size() == 2U);
  CHECK_RELATIVE(std::min(bays[0].span, bays[1].span), 4.0, 1e-6);
}

model::ResponseSettings settings_of(const model::Floor& floor, const std::string& response) {
  return read_response_settings(model::Document::parse("[response]\n" + response), floor);
}

/// On the strip of 7.5 m, whose factor is 80.93 times the shape sin(pi x / L) under each person.
solver::Footfall on_long_strip(const std::string& response) {
  const model::Floor floor = floor_of(strip_of(0, 7.5, "a"));
  return analysis::study_footfall(floor,
                                  settings_of(floor, "walking_length = '7.5 m'\n" + response))
      .footfall;
}

BOOST_AUTO_TEST_CASE(a_room_feels_its_own_walkers_and_those_of_a_corridor) {
  const auto rooms = on_long_strip(R"(walking_frequency = ["1.6 Hz", "2 Hz"]
room = [{ name = "near", x = ["0 m", "1.25 m"] },
        { name = "alone", x = ["0 m", "1.25 m"], walkers = "alone" }]
corridor = [{ name = "hall", x = ["5 m", "7 m"] }])")
                         .rooms;
  CHECK_RELATIVE(rooms.at(0).worst.factor, 80.93 * std::sin(pi / 6) * std::sin(2 * pi / 3), 0.005);
  BOOST_TEST(rooms[0].walker == 2);
  CHECK_ABSOLUTE(rooms[0].worst.walker.x, 5.0, 1e-6);
  CHECK_RELATIVE(rooms.at(1).worst.factor, 80.93 * square(std::sin(pi / 6)), 0.005);
}

// The harmonics of the table above, with Wb = 0.41, 0.83, 1.05 and 1.04, have an RMS of 0.426 m/s2.
// A walk takes 7.5 / (0.7 * 1.862) = 5.75 s, so 16 give 1.4 * 0.426 * 92^0.25 = 1.85.
BOOST_AUTO_TEST_CASE(the_dose_of_many_walks) {
  CHECK_RELATIVE(
      on_long_strip("walking_frequency = ['1.6 Hz', '2 Hz']\nwalks = 16").dose.value_or(0), 1.85,
      0.01);
}

// 747.3 N * 0.09 exp(-0.075 * 5.585) * 0.875 / (2 * 0.02 * 1875 kg) = 0.516 m/s2, or 5.26 % g.
BOOST_AUTO_TEST_CASE(design_guide_11_is_checked_in_per_cent_of_gravity) {
  const model::Floor floor = floor_of(strip_of(0, 7.5, "a"));
  const auto settings = settings_of(floor, "method = 'AISC-DG11'\noccupancy = 'office'");
  design::Findings findings;
  add_footfall(analysis::study_footfall(floor, settings), floor, settings, findings);
  CHECK_RELATIVE(findings.checks.at(0).demand, 0.516, 0.005);
  CHECK_RELATIVE(findings.checks[0].limit, 0.005 * standard_gravity, 1e-9);
}

// At resonance an even load p gives (4 / pi) alpha p / (2 zeta m) in the middle.
BOOST_AUTO_TEST_CASE(a_crowd_at_resonance) {
  const auto crowd = on_long_strip(R"(room = [{ x = ["0 m", "1.25 m"] }]
crowd = [{ x = ["0 m", "7.5 m"], pressure = "0.2 kPa", frequency = ["2 Hz", "3 Hz"], coefficients = [0, 0.6] }])")
                         .crowds.at(0);
  CHECK_RELATIVE(crowd.peak_acceleration, 4 / pi * 0.6 * 200 / (2 * 0.02 * 500), 0.005);
  CHECK_RELATIVE(crowd.worst.pace, 5.585 / 2, 0.005);
  CHECK_RELATIVE(crowd.rooms.at(0).factor, crowd.worst.factor / 2, 0.005);
}

BOOST_AUTO_TEST_CASE(a_free_edge_is_worse_than_the_floor_inside_it) {
  model::Floor floor = floor_of(strip_of(0, 7.5, "a"));
  for (model::Point& corner : floor.panels[0].outline) corner.y *= 9;
  for (model::Support& support : floor.supports)
    support.line = {{support.line.value_or(model::Segment{}).from.x, 0},
                    {support.line.value_or(model::Segment{}).from.x, 9}};
  const solver::Footfall found = analysis::study_footfall(floor, {}).footfall;
  const solver::WorstPlace inner = found.away_from_edges.value_or(found.worst);
  CHECK_ABSOLUTE(std::abs(found.worst.at.y - 4.5), 4.5, 1e-6);
  BOOST_TEST(std::abs(inner.at.y - 4.5) <= 4.0 + 1e-6);
  BOOST_TEST(inner.factor < found.worst.factor);
}

BOOST_AUTO_TEST_CASE(faults_in_rooms_and_crowds_name_their_key) {
  const model::Floor floor = floor_of(strip_of(0, 4, "a"));
  for (const auto& fault : std::vector<std::pair<std::string, std::string>>{
           {"room = [{ name = 'a' }]", "give its place"},
           {"room = [{ x = ['5 m', '6 m'] }]", "on no panel"},
           {"room = [{ x = ['1 m', '2 m'], walkers = 'hall' }]", "no room or corridor is named"},
           {"corridor = [{ x = ['1 m', '2 m'] }]", "nobody sits"},
           {"dose_limit = 0.4", "`walks`"},
           {"occupancy = 'office'", "AISC-DG11"},
           {"crowd = [{ x = ['1 m', '2 m'], pressure = '1 kPa', frequency = '2 Hz' }]",
            "coefficients"}})
    CHECK_REFUSED(settings_of(floor, fault.first), fault.second);
}

BOOST_AUTO_TEST_CASE(footfall_is_a_check_where_it_has_a_limit) {
  const model::Floor floor = floor_of(strip_of(0, 4, "a"));
  model::ResponseSettings settings{.walking = {.frequency{2, 2}}};
  const auto study = analysis::study_footfall(floor, settings);
  design::Findings without;
  add_footfall(study, floor, settings, without);
  BOOST_TEST(without.checks.empty());
  BOOST_TEST(without.not_checked.at(0).reason.find("response.limit") != std::string::npos);

  settings.limits.factor = 8;
  design::Findings with;
  add_footfall(study, floor, settings, with);
  CHECK_RELATIVE(utilisation(with.checks.at(0)), 13.06 / 8, 0.01);
}

BOOST_AUTO_TEST_SUITE_END()
