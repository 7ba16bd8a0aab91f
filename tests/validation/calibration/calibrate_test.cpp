// Calibration on data from the closed-form frequencies of a two-layer beam.
#include "validation/calibration/calibrate.hpp"

#include <random>

#include "base/numbers.hpp"
#include "check.hpp"
#include "model/reader/read_floor.hpp"

BOOST_AUTO_TEST_SUITE(calibrating)

using namespace floorfem;
using namespace floorfem::validation;

constexpr double true_k = 8e6, true_E = 9.5e9;  // the model starts from 5e6 and 8e9
const char* const k_key = "connectors.nail.k_ser";
const char* const E_key = "materials.bottom.E";

model::Document beam_model() {
  auto document =
      model::Document::load(test::source_file("validation/models/two-layer-beam.toml").string());
  document.assign("analysis.models=['beam']");
  document.assign("analysis.modes=1");
  return document;
}

double exact_frequency(int n, double k = true_k) {
  const double wave = n * pi / 4, top = 12e9 * 0.3 * 0.05, bottom = true_E * 0.05 * 0.15;
  const double EI = top * square(0.05) / 12 + bottom * square(0.15) / 12 +
                    square(0.1) / (1 / top + 1 / bottom + square(wave) / (k / 0.1));
  return square(wave) * std::sqrt(EI / (2400 * 0.3 * 0.05 + 500 * 0.05 * 0.15)) / (2 * pi);
}

Measurements modes_with_noise(int modes, double noise, bool stated, unsigned seed = 0) {
  std::mt19937 random(seed);
  Measurements measured;
  for (int n = 1; n <= modes; ++n) {
    const double f = exact_frequency(n);
    const double z = analysis::normal_quantile((static_cast<double>(random()) + 0.5) / 0x1p32);
    measured.modes.push_back({.name = std::to_string(n), .frequency = f * (1 + noise * z)});
    if (stated) measured.modes.back().uncertainty = noise * f;
  }
  return measured;
}

bool covers(const FittedParameter& parameter, double value) {
  return parameter.interval && parameter.interval->from < value && value < parameter.interval->to;
}

BOOST_AUTO_TEST_CASE(exact_data_give_the_parameters_and_the_fitted_model) {
  const Calibration fit = calibrate(beam_model(), modes_with_noise(4, 0, false), {k_key, E_key});
  CHECK_RELATIVE(fit.parameters[0].value, true_k, 2e-3);
  CHECK_RELATIVE(fit.parameters[1].value, true_E, 2e-3);
  BOOST_CHECK(fit.warnings.empty());
  const auto written = model::Document::parse(fit.fitted.to_toml());
  CHECK_RELATIVE(model::read_quantity(written, k_key).value, fit.parameters[0].value, 1e-9);
}

BOOST_AUTO_TEST_CASE(intervals_hold_the_truth_as_often_as_they_say) {
  // Of 40 intervals at 95 %, fewer than 33 hold it once in 1400 times.
  for (const bool stated : {true, false}) {
    int k_held = 0, E_held = 0;
    double width = 0, spread = 0;
    for (unsigned seed = 1; seed <= 40; ++seed) {
      const Calibration fit =
          calibrate(beam_model(), modes_with_noise(5, 0.005, stated, seed), {k_key, E_key});
      k_held += covers(fit.parameters[0], true_k);
      E_held += covers(fit.parameters[1], true_E);
      width += length(fit.parameters[1].interval.value_or(model::Range{})) / 40;
      spread += square(fit.parameters[1].value - true_E) / 40;
    }
    BOOST_TEST_MESSAGE("stated " << stated << ": held " << k_held << " and " << E_held);
    BOOST_CHECK_GE(k_held, 33);
    BOOST_CHECK_GE(E_held, 33);
    // Nor are they needlessly wide: 40 trials give the spread to 11 %.
    if (stated) CHECK_RELATIVE(width, 2 * 1.96 * std::sqrt(spread), 0.35);
  }
}

BOOST_AUTO_TEST_CASE(stiffness_and_spacing_of_smeared_connectors_cannot_be_told_apart) {
  const Calibration fit = calibrate(beam_model(), modes_with_noise(5, 0.005, true, 1),
                                    {k_key, "panel.ribs.spacing", E_key});
  BOOST_REQUIRE_EQUAL(fit.inseparable.size(), 1U);
  BOOST_CHECK(fit.inseparable[0] == std::pair(0, 1));
  BOOST_CHECK(!fit.parameters[0].interval && !fit.parameters[1].interval);
  BOOST_CHECK(fit.parameters[2].interval);
  // Their ratio is determined: it is what a fit of the stiffness alone finds.
  const Calibration alone =
      calibrate(beam_model(), modes_with_noise(5, 0.005, true, 1), {k_key, E_key});
  CHECK_RELATIVE(fit.parameters[0].value / fit.parameters[1].value, alone.parameters[0].value / 0.1,
                 1e-3);
}

BOOST_AUTO_TEST_CASE(the_spacing_of_discrete_connectors_is_found) {
  auto document = beam_model();
  document.assign("analysis.connectors=discrete");
  document.assign("materials.bottom.E=9.5 GPa");
  const Calibration fit =
      calibrate(document, modes_with_noise(1, 0, false), {"panel.ribs.spacing"});
  CHECK_RELATIVE(fit.parameters[0].value, 0.1 * 5e6 / true_k, 2e-3);
}

BOOST_AUTO_TEST_CASE(an_interval_widens_where_a_stiffness_nears_rigid) {
  auto document = beam_model();
  document.assign("materials.bottom.E=9.5 GPa");
  const auto interval = [&](double deviation) {
    const Measurements measured{
        .modes = {{.name = "1", .frequency = exact_frequency(1), .uncertainty = deviation}}};
    return calibrate(document, measured, {k_key}).parameters[0].interval.value_or(model::Range{});
  };
  // The true upper end is the stiffness that raises the frequency by 1.96 deviations.
  const double room = exact_frequency(1, 4 * true_k) - exact_frequency(1);
  CHECK_RELATIVE(interval(room / 1.96).to, 4 * true_k, 0.25);
  // With more doubt than rigid connectors could use up, only the bound is left.
  const double all = exact_frequency(1, 1e30) - exact_frequency(1);
  CHECK_RELATIVE(interval(1.1 * all / 1.96).to, 100 * 5e6, 1e-9);
}

BOOST_AUTO_TEST_CASE(one_frequency_cannot_give_two_values) {
  BOOST_CHECK_EQUAL(
      calibrate(beam_model(), modes_with_noise(1, 0, false), {k_key, E_key}).inseparable.size(),
      1U);
}

BOOST_AUTO_TEST_CASE(a_key_without_influence_stays_and_is_flagged) {
  const Calibration fit = calibrate(beam_model(), modes_with_noise(2, 0, false),
                                    {"materials.top.density", "load.uniform.line_load"});
  CHECK_RELATIVE(fit.parameters[1].value, 1e3, 1e-3);
  BOOST_CHECK(!fit.parameters[1].interval && fit.inseparable.empty());
  // f goes with the inverse root of the whole mass.
  const double top = fit.parameters[0].value * 0.015;
  CHECK_RELATIVE(fit.observations[0].sensitivities[0], -0.5 * top / (top + 3.75), 1e-3);
}

BOOST_AUTO_TEST_CASE(bounds_hold) {
  const Calibration fit = calibrate(beam_model(), modes_with_noise(3, 0, false),
                                    {std::string(k_key) + "=5 kN/mm:6 kN/mm"});
  BOOST_CHECK(fit.parameters[0].at_bound);
  CHECK_RELATIVE(fit.parameters[0].value, 6e6, 1e-4);
}

BOOST_AUTO_TEST_CASE(the_limit_of_a_valid_model_is_a_bound) {
  // Only a longer span is slow enough, but the support cannot leave the beam.
  auto document = beam_model();
  document.assign("support.2.x=3.9 m");
  const Measurements slow{.modes = {{.name = "1", .frequency = 0.8 * exact_frequency(1)}}};
  const Calibration fit = calibrate(document, slow, {"support.2.x=3 m:6 m"});
  CHECK_RELATIVE(fit.parameters[0].value, 4.0, 1e-3);
  BOOST_CHECK(fit.parameters[0].at_bound);
}

BOOST_AUTO_TEST_CASE(the_notes_are_of_the_fitted_model) {
  auto document = beam_model();
  document.assign("materials.top.density=600 kg/m3");
  const Calibration fit =
      calibrate(document, modes_with_noise(2, 0, false), {"materials.top.density"});
  BOOST_CHECK_GT(fit.observations[0].before / fit.observations[0].measured, 1.25);
  for (const std::string& note : fit.notes) BOOST_CHECK(!note.starts_with("Over 25 %"));
  BOOST_CHECK_EQUAL(fit.observations[1].partner, "2: bending, 2 half-waves");
}

BOOST_AUTO_TEST_CASE(an_implausible_fitted_value_draws_a_warning) {
  const Measurements slow{.modes = {{.name = "1", .frequency = 0.2 * exact_frequency(1)}}};
  const Calibration fit = calibrate(beam_model(), slow, {"materials.top.density"});
  BOOST_CHECK(fit.warnings.at(0).message.starts_with("as fitted"));
}

BOOST_AUTO_TEST_CASE(deflections_fit_a_value_that_may_change_sign) {
  const Calibration fit = calibrate(
      beam_model(),
      parse_measurements("case,gauge,deflection (mm)\nuniform,midspan,-15.1198\n", "w.csv"),
      {"load.uniform.line_load=-5 kN/m:5 kN/m"});
  CHECK_RELATIVE(fit.parameters[0].value, -2e3, 1e-3);
}

BOOST_AUTO_TEST_CASE(keys_that_cannot_be_fitted) {
  const auto fit = [](const std::vector<std::string>& keys) {
    return calibrate(beam_model(), modes_with_noise(1, 0, false), keys);
  };
  CHECK_REFUSED(fit({"connectors.bolt.k_ser"}), "bolt");
  CHECK_REFUSED(fit({E_key, "materials.*.E"}), "twice");
  CHECK_REFUSED(fit({"materials.top.E=9 GPa:8 GPa"}), "lower bound");
  CHECK_REFUSED(fit({"materials.top.E=9 GPa"}), "LOW:HIGH");
  CHECK_REFUSED(fit({"support.1.x"}), "needs bounds");
}

BOOST_AUTO_TEST_SUITE_END()
