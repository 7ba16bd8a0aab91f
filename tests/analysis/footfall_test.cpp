// Footfall against calculations by hand.
#include "analysis/footfall.hpp"

#include "base/numbers.hpp"
#include "check.hpp"
#include "model/reader/read_floor.hpp"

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
  BOOST_TEST(study.footfall.resonant_modes.size() == 1U);
  BOOST_TEST(resonance_governs(study.footfall));
  const solver::WorstPlace& worst = governing(study.footfall);
  CHECK_RELATIVE(worst.response.resonant, 80.93, 0.005);
  CHECK_RELATIVE(worst.response.walking_frequency, 1.862, 0.005);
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
  BOOST_TEST(study.footfall.transient_modes.size() == 1U);
  CHECK_RELATIVE(response_factor(governing(study.footfall).response), 13.06, 0.01);
}

BOOST_AUTO_TEST_CASE(the_velocities_of_two_modes_add_in_time) {
  solver::Result plate{.mesh = {.nodes = {{0, 0}}}};
  plate.mesh.node_panel = {0};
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
  CHECK_RELATIVE(footfall(plate, settings, 5).transient.response.transient,
                 std::sqrt(mean_square) / (0.005 / (2 * pi * 7)), 1e-6);
}

BOOST_AUTO_TEST_CASE(a_stiff_bay_beside_a_soft_one_is_not_passed_over_in_silence) {
  const auto study =
      analysis::study_footfall(floor_of(strip_of(0, 7.5, "soft") + strip_of(8, 12, "stiff")), {});
  BOOST_REQUIRE(study.warnings.size() == 1U);
  BOOST_TEST(study.warnings[0].message.find("transient_modes_below") != std::string::npos);
}

BOOST_AUTO_TEST_CASE(footfall_is_a_check_where_it_has_a_limit) {
  const model::Floor floor = floor_of(strip_of(0, 4, "a"));
  model::ResponseSettings settings{.walking = {.frequency{2, 2}}};
  const auto study = analysis::study_footfall(floor, settings);
  design::Findings without;
  add_footfall(study, floor, settings, without);
  BOOST_TEST(without.checks.empty());
  BOOST_TEST(without.not_checked.at(0).reason.find("response.limit") != std::string::npos);

  settings.limit = 8;
  design::Findings with;
  add_footfall(study, floor, settings, with);
  CHECK_RELATIVE(utilisation(with.checks.at(0)), 13.06 / 8, 0.01);
}

BOOST_AUTO_TEST_SUITE_END()
