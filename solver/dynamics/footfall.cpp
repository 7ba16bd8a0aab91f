// Finds the worst places: of the whole floor, of each room, and under each crowd.
#include "solver/dynamics/footfall.hpp"

#include <algorithm>
#include <cmath>
#include <span>
#include <utility>

#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "model/plan.hpp"
#include "solver/dynamics/walker.hpp"

namespace floorfem::solver {
namespace {

model::Walking with_length(model::Walking walking, double otherwise) {
  walking.length = walking.length.value_or(otherwise);
  return walking;
}

double floor_length(const model::Floor& floor) {
  std::vector<model::Point> corners;
  for (const model::Panel& panel : floor.panels)
    corners.insert(corners.end(), panel.outline.begin(), panel.outline.end());
  return longest_extent(floor.panels[0].outline, corners);
}

std::optional<FootfallPart> part_of(const FloorModes& modes, std::optional<WorstPlace> worst,
                                    double below) {
  if (!worst) return std::nullopt;
  FootfallPart part{std::move(*worst), below};
  for (int m = 0; m < count(modes.indices) && modes.damped[m].frequency <= below; ++m)
    part.modes.push_back(modes.indices[m]);
  return part;
}

/// Trying every pair would cost the square of a map. So a coarse grid of pairs gives a start, from
/// which observer and walker move in turn to the worst of all their spots.
WorstPlace worst_apart(const FloorModes& modes, const Walker& walker, const Spots& path,
                       const Spots& coarse_path, const Spots& seats, const Spots& coarse_seats) {
  const auto pairs = [&](std::span<const Spot> walkers, std::span<const Spot> observers) {
    const int n = count(observers);
    return walker.factors(
        count(walkers) * n, [&](int i) { return observers[i % n].at; },
        [&](int mode, int i) {
          return shape_at(modes, mode, walkers[i / n]) * shape_at(modes, mode, observers[i % n]);
        });
  };
  const Factors coarse = pairs(coarse_path, coarse_seats);
  std::optional<WorstPlace> worst;
  for (const auto part : {&Factors::resonant, &Factors::transient}) {
    const Spot* from = &coarse_path[peak_node(coarse.*part) / count(coarse_seats)];
    const Spot* to = nullptr;
    constexpr int most_turns = 4;
    for (int turn = 0; turn < most_turns; ++turn) {
      const Spot* next = &seats[peak_node(pairs({from, 1}, seats).*part)];
      if (std::exchange(to, next) == next) break;
      from = &path[peak_node(pairs(path, {to, 1}).*part)];
    }
    WorstPlace found = walker.response(*from, *to);
    if (!worst || found.factor > worst->factor) worst = std::move(found);
  }
  return worst.value_or(WorstPlace{});
}

std::vector<RoomResponse> room_responses(const FloorModes& modes,
                                         const model::ResponseSettings& settings,
                                         const std::vector<Spots>& spots,
                                         const std::vector<StiffBay>& stiff_bays) {
  const std::vector<model::Space>& spaces = settings.spaces;
  std::vector<RoomResponse> rooms;
  std::vector<Spots> coarse;
  for (int s = 0; s < count(spaces); ++s) {
    constexpr double area_to_a_spot = 1.5;
    const double number = std::clamp(area(spaces[s].outline) / area_to_a_spot, 20.0, 100.0);
    coarse.push_back(spread_over(modes.plate->mesh, spaces[s].outline, static_cast<int>(number)));
    if (coarse[s].empty()) coarse[s] = spots[s];
    if (spaces[s].is_room) rooms.push_back({.room = s, .worst = {.factor = -1}});
  }
  for (int s = 0; s < count(spaces); ++s) {
    const model::Polygon& outline = spaces[s].outline;
    const Walker walker(modes, settings,
                        with_length(spaces[s].walking, longest_extent(outline, outline)),
                        stiff_bays);
    for (RoomResponse& room : rooms) {
      if (std::ranges::count(spaces[room.room].walkers, s) == 0) continue;
      const Spots& seats = spots[room.room];
      WorstPlace found;
      if (room.room == s) {
        const Spot& both = seats[peak_node(walker.factors(seats).larger)];
        found = walker.response(both, both);
      } else {
        found = worst_apart(modes, walker, spots[s], coarse[s], seats, coarse[room.room]);
      }
      if (const auto dose = walker.dose(found))
        room.dose = std::pow(std::pow(room.dose.value_or(0), 4) + std::pow(*dose, 4), 0.25);
      if (found.factor <= room.worst.factor) continue;
      room.worst = std::move(found);
      room.walker = s;
    }
  }
  return rooms;
}

/// The crowd's weight on each mode.
std::vector<double> modal_weights(const model::Floor& floor, const FloorModes& modes,
                                  const model::Crowd& crowd) {
  constexpr int fine_grid = 4000;
  const Spots spots = spread_over(modes.plate->mesh, crowd.outline, fine_grid);
  double covered = 0;
  for (const model::Panel& panel : floor.panels)
    covered += common_area(panel, {.outline = crowd.outline});
  std::vector<double> weights(modes.indices.size());
  for (int m = 0; m < count(weights); ++m)
    for (const Spot& spot : spots)
      weights[m] += crowd.pressure * covered / count(spots) * shape_at(modes, m, spot);
  return weights;
}

CrowdResponse crowd_response(const model::Floor& floor, const FloorModes& modes,
                             const model::Crowd& crowd, double f1, const Spots& nodes,
                             std::span<const Spots> rooms) {
  const std::vector<double> weights = modal_weights(floor, modes, crowd);
  const auto summed = std::ranges::upper_bound(modes.damped, crowd_modes_below(crowd, f1), {},
                                               &DampedMode::frequency);
  const std::vector<Trial> trials = crowd_trials(crowd, {modes.damped.begin(), summed});
  const auto products_at = [&](const Spot& spot) {
    Eigen::VectorXd products(count(weights));
    for (int m = 0; m < count(weights); ++m) products[m] = weights[m] * shape_at(modes, m, spot);
    return products;
  };
  const auto worst_of = [&](const Spots& spots) {
    std::vector<WorstTrial> worst(spots.size());
    for_products(
        modes, count(spots),
        [&](int m, int i) { return weights[m] * shape_at(modes, m, spots[i]); },
        [&](int first, const Eigen::MatrixXd& products) {
          std::ranges::copy(worst_trials(trials, products), worst.begin() + first);
        });
    const auto at = std::ranges::max_element(worst, {}, &WorstTrial::factor);
    const Spot& spot = spots[at - worst.begin()];
    return place_of(modes, spot, response_to(trials[at->trial], products_at(spot)));
  };
  CrowdResponse result{worst_of(nodes)};
  for (const Spots& room : rooms) result.rooms.push_back(worst_of(room));
  std::vector<double> peaks(nodes.size());
  for_products(
      modes, count(nodes), [&](int m, int i) { return weights[m] * shape_at(modes, m, nodes[i]); },
      [&](int first, const Eigen::MatrixXd& products) {
        std::ranges::copy(largest_peaks(trials, products), peaks.begin() + first);
      });
  result.peak_acceleration = std::ranges::max(peaks);
  return result;
}

std::vector<Field> fields_on_body(const FloorModes& modes, const Walker& walker) {
  const Result& plate = *modes.plate;
  const std::vector<Vector3>& points = plate.body.points;
  Factors maps = walker.factors(
      count(points),
      [&](int i) {
        return model::Point{points[i][0], points[i][1]};
      },
      [&](int mode, int i) { return square(plate.modes[modes.indices[mode]].shape[i][2]); });
  return {{"response_factor", "", std::move(maps.larger)},
          {"response_factor_resonant", "", std::move(maps.resonant)},
          {"response_factor_transient", "", std::move(maps.transient)}};
}

void map_floor(const model::Floor& floor, const FloorModes& modes,
               const model::ResponseSettings& settings, const Spots& nodes,
               const std::vector<StiffBay>& stiff_bays, Footfall& result) {
  const Result& plate = *modes.plate;
  const Walker walker(modes, settings, with_length(settings.walking, result.walking_length),
                      stiff_bays);
  Factors maps = walker.factors(nodes);
  ModesSummed summed = modes_summed(settings.method, settings.walking, result.first_frequency);
  for (const StiffBay& bay : stiff_bays) {
    const ModesSummed own = modes_summed(settings.method, settings.walking, bay.first_frequency);
    summed.transient_below = std::max(summed.transient_below, own.transient_below);
  }
  const Spot &ringing = nodes[peak_node(maps.resonant)], &struck = nodes[peak_node(maps.transient)],
             &worst = nodes[peak_node(maps.larger)];
  result.resonant = part_of(modes, walker.response(ringing, ringing, true), summed.resonant_below);
  result.transient = part_of(modes, walker.response(struck, struck, false), summed.transient_below);
  result.worst = walker.response(worst, worst);
  result.dose = walker.dose(result.worst);
  walker.by_pace(worst, result);
  const std::vector<int> inner = nodes_off_free_edges(floor, plate.mesh, settings.edge_margin);
  if (!inner.empty()) {
    int best = inner[0];
    for (const int i : inner)
      best = is_clearly_larger(maps.larger[best], maps.larger[i]) ? i : best;
    result.away_from_edges = walker.response(nodes[best], nodes[best]);
  }
  result.resonant_map = std::move(maps.resonant);
  result.transient_map = std::move(maps.transient);
  result.map = std::move(maps.larger);
  std::vector<model::Point> places(floor.probes.size());
  std::ranges::transform(floor.probes, places.begin(), &model::Probe::at);
  for (const double factor : walker.factors(spots_at(plate.mesh, places)).larger)
    result.probes.push_back({floor.probes[result.probes.size()].name, factor});
  if (!plate.body.points.empty()) result.fields = fields_on_body(modes, walker);
}

}  // namespace

std::optional<int> fundamental_mode(const Result& result) {
  for (int m = 0; m < count(result.modes); ++m)
    if (result.modes[m].vertical_share > slightly_vertical) return m;
  return std::nullopt;
}

int peak_node(const std::vector<double>& values) {
  int peak = 0;
  for (int i = 0; i < count(values); ++i)
    if (is_clearly_larger(values[peak], values[i])) peak = i;
  return peak;
}

double footfall_modes_below(const model::ResponseSettings& settings, double f1) {
  double top = f1;
  const auto add = [&](const model::Walking& walking) {
    const ModesSummed summed = modes_summed(settings.method, walking, f1);
    top = std::max({top, summed.resonant_below, summed.transient_below});
  };
  add(settings.walking);
  for (const model::Space& space : settings.spaces) add(space.walking);
  for (const model::Crowd& crowd : settings.crowds)
    top = std::max(top, crowd_modes_below(crowd, f1));
  return top;
}

Footfall footfall(const model::Floor& floor, const Result& plate,
                  const model::ResponseSettings& settings,
                  const std::vector<StiffBay>& stiff_bays) {
  const int fundamental = fundamental_mode(plate).value_or(-1);
  ensure(fundamental >= 0, "footfall needs a vertical mode");
  const Mode& first = plate.modes[fundamental];
  Footfall result{.first_frequency = first.frequency,
                  .walking_length = settings.walking.length.value_or(floor_length(floor))};
  if (settings.method == model::FootfallMethod::sci_p354 && first.modal_mass > 0)
    result.simplified = p354_simplified({first.frequency, damping_of(settings, fundamental)},
                                        first.modal_mass, settings.weighting);
  const FloorModes modes = vertical_modes(plate, settings);
  const Spots nodes = node_spots(plate.mesh);
  map_floor(floor, modes, settings, nodes, stiff_bays, result);

  std::vector<Spots> spots;
  for (const model::Space& space : settings.spaces) {
    spots.push_back(spots_in(plate.mesh, space.outline));
    if (spots.back().empty())
      throw InputError(space.name + " hardly touches the floor; move it onto a panel");
  }
  result.rooms = room_responses(modes, settings, spots, stiff_bays);
  for (const model::Crowd& crowd : settings.crowds)
    result.crowds.push_back(crowd_response(floor, modes, crowd, first.frequency, nodes,
                                           std::span(spots).first(result.rooms.size())));
  return result;
}

}  // namespace floorfem::solver
