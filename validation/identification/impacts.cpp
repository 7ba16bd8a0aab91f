// An impact shows in two ways: the past no longer predicts the record, or the floor starts to ring.
// The first finds a drop onto a floor that still moves, and the second one in heavy noise.
#include "validation/identification/impacts.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>

#include "base/numbers.hpp"
#include "validation/identification/lines.hpp"
#include "validation/identification/small_matrices.hpp"

namespace floorfem::validation {
namespace {

using Series = std::vector<double>;

/// The squared error of a linear prediction from the samples before.
Series surprise_in(const Series& x) {
  constexpr int most_rows = 50'000;
  const int order = std::min(16, count(x) / 8), rows = std::min(count(x) - order, most_rows);
  const auto from = [&](int first, int size) {
    return Eigen::Map<const Eigen::VectorXd>(&x[first], size);
  };
  Series errors(x.size());
  if (order < 2) return errors;
  Eigen::MatrixXd past(rows, order);
  for (int lag = 0; lag < order; ++lag) past.col(lag) = from(lag, rows);
  const Eigen::VectorXd weights = normal_inverse(Eigen::MatrixXd(past.transpose() * past)) *
                                  (past.transpose() * from(order, rows));
  for (int i = order; i < count(x); ++i)
    errors[i] = square(x[i] - weights.dot(from(i - order, order)));
  return errors;
}

/// The power at one period, in the window that starts at each sample.
Series ringing_in(const Series& x, double period, int window) {
  std::vector<std::complex<double>> sums(x.size() + 1);
  for (int i = 0; i < count(x); ++i)
    sums[i + 1] = sums[i] + x[i] * std::polar(1.0, 2 * pi * i / period);
  Series power(x.size());
  for (int i = 0; i < count(x); ++i)
    power[i] = std::norm(sums[std::min(i + window, count(x))] - sums[i]);
  return power;
}

/// The record as means of a few samples, at 8 to 16 to a period, summed over its channels.
struct Watch {
  int stride = 1, window = 1;  ///< the window is three periods
  double period = 0;
  Series surprise, ringing, energy;
};

Watch watch_of(const std::vector<std::span<const double>>& channels, double period) {
  Watch watch{.stride = std::max(1, static_cast<int>(period / 8))};
  watch.period = period / watch.stride;
  watch.window = static_cast<int>(std::ceil(3 * watch.period));
  const int size = count(channels[0]) / watch.stride;
  watch.surprise = watch.ringing = watch.energy = Series(size);
  constexpr int most_channels = 16;
  for (int c = 0; c < count(channels); c += 1 + count(channels) / (most_channels + 1)) {
    Series x(size);
    double last = 0;
    for (int i = 0; i < size; ++i) {  // differences lose gravity and drift
      const auto some = channels[c].subspan(static_cast<size_t>(i) * watch.stride, watch.stride);
      const double sum = std::accumulate(some.begin(), some.end(), 0.0);
      x[i] = i > 0 ? sum - last : 0;
      last = sum;
    }
    const double whole = std::inner_product(x.begin(), x.end(), x.begin(), 0.0);
    if (!std::isnormal(whole)) continue;
    const Series surprise = surprise_in(x), ringing = ringing_in(x, watch.period, watch.window);
    for (int i = 0; i < size; ++i) {
      watch.surprise[i] += surprise[i] / whole;
      watch.ringing[i] += ringing[i] / whole;
      watch.energy[i] += square(x[i]) / whole;
    }
  }
  return watch;
}

std::span<const double> part_of(const Series& series, int from, int to) {
  from = std::clamp(from, 0, count(series) - 1);
  return std::span(series).subspan(from, std::clamp(to, from + 1, count(series)) - from);
}
double peak_in(const Series& series, int from, int to) {
  return std::ranges::max(part_of(series, from, to));
}
double mean_in(const Series& series, int from, int to) {
  const auto part = part_of(series, from, to);
  return std::accumulate(part.begin(), part.end(), 0.0) / count(part);
}

/// Random vibration reaches this many times its median power in one window of ten million.
constexpr double beyond_chance = 25;

std::vector<int> impact_onsets(const Watch& watch) {
  constexpr double six_sigma = 80;   // over the median of a squared normal value
  constexpr double weakest = 0.005;  // of the power of the hardest impact
  const int w = watch.window, size = count(watch.surprise);
  const double noise = median_of(watch.surprise),
               least = std::max(six_sigma * noise, weakest * peak_in(watch.surprise, 0, size));
  std::vector<int> onsets;
  for (int i = 4; i < size; ++i) {
    if (watch.surprise[i] <= least) continue;
    const double before = peak_in(watch.surprise, i - 2 * w, i - 3);
    if (watch.surprise[i] < 4 * before || (!onsets.empty() && i - onsets.back() < w)) continue;
    onsets.push_back(i);
  }
  const double loud = std::max(beyond_chance * median_of(watch.ringing),
                               10 * weakest * peak_in(watch.ringing, 0, size));
  std::vector<int> all = onsets;
  for (int i = w; i < size; ++i) {
    const double here = watch.ringing[i];
    if (here <= loud || here < peak_in(watch.ringing, i - w, i + w) ||
        here < 6 * peak_in(watch.ringing, i - 4 * w, i - 3 * w / 2))
      continue;
    const auto next = std::ranges::lower_bound(onsets, i - 2 * w);
    if (next == onsets.end() || *next > i + w) all.push_back(i);
  }
  std::ranges::sort(all);
  return all;
}

bool dies_away(const Watch& watch, Stretch stretch, double by) {
  const int fifth = (stretch.to - stretch.from) / 5;
  return mean_in(watch.energy, stretch.from, stretch.from + fifth) >
         by * mean_in(watch.energy, stretch.to - fifth, stretch.to);
}

/// In the watch's samples, from onset to onset.
std::vector<Stretch> decays_in(const Watch& watch, bool is_strongest) {
  const int size = count(watch.energy), w = watch.window;
  std::vector<int> onsets = impact_onsets(watch);
  const bool has_impacts = !onsets.empty();
  onsets.insert(onsets.begin(), 0);
  const double loud = beyond_chance * median_of(watch.ringing),
               loudest = peak_in(watch.ringing, 0, size);
  std::vector<Stretch> decays;
  double heard = 0;
  for (int i = 0; i < count(onsets); ++i) {
    const Stretch stretch{onsets[i], i + 1 < count(onsets) ? onsets[i + 1] - w / 6 : size};
    const double start = peak_in(watch.ringing, stretch.from + w / 6, stretch.from + w);
    // Chance can make a short stretch of ambient vibration fade, so the first must do so clearly.
    const bool fades =
        i > 0 ? dies_away(watch, stretch, 1.5)
              : dies_away(watch, stretch, 4) && start > loudest / (has_impacts ? 20 : 2);
    if (stretch.to - stretch.from < 2 * w || !(start > loud || fades)) continue;
    decays.push_back(stretch);
    const int span = std::min(stretch.to - stretch.from, fades ? size : 10 * w);
    heard += span * mean_in(watch.ringing, stretch.from, stretch.from + span);
  }
  constexpr double most_of_it = 0.3;  // else a door slammed during an ambient record
  if (heard > most_of_it * size * mean_in(watch.ringing, 0, size)) return decays;
  constexpr double fewest_ambient_cycles = 40;
  if (!is_strongest || size > fewest_ambient_cycles * watch.period) return {};
  return {{onsets.back() < size - w ? onsets.back() : 0, size}};
}

/// The time from step to step, in the watch's samples, if the impacts are those of a walk.
std::optional<int> walking_pace(const std::vector<Stretch>& decays, double watch_rate) {
  constexpr int fewest_steps = 12;
  if (count(decays) < fewest_steps) return std::nullopt;
  std::vector<int> lengths;
  lengths.reserve(decays.size());
  for (const Stretch decay : decays) lengths.push_back(decay.to - decay.from);
  std::ranges::sort(lengths);
  const int pace = lengths[lengths.size() / 4];  // longer ones hold steps that went unseen
  return pace > 0.25 * watch_rate && pace < 0.9 * watch_rate ? std::optional(pace) : std::nullopt;
}

}  // namespace

FreeDecays free_decays(const std::vector<std::span<const double>>& channels, double rate,
                       double period, bool is_strongest) {
  constexpr double heel_drop = 0.05, footstep = 0.12;  // s, that their sharp part lasts
  constexpr int most_decays = 40;  // more add time, and nothing that the floor repeats so well
  // Past both of these, a floor has come to rest. A stretch that still fades is kept whole.
  constexpr double longest_time = 30, most_cycles = 500;
  const Watch watch = watch_of(channels, period);
  std::vector<Stretch> decays = decays_in(watch, is_strongest);
  const std::optional<int> pace = walking_pace(decays, rate / watch.stride);
  if (count(decays) > most_decays) {
    std::ranges::stable_sort(decays, std::greater(), [&](Stretch decay) {
      return peak_in(watch.ringing, decay.from, decay.from + watch.window);
    });
    decays.resize(most_decays);
  }
  const int longest =
      static_cast<int>(std::min<double>(std::max(longest_time * rate, most_cycles * period),
                                        count(channels[0]))) /
      watch.stride;
  for (Stretch& decay : decays) {
    if (decay.to - decay.from > longest &&
        !dies_away(watch, {decay.from + longest / 2, decay.to}, 2))
      decay.to = decay.from + longest;
    if (pace) decay.to = std::min(decay.to, decay.from + *pace * 9 / 10);
    decay.from = decay.from * watch.stride +
                 static_cast<int>(
                     std::ceil(pace ? footstep * rate : std::min(0.75 * period, heel_drop * rate)));
    decay.to *= watch.stride;
  }
  return {decays, pace.has_value()};
}

}  // namespace floorfem::validation
