// Pairs measured modes with computed ones.
#include "validation/comparison/pairing.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include <fmt/core.h>

#include "analysis/headline.hpp"
#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "model/limits.hpp"
#include "solver/solve.hpp"

namespace floorfem::validation {
namespace {

using Weights = std::vector<std::vector<solver::NodeWeight>>;

/// Zero where the points all lie on the mode's nodal lines: what is left there is round-off.
std::vector<double> shape_at_points(const solver::Mode& mode, const Weights& weights) {
  std::vector<double> values;
  double seen = 0, largest = 0;
  for (const auto& point : weights) {
    values.push_back(solver::interpolate(point, mode.deflection));
    seen = std::max(seen, std::abs(values.back()));
  }
  for (const double value : mode.deflection) largest = std::max(largest, std::abs(value));
  if (seen < 1e-3 * largest) values.assign(values.size(), 0);
  return values;
}

std::vector<double> macs_with(const std::vector<std::complex<double>>& shape,
                              const Weights& weights, const solver::Result& result) {
  std::vector<double> row;
  row.reserve(result.modes.size());
  for (const solver::Mode& mode : result.modes)
    row.push_back(analysis::is_vertical(mode) ? mac(shape, shape_at_points(mode, weights)) : 0);
  return row;
}

/// Hands out each measured and each predicted mode once.
class PairList {
 public:
  PairList(const std::vector<MeasuredMode>& modes, const solver::Result& result,
           const analysis::Rows& macs)
      : modes_(modes), result_(result), macs_(macs) {}

  bool add(int measured, int predicted, Pairing by) {
    for (const ModePair& pair : pairs_)
      if (pair.measured == measured || pair.predicted == predicted) return false;
    const solver::Mode& mode = result_.modes[predicted];
    ModePair pair{.measured = measured,
                  .predicted = predicted,
                  .by = by,
                  .frequency = mode.frequency,
                  .error = mode.frequency / frequency_of(modes_[measured]) - 1,
                  .description = mode.description};
    if (!modes_[measured].shape.empty()) pair.mac = macs_[measured][predicted];
    pairs_.push_back(pair);
    return true;
  }

  /// Few points cannot tell a mode from its overtones, so frequency decides between like MACs.
  void offer(int measured, int predicted, double likeness, Pairing by) {
    const double apart =
        std::abs(std::log(result_.modes[predicted].frequency / frequency_of(modes_[measured])));
    offers_.push_back({likeness - 0.2 * apart, measured, predicted, by});
  }

  void take_best_offers() {
    std::stable_sort(offers_.begin(), offers_.end(),
                     [](const Offer& a, const Offer& b) { return a.score > b.score; });
    for (const Offer& best : offers_) add(best.measured, best.predicted, best.by);
  }

  std::vector<ModePair> sorted() {
    std::sort(pairs_.begin(), pairs_.end(),
              [](const ModePair& a, const ModePair& b) { return a.measured < b.measured; });
    return pairs_;
  }

 private:
  struct Offer {
    double score;
    int measured, predicted;
    Pairing by;
  };
  const std::vector<MeasuredMode>& modes_;
  const solver::Result& result_;
  const analysis::Rows& macs_;
  std::vector<Offer> offers_;
  std::vector<ModePair> pairs_;
};

}  // namespace

double mac(const std::vector<std::complex<double>>& a, const std::vector<double>& b) {
  double scale = 0;
  for (const auto& value : a) scale = std::max(scale, std::abs(value));
  if (scale == 0) return 0;
  std::complex<double> ab = 0;
  double aa = 0, bb = 0;
  for (int i = 0; i < count(a); ++i) {
    ab += a[i] / scale * b[i];
    aa += std::norm(a[i] / scale);
    bb += square(b[i]);
  }
  return bb > 0 ? std::norm(ab) / (aa * bb) : 0;
}

analysis::Rows mac_matrix(const Measurements& measured, const solver::Result& result) {
  const auto& modes = measured.modes;
  if (std::all_of(modes.begin(), modes.end(), [](const auto& m) { return m.shape.empty(); }))
    return {};
  std::map<std::string, int> index;
  std::vector<model::Point> places;
  for (const MeasuredPoint& point : measured.points) {
    index[point.name] = count(places);
    places.push_back(point.at);
  }
  const Weights everywhere = solver::weights_at(result.mesh, places);

  analysis::Rows matrix;
  for (const MeasuredMode& mode : modes) {
    std::vector<std::complex<double>> shape;
    Weights weights;
    for (const auto& [point, value] : mode.shape) {
      shape.push_back(value);
      weights.push_back(everywhere[index.at(point)]);
    }
    matrix.push_back(shape.empty() ? std::vector<double>() : macs_with(shape, weights, result));
  }
  return matrix;
}

std::vector<int> mode_ranks(const std::vector<MeasuredMode>& modes) {
  std::vector<int> numbers, places;
  for (const MeasuredMode& mode : modes) {
    places.push_back(count(places));
    if (mode.name.empty() || mode.name.size() > 3 ||
        mode.name.find_first_not_of("0123456789") != std::string::npos)
      continue;
    const int rank = std::stoi(mode.name) - 1;
    if (rank > (numbers.empty() ? -1 : numbers.back()) && rank < model::limits::modes)
      numbers.push_back(rank);
  }
  return numbers.size() == places.size() ? numbers : places;
}

std::vector<ModePair> pair_modes(const std::vector<MeasuredMode>& modes,
                                 const solver::Result& result, const analysis::Rows& macs,
                                 double threshold) {
  PairList pairs(modes, result, macs);
  std::vector<int> vertical;
  for (int p = 0; p < count(result.modes); ++p)
    if (analysis::is_vertical(result.modes[p])) vertical.push_back(p);

  for (int m = 0; m < count(modes); ++m) {
    if (const auto given = modes[m].model_mode) {
      if (*given <= count(result.modes) && !pairs.add(m, *given - 1, Pairing::given))
        throw InputError(fmt::format("two measured modes are given model mode {}", *given));
    } else if (!modes[m].shape.empty()) {
      for (const int p : vertical)
        if (macs[m][p] >= threshold) pairs.offer(m, p, macs[m][p], Pairing::mac);
    }
  }
  pairs.take_best_offers();

  const std::vector<int> ranks = mode_ranks(modes);
  for (int m = 0; m < count(modes); ++m) {
    if (modes[m].model_mode || !modes[m].shape.empty() || !modes[m].order_known) continue;
    for (int rank = ranks[m]; rank < count(vertical); ++rank)
      if (pairs.add(m, vertical[rank], Pairing::order)) break;
  }
  return pairs.sorted();
}

std::vector<ModePair> pair_through_plate(const std::vector<MeasuredMode>& modes,
                                         const solver::Result& beam, const analysis::Rows& macs,
                                         const solver::Result& plate,
                                         const std::vector<ModePair>& plate_pairs) {
  PairList pairs(modes, beam, macs);
  const Weights weights = solver::weights_at(beam.mesh, plate.mesh.nodes);
  for (const ModePair& known : plate_pairs) {
    const std::vector<double>& deflection = plate.modes[known.predicted].deflection;
    const auto likeness = macs_with({deflection.begin(), deflection.end()}, weights, beam);
    for (int p = 0; p < count(likeness); ++p)
      if (likeness[p] >= least_mac) pairs.offer(known.measured, p, likeness[p], known.by);
  }
  pairs.take_best_offers();
  return pairs.sorted();
}

}  // namespace floorfem::validation
