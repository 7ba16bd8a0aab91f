// Takes the deflections from the freedoms, and scales and turns the modes by their peaks.
#include "solver/recovery/deflection.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "solver/recovery/interpolation.hpp"

namespace floorfem::solver {
namespace {

std::vector<double> downward(const std::vector<int>& w, const double* values) {
  std::vector<double> deflection;
  deflection.reserve(w.size());
  for (const int dof : w) deflection.push_back(0.0 - values[dof]);
  return deflection;
}

double largest_horizontal(const System& system, const double* shape) {
  double largest = 0;
  for (int dof = 0; dof < count(system.freedoms); ++dof)
    if (system.freedoms[dof].motion == Motion::horizontal && is_clearly_larger(largest, shape[dof]))
      largest = shape[dof];
  return largest;
}

}  // namespace

std::vector<model::Point> add_deflections(const System& system, const std::vector<int>& w,
                                          const std::vector<model::Probe>& probes, State& state,
                                          Result& result) {
  std::vector<model::Point> places;
  places.reserve(probes.size());
  for (const model::Probe& probe : probes) places.push_back(probe.at);
  const auto weights = weights_at(result.mesh, places);
  for (int c = 0; c < count(result.cases); ++c) {
    CaseResult& load_case = result.cases[c];
    load_case.deflection = downward(w, state.displacements.col(c).data());
    const Peak peak = peak_of(result.mesh, load_case.deflection);
    load_case.max_deflection = peak.value;
    load_case.max_at = peak.at;
    for (int p = 0; p < count(probes); ++p) {
      if (weights[p].empty())
        throw InputError(fmt::format("probe {} is off the floor", probes[p].name));
      load_case.probes.push_back(interpolate(weights[p], load_case.deflection));
    }
  }

  std::vector<model::Point> peaks;
  for (int m = 0; m < count(result.modes); ++m) {
    Mode& mode = result.modes[m];
    const double* shape = state.shapes.col(m).data();
    const Peak peak = peak_of(result.mesh, downward(w, shape));
    double scale = -peak.value;
    if (mode.vertical_share < no_vertical_motion) scale = largest_horizontal(system, shape);
    // A mode of rotation alone has no displacement to be scaled by.
    constexpr double rounding = 1e-12;
    mode.modal_mass = square(scale) * result.mass > rounding ? 1 / square(scale) : 0;
    if (scale < 0) state.shapes.col(m) *= -1;
    mode.deflection = downward(w, shape);
    peaks.push_back(peak.at);
  }
  return peaks;
}

}  // namespace floorfem::solver
