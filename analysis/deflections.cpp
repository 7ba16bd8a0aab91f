// A bay is judged by all that it deflects. A deck on beams, and each beam, is also judged by what
// it deflects between its own supports.
#include "analysis/deflections.hpp"

#include <array>
#include <cmath>

#include "base/numbers.hpp"
#include "design/basis/bearing_lines.hpp"

namespace floorfem::analysis {

namespace {

using design::Deflection;
using model::Point;

/// A deflection, by ShareKind.
struct Sagging {
  std::array<double, 3> shares{};

  double total() const { return shares[0] + shares[1] + shares[2]; }
  Sagging operator+(const Sagging& b) const {
    return {{shares[0] + b.shares[0], shares[1] + b.shares[1], shares[2] + b.shares[2]}};
  }
};

template <class ValueOf>
Sagging worst_sagging(const Loading& loading, const ValueOf& value_of) {
  const auto sum_of = [&](const Shares& shares) {
    Sagging sum;
    for (const Share& share : shares)
      sum.shares.at(static_cast<size_t>(share.kind)) +=
          share.factor * share.concentration * value_of(share);
    return sum;
  };
  return worst_sum(each_term(loading, sum_of), [](const Sagging& term) { return term.total(); });
}

void note_sagging(Deflection& largest, const Sagging& here, Point at) {
  if (here.total() <= largest.value) return;
  largest.value = here.total();
  largest.shares = here.shares;
  largest.at = at;
}

/// At each node of `mesh`. Only the beam's mesh follows the stiffness.
std::vector<Sagging> worst_field(const mesh::Mesh& mesh, const Loading& loading) {
  const Terms<std::vector<Sagging>> fields = each_term(loading, [&](const Shares& shares) {
    std::vector<Sagging> sum(mesh.nodes.size());
    for (const Share& share : shares) {
      const std::vector<double>& own = share.state->deflection;
      const bool same = share.mesh == &mesh || share.mesh->nodes == mesh.nodes;
      const auto weights =
          solver::weights_at(*share.mesh, same ? std::vector<Point>{} : mesh.nodes);
      for (int i = 0; i < count(sum); ++i)
        sum[i].shares.at(static_cast<size_t>(share.kind)) +=
            share.factor * share.concentration * (same ? own[i] : interpolate(weights[i], own));
    }
    return sum;
  });
  std::vector<Sagging> worst(mesh.nodes.size());
  for (int i = 0; i < count(worst); ++i)
    take_worst(
        fields, [&](const std::vector<Sagging>& term) { return term[i].total(); },
        [&](const std::vector<Sagging>& term) { worst[i] = worst[i] + term[i]; });
  return worst;
}

std::vector<Deflection> bay_deflections(const std::vector<design::Bay>& bays,
                                        const DeflectionPlaces& places, const Loading& loading) {
  const mesh::Mesh& mesh = *places.mesh;
  const std::vector<Sagging> field = worst_field(mesh, loading);
  std::vector<double> totals;
  totals.reserve(field.size());
  for (const Sagging& here : field) totals.push_back(here.total());
  // The hand method's stations are close enough. Elements may have their peak between two nodes.
  const bool has_elements = !mesh.cells.empty() || loading.always.front().state->along_span;
  const solver::Peak peak = has_elements ? solver::peak_of(mesh, totals) : solver::Peak{};
  std::vector<Deflection> found;
  for (int b = 0; b < count(bays); ++b) {
    Deflection& largest = found.emplace_back(
        Deflection{.at = bays[b].softest,
                   .span = bays[b].carried_span,
                   .overhang = bays[b].overhang && bays[b].carried_span == bays[b].span});
    for (const int node : places.nodes[b]) note_sagging(largest, field[node], mesh.nodes[node]);
    if (largest.value <= 0 || !contains(bays[b], peak.at)) continue;
    Sagging between{largest.shares};
    for (double& share : between.shares) share *= peak.value / largest.value;
    note_sagging(largest, between, peak.at);
  }
  return found;
}

Deflection beam_deflection(const model::Member& beam, int index, const design::BeamSpan& stretch,
                           const Loading& loading) {
  const model::Range along = stretch.along;
  Deflection largest{.at = point_at(beam.line, middle(along)),
                     .span = span_of(stretch),
                     .overhang = !stretch.held_at_start || !stretch.held_at_end,
                     .beam = index};
  for (const double at : loading.always.front().state->beams[index].deflection.stations) {
    if (!contains(along, at)) continue;
    const double of_end = !largest.overhang     ? (at - along.from) / length(along)
                          : stretch.held_at_end ? 1
                                                : 0;
    note_sagging(largest,
                 worst_sagging(loading,
                               [&](const Share& share) {
                                 const model::Series<double>& w =
                                     share.state->beams[index].deflection;
                                 return value_beside(w, at, true) -
                                        std::lerp(value_beside(w, along.from, true),
                                                  value_beside(w, along.to, false), of_end);
                               }),
                 point_at(beam.line, at));
  }
  return largest;
}

}  // namespace

DeflectionPlaces deflection_places(const model::Floor& floor, const std::vector<design::Bay>& bays,
                                   const mesh::Mesh& mesh) {
  DeflectionPlaces places{&mesh, std::vector<std::vector<int>>(bays.size())};
  const std::vector<design::BearingLine> lines = design::bearing_lines(floor);
  std::vector<Point> points;  // three to a sag
  std::vector<double> of_ahead;
  for (int b = 0; b < count(bays); ++b) {
    const design::Bay& bay = bays[b];
    for (int i = 0; i < count(mesh.nodes); ++i)
      if (contains(bay, mesh.nodes[i])) places.nodes[b].push_back(i);
    if (floor.beams.empty() || bay.carried_span <= bay.span) continue;
    std::vector<Point> tried = bay.far_places;
    tried.push_back(bay.softest);
    for (const Point p : tried) {
      const auto ahead = distance_ahead(lines, p, bay.axis),
                 behind = distance_ahead(lines, p, -1 * bay.axis);
      if (!ahead && !behind) continue;
      places.sags.push_back({b, p});
      points.insert(points.end(),
                    {p, p + ahead.value_or(0) * bay.axis, p - behind.value_or(0) * bay.axis});
      of_ahead.push_back(ahead && behind ? *behind / (*ahead + *behind) : ahead ? 1 : 0);
    }
  }
  const auto weights = solver::weights_at(mesh, points);
  for (size_t s = 0; s < places.sags.size(); ++s) {
    const std::array factors{1.0, -of_ahead[s], of_ahead[s] - 1};
    if (weights[3 * s].empty() || weights[3 * s + 1].empty() || weights[3 * s + 2].empty())
      continue;
    for (size_t k = 0; k < 3; ++k)
      for (const auto& [node, weight] : weights[3 * s + k])
        places.sags[s].weights.push_back({node, factors.at(k) * weight});
  }
  return places;
}

void add_deflections(const model::Floor& floor, const std::vector<design::Bay>& bays,
                     const DeflectionPlaces& places, const Loading& loading,
                     design::Effects& effects) {
  effects.deflections = bay_deflections(bays, places, loading);
  int bay = -1;
  for (const DeflectionPlaces::Sag& sag : places.sags) {
    if (std::exchange(bay, sag.bay) != sag.bay)
      effects.deck_deflections.push_back(
          {.at = sag.at, .span = bays[bay].span, .overhang = bays[bay].overhang});
    note_sagging(effects.deck_deflections.back(),
                 worst_sagging(loading,
                               [&](const Share& share) {
                                 return interpolate(sag.weights, share.state->deflection);
                               }),
                 sag.at);
  }
  for (int b = 0; b < count(loading.always.front().state->beams); ++b)
    for (const design::BeamSpan& stretch : design::spans_of(floor.beams[b]))
      effects.beam_deflections.push_back(beam_deflection(floor.beams[b], b, stretch, loading));
}

}  // namespace floorfem::analysis
