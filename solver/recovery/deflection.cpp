#include "solver/recovery/deflection.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "base/quad9.hpp"
#include "elements/beam.hpp"
#include "mesh/query/locate.hpp"
#include "solver/members/beam_line.hpp"
#include "solver/solve.hpp"

namespace floorfem::solver {
namespace {

struct Peak {
  double value = 0;
  model::Point at;
};

/// Of two peaks that differ by rounding the first is kept, so that symmetric floors give the same
/// sign and place on every machine.
void keep_larger(Peak& peak, double value, model::Point at) {
  if (std::abs(value) > (1 + 1e-7) * std::abs(peak.value)) peak = {value, at};
}

/// Newton's method, from the element's highest node.
void climb_beam_element(const mesh::Mesh& mesh, const std::vector<double>& w, int first, int start,
                        Peak& peak) {
  const auto sum = [&](const std::array<double, 5>& factors) {
    double total = 0;
    for (int i = 0; i < 5; ++i) total += factors[i] * w[first + i];
    return total;
  };
  double r = start / 2.0 - 1;
  for (int step = 0; step < 5; ++step) {
    const auto shape = elements::lagrange<5>(r);
    if (sum(shape.curve) * w[first + start] >= 0) break;
    r = std::clamp(r - sum(shape.slope) / sum(shape.curve), -1.0, 1.0);
  }
  const model::Point from = mesh.nodes[first], to = mesh.nodes[first + 4];
  keep_larger(peak, sum(elements::lagrange<5>(r).value), from + (r + 1) / 2 * (to - from));
}

/// The field is a parabola along r and along s: climbs the two in turn.
void climb_cell(const mesh::Mesh& mesh, const std::vector<double>& w, int cell, int start,
                Peak& peak) {
  const std::array<int, 9>& nodes = mesh.cells[cell].nodes;
  const auto value = [&](const std::array<double, 2>& at) {
    const quad9::Shape shape = quad9::shape(at[0], at[1]);
    double total = 0;
    for (int i = 0; i < 9; ++i) total += shape.N[i] * w[nodes[i]];
    return total;
  };
  std::array<double, 2> at{1.0 * quad9::node_r[start], 1.0 * quad9::node_s[start]};
  for (int step = 0; step < 6; ++step) {
    const auto along = [&](double t) {
      std::array<double, 2> moved = at;
      moved[step % 2] = t;
      return value(moved);
    };
    const double low = along(-1), high = along(1), curve = low + high - 2 * along(0);
    if (curve * w[nodes[start]] < 0)
      at[step % 2] = std::clamp((low - high) / (2 * curve), -1.0, 1.0);
  }
  keep_larger(peak, value(at), position(mesh, {cell, at[0], at[1]}));
}

Peak peak_of(const mesh::Mesh& mesh, const std::vector<double>& w) {
  Peak peak{0, mesh.nodes[0]};
  for (int i = 0; i < count(w); ++i) keep_larger(peak, w[i], mesh.nodes[i]);
  // Only where the nodes come close to the peak, and differ, can a higher point lie between them.
  const double nodal = std::abs(peak.value);
  const auto promising = [&](const auto& values, int& highest) {
    const auto [low, high] = std::ranges::minmax_element(values);
    highest = static_cast<int>((*high > -*low ? high : low) - values.begin());
    return std::abs(values[highest]) + (*high - *low) / 4 > nodal;
  };
  int highest = 0;
  for (int first = 0; mesh.cells.empty() && first + 4 < count(w); first += 4)
    if (promising(std::span(&w[first], 5), highest))
      climb_beam_element(mesh, w, first, highest, peak);
  for (int cell = 0; cell < count(mesh.cells); ++cell) {
    std::array<double, 9> values{};
    for (int i = 0; i < 9; ++i) values[i] = w[mesh.cells[cell].nodes[i]];
    if (promising(values, highest)) climb_cell(mesh, w, cell, highest, peak);
  }
  return peak;
}

std::vector<double> downward(const std::vector<int>& w, const double* values) {
  std::vector<double> deflection;
  deflection.reserve(w.size());
  for (const int dof : w) deflection.push_back(0.0 - values[dof]);
  return deflection;
}

double largest_horizontal(const System& system, const double* shape) {
  double largest = 0;
  for (int dof = 0; dof < count(system.freedoms); ++dof)
    if (system.freedoms[dof].motion == Motion::horizontal &&
        std::abs(shape[dof]) > (1 + 1e-7) * std::abs(largest))
      largest = shape[dof];
  return largest;
}

std::vector<std::vector<NodeWeight>> beam_weights(const mesh::Mesh& mesh,
                                                  const std::vector<model::Point>& points) {
  std::vector<double> stations;
  for (int i = 0; i < count(mesh.nodes); i += 4) stations.push_back(mesh.nodes[i].x);
  std::vector<std::vector<NodeWeight>> all;
  for (const model::Point point : points) {
    std::vector<NodeWeight>& weights = all.emplace_back();
    if (!model::contains({stations.front(), stations.back()}, point.x)) continue;
    const auto [e, r] = place_along(stations, point.x);
    for (int i = 0; const double factor : elements::lagrange<5>(r).value)
      weights.push_back({4 * e + i++, factor});
  }
  return all;
}

}  // namespace

std::vector<std::vector<NodeWeight>> weights_at(const Result& result,
                                                const std::vector<model::Point>& points) {
  if (points.empty()) return {};
  if (result.mesh.cells.empty()) return beam_weights(result.mesh, points);
  const mesh::Index index = make_index(result.mesh);
  std::vector<std::vector<NodeWeight>> all;
  for (const model::Point point : points) {
    std::vector<NodeWeight>& weights = all.emplace_back();
    const auto place = locate(result.mesh, index, point);
    if (!place) continue;
    const quad9::Shape shape = quad9::shape(place->r, place->s);
    for (int i = 0; i < 9; ++i)
      weights.push_back({result.mesh.cells[place->cell].nodes[i], shape.N[i]});
  }
  return all;
}

std::vector<model::Point> add_deflections(const System& system, const std::vector<int>& w,
                                          const std::vector<model::Probe>& probes, States& states,
                                          Result& result) {
  std::vector<model::Point> places;
  places.reserve(probes.size());
  for (const model::Probe& probe : probes) places.push_back(probe.at);
  const auto weights = weights_at(result, places);
  for (int c = 0; c < count(result.cases); ++c) {
    CaseResult& load_case = result.cases[c];
    load_case.deflection = downward(w, states.displacements.col(c).data());
    const Peak peak = peak_of(result.mesh, load_case.deflection);
    load_case.max_deflection = peak.value;
    load_case.max_at = peak.at;
    for (int p = 0; p < count(probes); ++p) {
      if (weights[p].empty())
        throw InputError(fmt::format("probe {} is off the floor", probes[p].name));
      load_case.probes.push_back({probes[p].name, interpolate(weights[p], load_case.deflection)});
    }
  }

  std::vector<model::Point> peaks;
  for (int m = 0; m < count(result.modes); ++m) {
    Mode& mode = result.modes[m];
    const double* shape = states.shapes.col(m).data();
    const Peak peak = peak_of(result.mesh, downward(w, shape));
    double scale = -peak.value;
    if (mode.vertical_share < 1e-6) scale = largest_horizontal(system, shape);
    // A mode of rotation alone has no displacement to be scaled by.
    mode.modal_mass = square(scale) * result.mass > 1e-12 ? 1 / square(scale) : 0;
    if (scale < 0) states.shapes.col(m) *= -1;
    mode.deflection = downward(w, shape);
    peaks.push_back(peak.at);
  }
  return peaks;
}

}  // namespace floorfem::solver
