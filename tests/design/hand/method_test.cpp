// The hand method against the closed forms of Annex B, of classical beams and of shrinkage.
#include "design/hand/method.hpp"

#include <random>

#include "base/numbers.hpp"
#include "check.hpp"
#include "design/basis/effects.hpp"

BOOST_AUTO_TEST_SUITE(hand)

using namespace floorfem;
using model::SupportType;

namespace {

model::Connection every(double spacing, double k) {
  return {.connector = {.name = "screw", .k_ser = k}, .spacing = spacing};
}

const model::Connection glue = every(0, materials::rigid);

model::Strip strip_of(double span) {
  return {.x = {0, span}, .y = {0, 1}, .supports = {{"a", 0}, {"b", span}}};
}

void stack(model::Strip& strip, double E, double width, double height,
           const model::Connection& connection = glue, double rolling_G = 0) {
  const double top =
      strip.parts.empty() ? 0 : strip.parts.back().top + depth(strip.parts.back().section);
  materials::CrossSection section =
      materials::solid_section({.E = E, .G = E / 16, .density = 500}, width, height);
  if (rolling_G > 0) section.GA = rolling_G * width * height;
  strip.parts.push_back({.name = "part",
                         .section = properties_of(section),
                         .top = top + connection.gap,
                         .x = strip.x,
                         .cross_layer = rolling_G > 0,
                         .above = count(strip.parts) - 1,
                         .connection = connection,
                         .layers = {count(strip.parts)}});
}

void stack_clt(model::Strip& strip, int layers, const model::Connection& connection = glue) {
  for (int i = 0; i < layers; ++i)
    i % 2 ? stack(strip, 0, 1, 0.03, glue, 50e6)
          : stack(strip, 11e9, 1, 0.04, i ? glue : connection);
}

void load_evenly(model::Strip& strip, double q) {
  strip.cases.push_back({"even", {{strip.x, q * length(strip.x)}}});
}

design::HandResult by_hand(const model::Strip& strip) {
  return std::get<design::HandResult>(design::hand_method(strip, true));
}

std::string said(const model::Strip& strip) {
  const auto result = design::hand_method(strip, true);
  if (const auto* reason = std::get_if<std::string>(&result)) return *reason;
  std::string all;
  for (const Notice& warning : std::get<design::HandResult>(result).warnings)
    all += warning.message;
  return all;
}

bool says(const model::Strip& strip, const char* words) {
  return said(strip).find(words) != std::string::npos;
}

/// 1 m x 0.1 m with EI = 1 MNm2 and 50 kg/m.
model::Strip plank(double length) {
  model::Strip strip = strip_of(length);
  stack(strip, 12e9, 1, 0.1);
  return strip;
}

model::Strip two_parts(double span, const model::Connection& connection) {
  model::Strip strip = strip_of(span);
  stack(strip, 12e9, 0.3, 0.05);
  stack(strip, 8e9, 0.05, 0.15, connection);
  return strip;
}

}  // namespace

BOOST_AUTO_TEST_CASE(three_parts_follow_annex_b) {
  std::mt19937 random(1);
  const auto between = [&](double a, double b) {
    return std::uniform_real_distribution(a, b)(random);
  };
  for (int trial = 0; trial < 30; ++trial) {
    const double L = between(3, 12), q = 2e3, s = between(0.05, 0.4), M = q * L * L / 8;
    const double V = q * L / 2, K[] = {between(1e6, 1e8), 0, between(1e6, 1e8)};
    const double h[] = {between(0.03, 0.06), between(0.3, 0.5), between(0.03, 0.06)};
    double E[3], b[3], gamma[3], EA[3];
    model::Strip strip = strip_of(L);
    for (int i = 0; i < 3; ++i) {
      E[i] = between(9e9, 14e9);
      b[i] = between(0.1, 0.3);
      EA[i] = E[i] * b[i] * h[i];
      gamma[i] = i == 1 ? 1 : 1 / (1 + pi * pi * EA[i] * s / (K[i] * L * L));  // (B.5)
      stack(strip, E[i], b[i], h[i], every(s, K[i == 1 ? 0 : 2]));
    }
    load_evenly(strip, q);
    const double a2 = (gamma[0] * EA[0] * (h[0] + h[1]) - gamma[2] * EA[2] * (h[1] + h[2])) /
                      (2 * (gamma[0] * EA[0] + EA[1] + gamma[2] * EA[2]));  // (B.6)
    const double a[] = {a2 - (h[0] + h[1]) / 2, a2, a2 + (h[1] + h[2]) / 2};
    double EI = 0;
    for (int i = 0; i < 3; ++i) EI += EA[i] * (h[i] * h[i] / 12 + gamma[i] * a[i] * a[i]);

    const design::HandResult result = by_hand(strip);
    const auto& stresses = result.cases[0].stresses;
    CHECK_RELATIVE(result.EI_ef, EI, 1e-10);
    CHECK_RELATIVE(result.cases[0].max_deflection, 5 * q * std::pow(L, 4) / (384 * EI), 1e-10);
    for (int i = 0; i < 3; ++i) {
      CHECK_RELATIVE(result.parts[i].gamma, gamma[i], 1e-8);
      CHECK_RELATIVE(result.parts[i].a, a[i], 1e-8);
      CHECK_RELATIVE(stresses[i].axial, gamma[i] * E[i] * a[i] * M / EI, 1e-8);  // (B.7)
      CHECK_RELATIVE(stresses[i].bending, 0.5 * E[i] * h[i] * M / EI, 1e-9);     // (B.8)
    }
    const double below = gamma[2] * EA[2] * a[2] + 0.5 * E[1] * b[1] * square(h[1] / 2 + a2);
    CHECK_RELATIVE(stresses[1].shear, below * V / (b[1] * EI), 1e-9);  // (B.9)
    CHECK_RELATIVE(stresses[1].connector_force, -gamma[0] * EA[0] * a[0] * s * V / EI, 1e-9);
    CHECK_RELATIVE(stresses[2].connector_force, gamma[2] * EA[2] * a[2] * s * V / EI, 1e-9);
    BOOST_TEST(result.warnings.empty() == (s <= L / 20));
  }
}

BOOST_AUTO_TEST_CASE(two_parts_reach_their_bounds_and_keep_a_gap) {
  const double EI_0 = 12e9 * 0.3 * cube(0.05) / 12 + 8e9 * 0.05 * cube(0.15) / 12;
  const double EA = 1 / (1 / 180e6 + 1 / 60e6);
  CHECK_RELATIVE(by_hand(two_parts(4, every(0, 0))).EI_ef, EI_0, 1e-12);
  CHECK_RELATIVE(by_hand(two_parts(4, glue)).EI_ef, EI_0 + EA * 0.01, 1e-12);
  model::Connection apart = every(0.1, 5e6);
  apart.gap = 0.02;
  const design::HandResult result = by_hand(two_parts(4, apart));
  const double share = 1 / (1 + pi * pi * EA / (50e6 * 16));
  CHECK_RELATIVE(result.EI_0, EI_0, 1e-12);
  CHECK_RELATIVE(result.EI_full, EI_0 + EA * square(0.12), 1e-12);
  CHECK_RELATIVE(result.composite_action.value_or(0), share, 1e-12);
}

BOOST_AUTO_TEST_CASE(clt_of_three_five_and_seven_layers) {
  const double L = 5, EA = 11e9 * 0.04, own = EA * square(0.04) / 12, d = 0.07;
  const double p = pi * pi * EA * 0.03 / (L * L * 50e6);
  const auto panel = [&](int layers) {
    model::Strip strip = strip_of(L);
    stack_clt(strip, layers);
    load_evenly(strip, 1e3);
    return by_hand(strip);
  };
  CHECK_RELATIVE(panel(3).EI_ef, 2 * own + 2 * EA * square(d / 2) / (1 + p / 2), 1e-12);
  CHECK_RELATIVE(panel(3).parts[0].gamma, 1 / (1 + p / 2), 1e-12);
  const design::HandResult five = panel(5);
  CHECK_RELATIVE(five.EI_ef, 3 * own + 2 * EA * d * d / (1 + p), 1e-12);
  CHECK_RELATIVE(five.EI_full, 3 * own + 2 * EA * d * d, 1e-12);
  const model::PartForces& cross_layer = five.cases[0].parts[1];
  CHECK_RELATIVE(stresses_in(cross_layer.section, cross_layer.forces.values.front()).shear,
                 EA * d / (1 + p) * 2500 / five.EI_ef, 1e-10);
  // Half of seven layers: p e1 + (e1 - e2 - d) = 0 and p e2 - (e1 - e2 - d) + (2 e2 - d) = 0.
  const double e2 = d / ((p + 3) * (p + 1) - 1), e1 = (p + 3) * e2;
  CHECK_RELATIVE(panel(7).EI_ef, 4 * own + 2 * EA * (e1 * 1.5 * d + e2 * 0.5 * d), 1e-12);
}

BOOST_AUTO_TEST_CASE(concrete_on_clt_tends_to_its_bounds) {
  const auto with = [](double k) {
    model::Strip strip = strip_of(6);
    stack(strip, 30e9, 1, 0.08);
    stack_clt(strip, 5, every(0.2, k));
    return by_hand(strip);
  };
  model::Strip panel = strip_of(6);
  stack_clt(panel, 5);
  CHECK_RELATIVE(with(1e7).EI_0, by_hand(panel).EI_ef + 30e9 * cube(0.08) / 12, 1e-12);
  CHECK_RELATIVE(with(1).EI_ef, with(1e7).EI_0, 1e-6);
  CHECK_RELATIVE(with(1e15).EI_ef, with(1e7).EI_full, 1e-6);
}

BOOST_AUTO_TEST_CASE(classical_beams) {
  const double L = 4, q = 1e3, EI = 1e6, m = 50, f = std::sqrt(EI / m) / (2 * pi * L * L);
  model::Strip two_spans = plank(2 * L);
  two_spans.supports = {{"a", 0}, {"b", L}, {"c", 2 * L}};
  two_spans.probes = {{"middle", {L / 2, 0}}};
  load_evenly(two_spans, q);
  design::HandResult result = by_hand(two_spans);
  CHECK_RELATIVE(result.cases[0].moment, -q * L * L / 8, 1e-10);
  CHECK_RELATIVE(std::abs(result.cases[0].shear), 5 * q * L / 8, 1e-10);
  CHECK_RELATIVE(result.cases[0].probes[0], q * std::pow(L, 4) / (192 * EI), 1e-10);
  CHECK_RELATIVE(result.frequency, pi * pi * f, 1e-4);

  model::Strip cantilever = plank(L);
  cantilever.supports = {{"a", L, SupportType::clamped}};
  cantilever.cases = {{"tip", {{{0, 0}, q, true}}}};
  result = by_hand(cantilever);
  CHECK_RELATIVE(result.cases[0].max_deflection, q * cube(L) / (3 * EI), 1e-10);
  CHECK_RELATIVE(result.frequency, square(1.875104) * f, 1e-4);

  model::Strip sprung = plank(L);
  for (model::StripSupport& support : sprung.supports) {
    support.vertical_stiffness = 2e6;
    support.rotational_stiffness = 2 * EI / L;  // takes half of the fixed-end moment
  }
  sprung.cases = {{"middle", {{{L / 2, L / 2}, q, true}}}};
  result = by_hand(sprung);
  CHECK_RELATIVE(-std::ranges::min(result.cases[0].whole.M.values), q * L / 16, 1e-10);
  CHECK_RELATIVE(result.cases[0].max_deflection,
                 q * cube(L) / EI * (1.0 / 48 + 1.0 / 192) / 2 + q / 4e6, 1e-10);

  model::Strip nearly_simple = plank(L);
  nearly_simple.supports[0].x = 1e-5;
  nearly_simple.masses = {{{L / 2, L / 2}, 1e7}};
  CHECK_RELATIVE(by_hand(nearly_simple).frequency, std::sqrt(48 * EI / cube(L) / 1e7) / (2 * pi),
                 1e-4);
}

BOOST_AUTO_TEST_CASE(effective_lengths_and_spacing) {
  const model::Connection screws = every(0.1, 5e6);
  model::Strip continuous = two_parts(10, screws);
  continuous.supports = {{"a", 0}, {"b", 5}, {"c", 10}};
  CHECK_RELATIVE(by_hand(continuous).EI_ef, by_hand(two_parts(4, screws)).EI_ef, 1e-12);
  BOOST_TEST(says(continuous, "continuous"));

  model::Strip cantilever = two_parts(2, screws);
  cantilever.supports = {{"a", 0, SupportType::clamped}};
  CHECK_RELATIVE(by_hand(cantilever).EI_ef, by_hand(two_parts(4, screws)).EI_ef, 1e-12);
  BOOST_TEST(says(cantilever, "cantilever"));

  model::Connection zoned = screws;
  zoned.zones = {{{1, 3}, 0.3}};
  model::Strip strip = two_parts(4, zoned);
  load_evenly(strip, 1e3);
  model::Strip even = two_parts(4, every(0.15, 5e6));
  load_evenly(even, 1e3);
  CHECK_RELATIVE(by_hand(strip).EI_ef, by_hand(even).EI_ef, 1e-12);
  // Half the shear force on twice the spacing, where the wide zone starts.
  CHECK_RELATIVE(by_hand(strip).cases[0].stresses[1].connector_force,
                 by_hand(even).cases[0].stresses[1].connector_force, 1e-5);
  BOOST_TEST(said(strip).empty());
  zoned.zones[0].spacing = 0.5;
  BOOST_TEST(says(two_parts(4, zoned), "factor of 5"));
  zoned.zones[0].spacing = 0.05;
  BOOST_TEST(says(two_parts(4, zoned), "closer at midspan"));
}

BOOST_AUTO_TEST_CASE(says_where_it_does_not_hold) {
  model::Strip strip = two_parts(4, every(0.1, 5e6));
  strip.cases = {{"wheel", {{{2, 2}, 1e3, true}}}};
  BOOST_TEST(says(strip, "case wheel has point"));
  strip.parts[1].x = {1, 3};
  BOOST_TEST(says(strip, "part of the floor only"));
  strip.supports.pop_back();
  BOOST_TEST(says(strip, "do not hold"));
  strip.supports.clear();
  BOOST_TEST(says(strip, "no supports"));
}

// Chalmers thesis 2015:43, equations 3-22 to 3-39.
BOOST_AUTO_TEST_CASE(shrinkage_follows_the_closed_form) {
  const double L = 4, strain = 3e-4, z = 0.1, EA = 45e6;
  for (const double K : {1e3, 5e6, 1e10}) {
    model::Strip strip = two_parts(L, every(0.1, K));
    strip.cases = {{"shrinkage", {}, {-strain, 0}}};
    const design::HandResult result = by_hand(strip);
    const double EI_0 = 150e3, EI = EI_0 + EA * z * z, alpha = std::sqrt(K / 0.1 / EA * EI / EI_0);
    const double share = 1 - 1 / std::cosh(alpha * L / 2),
                 curvature = strain / z * (EI - EI_0) / EI;
    const design::HandCase& shrunk = result.cases[0];
    CHECK_RELATIVE(shrunk.max_deflection, curvature * (L * L / 8 - share / square(alpha)), 1e-8);
    CHECK_RELATIVE(shrunk.deflection_full_interaction, curvature * L * L / 8, 1e-10);
    CHECK_ABSOLUTE(shrunk.deflection_no_interaction, 0, 1e-15);
    CHECK_RELATIVE(shrunk.stresses[1].axial, -curvature * EI_0 / z * share / 0.0075, 1e-8);
    CHECK_RELATIVE(shrunk.stresses[1].connector_force,
                   K * strain * std::tanh(alpha * L / 2) / alpha, 1e-8);
  }
  // A middle support under an even curvature draws the moment 3 EI curvature / 2.
  model::Strip held = two_parts(8, glue);
  held.supports = {{"a", 0}, {"b", 4}, {"c", 8}};
  held.cases = {{"shrinkage", {}, {-strain, 0}}};
  CHECK_RELATIVE(by_hand(held).cases[0].moment, -1.5 * strain * EA * z, 1e-9);
}

BOOST_AUTO_TEST_SUITE_END()
