// Applies a guide's trials to the shapes of a plate.
#include "solver/dynamics/walker.hpp"

#include <algorithm>

#include "base/context.hpp"
#include "base/numbers.hpp"
#include "base/parallel.hpp"

namespace floorfem::solver {

FloorModes vertical_modes(const Result& plate, const model::ResponseSettings& settings) {
  FloorModes modes{&plate};
  for (int m = 0; m < count(plate.modes); ++m)
    if (plate.modes[m].vertical_share >= no_vertical_motion) {
      modes.indices.push_back(m);
      modes.damped.push_back({plate.modes[m].frequency, damping_of(settings, m)});
    }
  return modes;
}

void for_products(const FloorModes& modes, int rows, const Products& product,
                  const std::function<void(int, const Eigen::MatrixXd&)>& use) {
  constexpr int run = 200;  // their products stay in the cache through all the trials
  parallel_for((rows + run - 1) / run, [&](int r) {
    report_progress("summing the modes");
    Eigen::MatrixXd products(std::min(run, rows - r * run), count(modes.indices));
    for (int m = 0; m < products.cols(); ++m)
      for (int i = 0; i < products.rows(); ++i) products(i, m) = product(m, r * run + i);
    use(r * run, products);
  });
}

WorstPlace place_of(const FloorModes& modes, const Spot& observer, const TrialResponse& response) {
  return {.at = observer.at,
          .walker = observer.at,
          .panel = modes.plate->mesh.node_panel[observer.weights[0].node],
          .resonant = !response.harmonics.empty(),
          .factor = response.factor,
          .pace = response.pace,
          .dominant_frequency = response.frequency,
          .rms = response.rms,
          .peak = response.peak,
          .harmonics = response.harmonics};
}

Walker::Walker(const FloorModes& modes, const model::ResponseSettings& settings,
               const model::Walking& walking, const std::vector<StiffBay>& stiff_bays)
    : modes_(modes), stiff_bays_(stiff_bays) {
  WalkedFloor floor{settings.method, settings.weighting, walking,
                    modes.plate->modes[fundamental_mode(*modes.plate).value_or(0)].frequency,
                    modes.damped};
  levels_.push_back({floor, walk_on(floor)});
  for (const StiffBay& bay : stiff_bays) {
    floor.first_frequency = bay.first_frequency;
    levels_.push_back({floor, walk_on(floor)});
  }
}

int Walker::level_at(model::Point at) const {
  for (int b = 0; b < count(stiff_bays_); ++b)
    for (const model::Polygon& cell : stiff_bays_[b].cells)
      if (contains(cell, at)) return b + 1;
  return 0;
}

// A stiff bay also feels the floor's lowest modes, so the worse of the two levels counts there.
Factors Walker::factors(int rows, const std::function<model::Point(int)>& observer,
                        const Products& product) const {
  Factors found{std::vector<double>(rows), std::vector<double>(rows), std::vector<double>(rows)};
  std::vector<std::vector<int>> rows_of(levels_.size());
  for (int i = 0; i < rows; ++i) {
    rows_of[0].push_back(i);
    if (const int level = level_at(observer(i)); level > 0) rows_of[level].push_back(i);
  }
  for (int level = 0; level < count(levels_); ++level) {
    const std::vector<int>& own = rows_of[level];
    const Walk& walk = levels_[level].walk;
    for_products(
        modes_, count(own), [&](int mode, int i) { return product(mode, own[i]); },
        [&](int first, const Eigen::MatrixXd& products) {
          const auto raise = [&](const std::vector<Trial>& trials, std::vector<double>& map) {
            for (int i = first; const WorstTrial& worst : worst_trials(trials, products)) {
              const int row = own[i++];
              map[row] = std::max(map[row], worst.factor);
              found.larger[row] = std::max(found.larger[row], worst.factor);
            }
          };
          raise(walk.resonant, found.resonant);
          raise(walk.transient, found.transient);
        });
  }
  return found;
}

Factors Walker::factors(const Spots& spots) const {
  return factors(
      count(spots), [&](int i) { return spots[i].at; },
      [&](int mode, int i) { return square(shape_at(modes_, mode, spots[i])); });
}

Eigen::VectorXd Walker::products_of(const Spot& walker, const Spot& observer) const {
  Eigen::VectorXd products(count(modes_.indices));
  for (int m = 0; m < products.size(); ++m)
    products[m] = shape_at(modes_, m, walker) * shape_at(modes_, m, observer);
  return products;
}

std::optional<WorstPlace> Walker::response(const Spot& walker, const Spot& observer,
                                           bool resonant) const {
  const Eigen::VectorXd products = products_of(walker, observer);
  std::optional<WorstPlace> worst;
  for (const int level : {0, level_at(observer.at)}) {
    const auto& [floor, walk] = levels_[level];
    const std::vector<Trial>& trials = resonant ? walk.resonant : walk.transient;
    if (trials.empty()) continue;
    const Trial& trial = trials[worst_trials(trials, products.transpose())[0].trial];
    WorstPlace place = place_of(modes_, observer, response_to(trial, products));
    if (worst && place.factor <= worst->factor) continue;
    place.walker = walker.at;
    place.is_velocity = !resonant && judges_velocity(floor.method);
    place.weighted_acceleration = weighted_acceleration(floor, trial, products);
    if (!resonant && floor.method == model::FootfallMethod::us_mass_timber) {
      const BandVelocity band = worst_third_octave(floor, trial, products);
      place.band = band.centre;
      place.band_velocity = band.rms;
    }
    worst = std::move(place);
  }
  return worst;
}

WorstPlace Walker::response(const Spot& walker, const Spot& observer) const {
  const std::optional<WorstPlace> resonant = response(walker, observer, true),
                                  transient = response(walker, observer, false);
  if (!resonant || !transient) return resonant.value_or(transient.value_or(WorstPlace{}));
  WorstPlace worst = resonant->factor > transient->factor ? *resonant : *transient;
  worst.weighted_acceleration =
      std::max(resonant->weighted_acceleration, transient->weighted_acceleration);
  return worst;
}

void Walker::by_pace(const Spot& spot, Footfall& result) const {
  const Eigen::VectorXd products = products_of(spot, spot);
  const Level &whole = levels_[0], &own = levels_[level_at(spot.at)];
  if (whole.floor.method == model::FootfallMethod::aisc_dg11) return;  // it has no range of paces
  for (const Trial& trial : whole.walk.resonant) {
    result.paces.push_back(trial.pace);
    result.resonant_by_pace.push_back(response_to(trial, products).factor);
  }
  if (result.paces.empty()) result.paces = paces_to_try(whole.floor.walking.frequency, {}, 0);
  result.resonant_by_pace.resize(result.paces.size());
  result.transient_by_pace.resize(result.paces.size());
  if (!own.walk.transient.empty())
    parallel_for(count(result.paces), [&](int i) {
      result.transient_by_pace[i] =
          response_to(footstep_on(own.floor, result.paces[i]), products).factor;
    });
}

std::optional<double> Walker::dose(const WorstPlace& place) const {
  const model::Walking& walking = levels_[0].floor.walking;
  if (!walking.walks) return std::nullopt;
  const double one_walk = walking.length.value_or(0) / (walking.stride * place.pace);
  return estimated_dose(place.weighted_acceleration, *walking.walks * one_walk);
}

}  // namespace floorfem::solver
