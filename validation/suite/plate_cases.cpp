// The plate benchmarks that a model file alone cannot describe.
#include "validation/suite/plate_cases.hpp"

#include <cmath>

#include "base/numbers.hpp"
#include "materials/laminate.hpp"
#include "model/plan.hpp"
#include "model/reader/read_floor.hpp"
#include "solver/solve.hpp"

namespace floorfem::validation {

Values laminate_values(const Request& request) {
  const model::Floor floor = model::read_floor(document_of(request)).floor;
  std::vector<materials::Ply> plies;
  for (const model::Layer& layer : floor.panels.front().layers)
    plies.push_back({layer.material, layer.thickness, layer.angle});
  const materials::Laminate laminate = materials::make_laminate(plies);
  return {{"D11", laminate.D(0, 0)},
          {"D22", laminate.D(1, 1)},
          {"D66", laminate.D(2, 2)},
          {"S1", laminate.S(0, 0)},
          {"S2", laminate.S(1, 1)}};
}

Values double_sine_values(const Request& request) {
  model::Floor floor = model::read_floor(document_of(request)).floor;
  const model::Box plan = bounds(floor);
  const double a = length(plan.x), q = 1e3;

  // Steps of height sin(middle) / sinc have the sine as their first harmonic exactly. The next
  // is the (2n - 1)th, which deflects the plate under 1e-4 times as much.
  constexpr int n = 16;
  const double half_step = pi / (2 * n);
  const auto height = [&](int i) {
    return std::sin((2 * i + 1) * half_step) * half_step / std::sin(half_step);
  };
  const auto strip = [&](model::Range side, int i) {
    return model::Range{side.from + a * i / n, side.from + a * (i + 1) / n};
  };
  model::LoadCase sine{.name = "double sine"};
  for (int i = 0; i < n; ++i)
    for (int j = 0; j < n; ++j)
      sine.forces.push_back({.intensity = q * height(i) * height(j),
                             .box = model::Box{strip(plan.x, i), strip(plan.y, j)}});
  floor.cases = {sine};

  const model::Panel& panel = floor.panels.front();
  const double w = solver::solve_plate(floor).cases.front().max_deflection;
  const double E2 = panel.layers.front().material.E90;
  return {{"deflection", 100 * w * E2 * cube(thickness(panel)) / (q * square(square(a)))}};
}

}  // namespace floorfem::validation
