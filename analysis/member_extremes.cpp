// Lines up the series of all load cases, and takes the worst set of them at each station.
#include "analysis/member_extremes.hpp"

#include <cmath>

#include "base/numbers.hpp"

namespace floorfem::analysis {

namespace {

using design::PartEffects;
using materials::SectionForces;
using model::Series;

/// The terms of a loading, all at the same stations.
template <class Value>
struct LinedUp {
  std::vector<double> stations;
  Terms<std::vector<Value>> values;

  Terms<Value> at(int i) const {
    return each_term(values, [&](const std::vector<Value>& term) { return term[i]; });
  }
};

/// Only a beam's stations change with its stiffness.
template <class Value, class SeriesOf>
LinedUp<Value> lined_up(const Loading& loading, const SeriesOf& series_of) {
  const std::vector<double>& first = series_of(*loading.always.front().state).stations;
  std::vector<double> more;
  each_term(loading, [&](const Shares& shares) {
    for (const Share& share : shares)
      if (const std::vector<double>& own = series_of(*share.state).stations; own != first)
        more.insert(more.end(), own.begin(), own.end());
    return 0;
  });
  LinedUp<Value> found{first};
  if (!more.empty()) {
    more.insert(more.end(), first.begin(), first.end());
    std::ranges::sort(more);
    more.erase(std::unique(more.begin(), more.end()), more.end());
    found.stations.clear();
    for (const double at : more) found.stations.insert(found.stations.end(), 2, at);
  }
  found.values = each_term(loading, [&](const Shares& shares) {
    std::vector<Value> sum(found.stations.size());
    for (const Share& share : shares) {
      const Series<Value>& own = series_of(*share.state);
      for (int i = 0; i < count(sum) && !own.values.empty(); ++i)
        sum[i] = sum[i] + share.factor * share.concentration *
                              (more.empty() ? own.values[i]
                                            : value_beside(own, found.stations[i], i % 2 == 1));
    }
    return sum;
  });
  return found;
}

void note_section(const model::PartForces& part, const SectionForces& forces, model::Point at,
                  PartEffects& found) {
  const auto [top, bottom, shear] = stresses_in(part.section, forces);
  raise_to(found.tension, {std::max(top, bottom), at});
  raise_to(found.compression, {-std::min(top, bottom), at});
  raise_to(found.axial_tension, {(top + bottom) / 2, at});
  raise_to(found.axial_compression, {-(top + bottom) / 2, at});
  raise_to(found.bending, {std::abs(top - bottom) / 2, at});
  raise_to(part.cross_layer ? found.rolling_shear : found.shear, {shear, at});
  raise_to(found.shear_force, {std::abs(forces.V) / part.members, at});
  if (found.layer < 0)
    found.sections.push_back({forces.N / part.members, forces.M / part.members, at});
}

/// In the arrangement that hogs it most.
double hogging_length(const LinedUp<SectionForces>& forces, int peak) {
  std::vector<double> M(forces.stations.size());
  take_worst(
      forces.values, [&](const std::vector<SectionForces>& term) { return -term[peak].M; },
      [&](const std::vector<SectionForces>& term) {
        for (int i = 0; i < count(M); ++i) M[i] += term[i].M;
      });
  constexpr double faded = 0.01;
  const auto end_toward = [&](int step) {
    int i = peak;
    while (i + step >= 0 && i + step < count(M) && M[i] < faded * M[peak]) i += step;
    return i;
  };
  const int first = end_toward(-1), last = end_toward(1);
  const std::vector<double>& x = forces.stations;
  // Over a support the moment falls off faster than a straight line does. Under suction it bulges.
  const auto bulges_toward = [&](int end) {
    constexpr double over_half = 0.6;
    const auto halfway = std::ranges::lower_bound(x, (x[peak] + x[end]) / 2) - x.begin();
    return std::abs(halfway - peak) > 2 && M[halfway] < over_half * M[peak];
  };
  return bulges_toward(first) && bulges_toward(last)
             ? x[last] - x[first]
             : std::max(x[peak] - x[first], x[last] - x[peak]);
}

design::Peak largest_along(const LinedUp<double>& series, const model::Segment& axis) {
  design::Peak peak;
  for (int i = 0; i < count(series.stations); ++i)
    raise_to(peak, {largest_size(series.at(i)), point_at(axis, series.stations[i])});
  return peak;
}

}  // namespace

PartEffects member_extremes(const Loading& loading, const PartOfCase& part_of) {
  const model::PartForces& part = part_of(*loading.always.front().state);
  const materials::SectionProperties& own = part.section;
  const auto along = [&]<class Value>(Series<Value> model::PartForces::*series) {
    return lined_up<Value>(loading, [&](const solver::CaseResult& state) -> const Series<Value>& {
      return part_of(state).*series;
    });
  };
  // The sets that are worst for each force, for the stress on each face, and for each shear flow.
  const double per_N = own.area > 0 ? 1 / own.area : 0,
               per_M = own.inertia > 0 ? 1 / own.inertia : 0;
  const std::array<SectionForces, 7> measures{{{.N = 1},
                                               {.M = 1},
                                               {.V = 1},
                                               {per_N, -per_M * own.above},
                                               {per_N, per_M * own.below},
                                               {.flow_top = 1},
                                               {.flow_bottom = 1}}};

  PartEffects found{part.part};
  const LinedUp<SectionForces> forces = along(&model::PartForces::forces);
  const bool is_fixed = loading.any_of.empty() && loading.one_of.empty();
  int hogs_at = -1;
  double hogging = 0;
  for (int i = 0; i < count(forces.stations); ++i) {
    const Terms<SectionForces> here = forces.at(i);
    for (int k = 0; k < (is_fixed ? 1 : 2 * count(measures)); ++k) {
      const SectionForces by = (k % 2 == 0 ? 1.0 : -1.0) * measures[k / 2];
      const SectionForces worst = worst_sum(here, [&](const SectionForces& f) {
        return by.N * f.N + by.M * f.M + by.V * f.V + by.flow_top * f.flow_top +
               by.flow_bottom * f.flow_bottom;
      });
      note_section(part, worst, point_at(part.axis, forces.stations[i]), found);
      if (worst.M >= hogging) continue;
      hogging = worst.M;
      hogs_at = i;
    }
  }
  keep_governing(found.sections);
  if (hogs_at >= 0) found.hogging_length = hogging_length(forces, hogs_at);
  found.tension_along = found.tension;
  found.slip = largest_along(along(&model::PartForces::slip), part.axis);
  found.connector_force = largest_along(along(&model::PartForces::connector_force), part.axis);
  return found;
}

design::WholeSection whole_extremes(const Loading& loading) {
  const auto range_along = [&](Series<double> model::StripForces::*series) {
    const LinedUp<double> lined =
        lined_up<double>(loading, [&](const solver::CaseResult& state) -> const Series<double>& {
          static const Series<double> none;
          return state.whole ? (*state.whole).*series : none;
        });
    model::Range all;
    for (int i = 0; i < count(lined.stations); ++i) {
      const model::Range here = range_of(lined.at(i));
      all = {std::min(all.from, here.from), std::max(all.to, here.to)};
    }
    return all;
  };
  const model::Range M = range_along(&model::StripForces::M),
                     V = range_along(&model::StripForces::V);
  return {M.to, -M.from, std::max(V.to, -V.from)};
}

}  // namespace floorfem::analysis
