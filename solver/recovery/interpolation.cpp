// Interpolates with the elements' own shape functions, and climbs them to a peak.
#include "solver/recovery/interpolation.hpp"

#include <algorithm>
#include <span>

#include "base/numbers.hpp"
#include "base/quad9.hpp"
#include "elements/beam.hpp"
#include "mesh/query/locate.hpp"
#include "solver/members/beam_line.hpp"

namespace floorfem::solver {

namespace {

void keep_larger(Peak& peak, double value, model::Point at) {
  if (is_clearly_larger(peak.value, value)) peak = {value, at};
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

std::vector<std::vector<NodeWeight>> beam_weights(const mesh::Mesh& mesh,
                                                  const std::vector<model::Point>& points) {
  std::vector<double> stations;
  const model::Point axis = unit(mesh.nodes.back() - mesh.nodes.front());
  for (int i = 0; i < count(mesh.nodes); i += 4) stations.push_back(dot(mesh.nodes[i], axis));
  std::vector<std::vector<NodeWeight>> all;
  for (const model::Point point : points) {
    std::vector<NodeWeight>& weights = all.emplace_back();
    if (!model::contains({stations.front(), stations.back()}, dot(point, axis))) continue;
    const auto [e, r] = place_along(stations, dot(point, axis));
    for (int i = 0; const double factor : elements::lagrange<5>(r).value)
      weights.push_back({4 * e + i++, factor});
  }
  return all;
}

}  // namespace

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

std::vector<std::vector<NodeWeight>> weights_at(const mesh::Mesh& mesh,
                                                const std::vector<model::Point>& points) {
  if (points.empty()) return {};
  if (mesh.cells.empty()) return beam_weights(mesh, points);
  const mesh::Index index = make_index(mesh);
  std::vector<std::vector<NodeWeight>> all;
  for (const model::Point point : points) {
    std::vector<NodeWeight>& weights = all.emplace_back();
    const auto place = locate(mesh, index, point);
    if (!place) continue;
    const quad9::Shape shape = quad9::shape(place->r, place->s);
    for (int i = 0; i < 9; ++i) weights.push_back({mesh.cells[place->cell].nodes[i], shape.N[i]});
  }
  return all;
}

}  // namespace floorfem::solver
