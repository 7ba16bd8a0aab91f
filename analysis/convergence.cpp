// Solves on halved meshes, and extrapolates.
#include "analysis/convergence.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "solver/solve.hpp"

namespace floorfem::analysis {
namespace {

/// Each halving takes four times the freedoms; a second is skipped past this many.
constexpr int most_dofs_to_halve = 250'000;

/// Richardson's extrapolation at the rate that the last three values show, but never faster than
/// theory's h^4. Two values show no rate, and h^2 is taken.
void extrapolate(ConvergedValue& value, double scale) {
  const std::vector<double>& v = value.values;
  const double last_step = v.back() - v[v.size() - 2];
  // Of one step to the step before: h^4, and the least shrinking that can be extrapolated.
  constexpr double fastest = 1.0 / 16, slowest = 0.8;
  constexpr double negligible = 5e-4;  // a tenth of what the default mesh aims at
  double ratio = 0.25;
  if (v.size() > 2) {
    const double first_step = v[1] - v[0];
    value.settles =
        std::abs(last_step) <= std::max(slowest * std::abs(first_step), negligible * scale);
    ratio = first_step * last_step > 0 ? std::clamp(last_step / first_step, fastest, slowest) : 0;
    if (!value.settles) ratio = 0;
  }
  value.extrapolated = v.back() + last_step * ratio / (1 - ratio);
  value.error = scale > 0 ? (v.front() - value.extrapolated) / scale : 0;
}

Convergence compare_meshes(model::Theory theory, const std::vector<model::Probe>& probes,
                           const std::vector<solver::Result>& results) {
  Convergence convergence{.theory = theory};
  const auto add = [&](const std::string& name, bool is_frequency, double scale, auto value_in) {
    ConvergedValue value{.name = name, .is_frequency = is_frequency};
    for (const solver::Result& result : results) value.values.push_back(value_in(result));
    extrapolate(value, std::abs(scale));
    convergence.values.push_back(std::move(value));
  };
  int modes = count(results[0].modes);
  for (const solver::Result& result : results) {
    convergence.dofs.push_back(result.dofs);
    modes = std::min(modes, count(result.modes));
  }
  const solver::Result& finest = results.back();
  for (int m = 0; m < modes; ++m)
    add(fmt::format("mode {}", m + 1), true, finest.modes[m].frequency,
        [&](const solver::Result& result) { return result.modes[m].frequency; });
  for (int c = 0; c < count(finest.cases); ++c) {
    const solver::CaseResult& load_case = finest.cases[c];
    add(load_case.name + ": largest deflection", false, load_case.max_deflection,
        [&](const solver::Result& result) { return result.cases[c].max_deflection; });
    for (int p = 0; p < count(load_case.probes); ++p)
      add(load_case.name + ": " + probes[p].name, false, load_case.max_deflection,
          [&](const solver::Result& result) { return result.cases[c].probes[p]; });
  }
  return convergence;
}

}  // namespace

std::vector<Convergence> converge(const model::Floor& floor, const Solution& solution) {
  std::vector<Convergence> all;
  const auto study = [&](model::Theory theory, const solver::Result& first) {
    model::Floor fixed = floor;
    fixed.analysis.mesh_size = first.mesh_size;
    fixed.analysis.modes = count(first.modes);
    fixed.analysis.modes_below.reset();
    std::vector<solver::Result> results{first};
    for (int step = 1; step == 1 || (step == 2 && results.back().dofs <= most_dofs_to_halve);
         ++step)
      results.push_back(theory == model::Theory::plate
                            ? solver::solve_plate(fixed, {.load_path = true}, step)
                            : solver::solve_beam(std::get<model::Strip>(as_strip(fixed)),
                                                 {.load_path = true}, step));
    all.push_back(compare_meshes(theory, floor.probes, results));
  };
  if (solution.beam) study(model::Theory::beam, *solution.beam);
  if (solution.plate) study(model::Theory::plate, *solution.plate);
  return all;
}

}  // namespace floorfem::analysis
