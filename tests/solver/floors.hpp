// Floors for the solver's tests, and the closed forms that they are held against.
#pragma once

#include <algorithm>
#include <cmath>
#include <variant>

#include "base/numbers.hpp"
#include "model/model_text.hpp"
#include "solver/solve.hpp"

namespace test {

using floorfem::pi;
using floorfem::square;
using floorfem::materials::isotropic_material;
using floorfem::materials::rigid;
using floorfem::model::Floor;
using floorfem::model::Patch;
using floorfem::model::Point;
using floorfem::model::Segment;
using floorfem::model::SupportType;
using floorfem::solver::Result;

inline Floor example_floor(const std::string& name, const std::vector<std::string>& settings = {}) {
  return read_floor(example_with(name, settings)).floor;
}

inline Result as_beam(const Floor& floor, floorfem::solver::Detail detail = {}) {
  return floorfem::solver::solve_beam(std::get<floorfem::model::Strip>(as_strip(floor)), detail);
}

inline Result as_plate(const Floor& floor, floorfem::solver::Detail detail = {}) {
  return floorfem::solver::solve_plate(floor, detail);
}

inline void support_line(Floor& floor, Segment line, SupportType type = SupportType::simple) {
  floor.supports.push_back({.name = "wall", .line = line, .type = type});
}

inline floorfem::model::Member rib_of(const floorfem::materials::Material& material, double width,
                                      double height, Segment line,
                                      floorfem::model::Connection connection) {
  return {.section = solid_section(material, width, height),
          .line = line,
          .connection = std::move(connection)};
}

inline Patch force_at(Point at, double force, double footprint = 0) {
  return {.shape = Patch::Shape::point, .intensity = force, .at = at, .footprint = footprint};
}

inline constexpr double slab_E = 30e9, slab_density = 2500, pressure = 1000;

/// A free concrete slab, with one load case of uniform pressure.
inline Floor slab(double span, double width, double thickness, double nu = 0) {
  return {.panels = {{.name = "a",
                      .outline = floorfem::model::rectangle({{0, span}, {0, width}}),
                      .layers = {{isotropic_material(slab_E, nu, slab_density), thickness}}}},
          .cases = {{.name = "uniform", .forces = {{.intensity = pressure}}}}};
}

inline Floor one_way(Floor floor, SupportType type = SupportType::simple) {
  const auto [x, y] = bounds(floor.panels[0].outline);
  for (const double end : {x.from, x.to}) support_line(floor, {{end, y.from}, {end, y.to}}, type);
  return floor;
}

inline Floor on_all_edges(Floor floor, SupportType type = SupportType::simple) {
  for (const Segment& side : sides(floor.panels[0].outline)) support_line(floor, side, type);
  return floor;
}

/// About the origin.
inline Floor turned(Floor floor, double angle) {
  const auto turn = [&](Point& p) { p = std::cos(angle) * p + std::sin(angle) * left_of(p); };
  const auto turn_line = [&](Segment& line) { turn(line.from), turn(line.to); };
  for (floorfem::model::Panel& panel : floor.panels) {
    std::ranges::for_each(panel.outline, turn);
    for (auto* layers : {&panel.layers, &panel.flange})
      for (floorfem::model::Layer& layer : *layers) layer.angle += angle;
    for (floorfem::model::Member& rib : panel.ribs) turn_line(rib.line);
  }
  for (floorfem::model::Support& support : floor.supports)
    if (support.line) turn_line(*support.line);
  for (floorfem::model::LoadCase& load_case : floor.cases)
    for (Patch& force : load_case.forces) turn(force.at);
  for (floorfem::model::Probe& probe : floor.probes) turn(probe.at);
  return floor;
}

/// 5 q L^4 / 384 EI + q L^2 / 8 GA, for a strip of slab() with nu = 0.
inline double strip_deflection(double span, double thickness) {
  return 5 * pressure * std::pow(span, 4) / (384 * slab_E * floorfem::cube(thickness) / 12) +
         pressure * square(span) / (8 * 5.0 / 6 * slab_E / 2 * thickness);
}

/// Mode (m, n) of a simply supported Mindlin slab() with rotary inertia: the lower root of
/// (S k^2 - m w^2) (D k^2 + S - J w^2) = S^2 k^2.
inline double navier_frequency(double a, double b, double t, double nu, int m, int n) {
  const double k2 = square(m * pi / a) + square(n * pi / b);
  const double D = slab_E * t * t * t / (12 * (1 - nu * nu));
  const double S = 5.0 / 6 * slab_E / (2 * (1 + nu)) * t;
  const double mass = slab_density * t, J = mass * t * t / 12;
  const double half = (mass * (D * k2 + S) + J * S * k2) / 2, product = S * D * k2 * k2;
  return std::sqrt(product / (half + std::sqrt(half * half - mass * J * product))) / (2 * pi);
}

/// Two Euler-Bernoulli layers on a simple span, joined by k per length.
struct TwoLayers {
  double span, EA, EI_0, lever, k;  ///< EA is that of the two in series

  double EI_full() const { return EI_0 + EA * square(lever); }
  double alpha() const { return std::sqrt(k * EI_full() / (EA * EI_0)); }
  /// (1 - sech(alpha L / 2)) / alpha^2
  double lag() const { return (1 - 1 / std::cosh(alpha() * span / 2)) / square(alpha()); }

  /// At midspan, under q per length.
  double deflection(double q) const {
    return 5 * q * std::pow(span, 4) / (384 * EI_full()) +
           q * (1 / EI_0 - 1 / EI_full()) / square(alpha()) * (square(span) / 8 - lag());
  }
  /// At midspan, when the upper layer shrinks by `strain`.
  double shrinkage_deflection(double strain) const {
    return strain * EA * lever / EI_full() * (square(span) / 8 - lag());
  }
};

/// 300 x 50 mm on a 50 x 150 mm rib, over 4 m, with smeared connectors and 1 kN/m. The shear
/// moduli are raised by `shear`, to bring the plate to Euler-Bernoulli theory.
inline Floor tee_beam(double k, double shear = 1) {
  Floor floor = one_way(slab(4, 0.3, 0.05));
  floorfem::materials::Material top = isotropic_material(12e9, 0, 2400),
                                web = isotropic_material(8e9, 0, 500);
  for (auto* material : {&top, &web}) {
    material->isotropic = false;
    material->G = material->G_rolling = shear * material->G;
  }
  floor.panels[0].layers[0].material = top;
  floor.panels[0].ribs = {
      rib_of(web, 0.05, 0.15, {{0, 0.15}, {4, 0.15}}, {{.k_ser = 0.1 * k}, 0.1})};
  floor.cases[0].forces[0].intensity = 1000 / 0.3;
  floor.analysis = {.modes = 3,
                    .beam_theory = floorfem::model::BeamTheory::euler,
                    .connectors = floorfem::model::ConnectorModel::smeared};
  return floor;
}

inline TwoLayers tee_theory(double k) {
  return {4, 1 / (1 / (12e9 * 0.015) + 1 / (8e9 * 0.0075)),
          (12e9 * 0.3 * 0.05 * 0.05 * 0.05 + 8e9 * 0.05 * 0.15 * 0.15 * 0.15) / 12, 0.1, k};
}

}  // namespace test
