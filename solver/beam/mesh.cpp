// Places the stations that must be there, grades toward them, and fills the gaps.
#include "solver/beam/mesh.hpp"

#include <algorithm>

#include "base/numbers.hpp"
#include "model/plan.hpp"
#include "solver/beam/model.hpp"
#include "solver/members/connectors.hpp"

namespace floorfem::solver {
namespace {

/// Shorter elements than the length over this would add rounding error and no accuracy.
constexpr double most_elements = 300;

/// These keep a quartic deflection and its frequencies within 0.1 %.
constexpr double fewest_elements = 16, elements_per_mode = 1.25;
/// Supports and ends closer than this share of the length are at one station.
constexpr double same_station = 1e-5;
/// The first element beside a disturbance is so many decay lengths long, which a cubic still
/// follows.
constexpr double decay_lengths = 1.5;
constexpr double all_but = 0.99;  ///< so that a gap of exactly the shortest length passes

/// Keeps `stations` ascending, and at least `apart` from each other.
void add_station(std::vector<double>& stations, double x, double apart) {
  if (x <= stations.front() || x >= stations.back()) return;
  const auto above = std::ranges::upper_bound(stations, x);
  if (*above - x >= apart && x - above[-1] >= apart) stations.insert(above, x);
}

/// The shortest length over which a disturbance in slip, or in one layer's rotation, dies out.
double decay_length(const model::Strip& strip) {
  double shortest = length(strip.x);
  for (const model::StripPart& part : strip.parts) {
    if (part.above < 0) continue;
    const model::StripPart& upper = strip.parts[part.above];
    const materials::SectionProperties a = section_of(upper, strip.analysis),
                                       b = section_of(part, strip.analysis);
    for (const materials::SectionProperties& section : {a, b})
      if (section.GA > 0 && section.EI > 0)
        shortest = std::min(shortest, std::sqrt(section.EI / section.GA));
    const double k = part.rows * slip_stiffness(part.connection, 0);
    if (k == 0 || a.EA == 0 || b.EA == 0) continue;
    const double lever = centroid_depth(part) - centroid_depth(upper);
    shortest = std::min(shortest,
                        1 / std::sqrt(k * (1 / a.EA + 1 / b.EA + square(lever) / (a.EI + b.EI))));
  }
  return shortest;
}

}  // namespace

double default_beam_size(const model::Strip& strip, int modes) {
  return length(strip.x) /
         std::max(fewest_elements, elements_per_mode * modes + 2 * count(strip.supports));
}

std::vector<double> beam_stations(const model::Strip& strip, double size, int refinement) {
  const double span = length(strip.x), shortest = span / most_elements;
  size = std::max(size, std::min(shortest, default_beam_size(strip, strip.analysis.modes)));

  std::vector<double> stations{strip.x.from, strip.x.to};
  for (const model::StripSupport& support : strip.supports)
    add_station(stations, support.x, same_station * span);
  for (const model::StripPart& part : strip.parts)
    for (const double end : {part.x.from, part.x.to})
      add_station(stations, end, same_station * span);

  std::vector<double> disturbances = stations;
  const auto add_ends = [&](const std::vector<model::StripLoad>& loads) {
    for (const model::StripLoad& load : loads)
      for (const double end : {load.x.from, load.x.to}) {
        add_station(stations, end, shortest);
        if (load.concentrated) disturbances.push_back(end);
      }
  };
  for (const model::StripSupport& support : strip.supports)
    for (const double side : {-0.5, 0.5})
      add_station(stations, support.x + side * support.bearing, shortest / 2);
  for (const model::StripCase& load_case : strip.cases) add_ends(load_case.forces);
  add_ends(strip.masses);
  for (const model::StripPart& part : strip.parts) {
    for (const model::SpacingZone& zone : part.connection.zones)
      for (const double end : {zone.along.from, zone.along.to})
        add_station(stations, part.x.from + end, shortest);
    if (strip.analysis.connectors == model::ConnectorModel::discrete)
      for (const double at : connector_stations(part.connection, length(part.x)))
        add_station(stations, part.x.from + at, shortest);
  }
  const double first_step = std::max(shortest, decay_lengths * decay_length(strip));
  for (int doublings = 0; std::ldexp(first_step, doublings) < size; ++doublings) {
    const double step = std::ldexp(first_step, doublings);
    for (const double x : disturbances)
      for (const double side : {-step, step})
        add_station(stations, x + side, std::max(step / 3, all_but * shortest));
  }

  stations = subdivided(stations, size);
  for (int step = 0; step < refinement; ++step) {
    std::vector<double> finer{stations.front()};
    for (int i = 1; i < count(stations); ++i)
      finer.insert(finer.end(), {(stations[i - 1] + stations[i]) / 2, stations[i]});
    stations = std::move(finer);
  }
  return stations;
}

}  // namespace floorfem::solver
