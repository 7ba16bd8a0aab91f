// Finds gaps, jitter and clipping in a logger's samples, and puts them on an even grid.
#include "validation/measurements/sampling.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <set>
#include <span>

#include <Eigen/Cholesky>
#include <fmt/core.h>

#include "base/context.hpp"
#include "base/errors.hpp"
#include "base/numbers.hpp"

namespace floorfem::validation {
namespace {

using Stamps = std::span<const double>;

/// The median of the steps forward, or 0.
double usual_step(Stamps stamps) {
  constexpr size_t enough = 100'000;
  std::vector<double> steps;
  for (size_t i = 1; i < stamps.size() && steps.size() < enough; ++i)
    if (stamps[i] > stamps[i - 1]) steps.push_back(stamps[i] - stamps[i - 1]);
  if (steps.empty()) return 0;
  const auto middle = steps.begin() + count(steps) / 2;
  std::nth_element(steps.begin(), middle, steps.end());
  return *middle;
}

/// The last decimal place to which the stamps were written, or 0.
double last_place(Stamps stamps) {
  const Stamps some = stamps.first(std::min<size_t>(stamps.size(), 1000));
  for (int decimals = 0; decimals <= 6; ++decimals) {
    const double place = std::pow(10.0, -decimals);
    if (std::ranges::all_of(some, [&](double t) {
          return std::abs(std::remainder(t - some[0], place)) < place / 100;
        }))
      return place;
  }
  return 0;
}

/// The step of stamps that are even but for their rounding.
std::optional<double> even_step(Stamps stamps) {
  const auto n = static_cast<double>(stamps.size());
  double mean = 0, moment = 0;
  for (int i = 0; i < count(stamps); ++i) {
    mean += (stamps[i] - stamps[0]) / n;
    moment += (i - (n - 1) / 2) * (stamps[i] - stamps[0]);
  }
  const double step = 12 * moment / (n * (n * n - 1)), place = last_place(stamps);
  // A last place just under the step cannot be told from samples that were lost.
  const bool may_be_rounded = place < 0.7 * step || place > 1.0001 * step;
  const double slack = std::max(0.02 * step, may_be_rounded ? 0.6 * place : 0);
  for (int i = 0; i < count(stamps); ++i)
    if (std::abs(stamps[i] - stamps[0] - mean - (i - (n - 1) / 2) * step) > slack)
      return std::nullopt;
  return step > 0 ? std::optional(step) : std::nullopt;
}

/// The covariance, at a lag in steps, of a signal that fills 90 % of the band that its rate allows
/// and is strongest at its low end, as records of floors are.
double smooth_covariance(double lag) {
  const auto sinc = [](double x) { return std::abs(x) < 1e-9 ? 1 : std::sin(pi * x) / (pi * x); };
  return sinc(0.4 * lag) + 0.05 * sinc(0.9 * lag);
}

/// Each value is the best linear estimate from the 16 samples around it (kriging). A polynomial
/// would flatten a mode above a quarter of the rate, and fill a lost sample wrongly.
void resample(Stamps stamps, double step, std::vector<Channel>& channels) {
  constexpr int used = 16;
  constexpr double noise = 1e-5;  // keeps samples that nearly coincide from being magnified
  using Covariances = Eigen::Matrix<double, used, used>;
  const int size = static_cast<int>(std::max(stamps.back() - stamps[0], 0.0) / step) + 1;
  std::vector<double> means;
  means.reserve(channels.size());
  for (const Channel& channel : channels)
    means.push_back(std::accumulate(channel.samples.begin(), channel.samples.end(), 0.0) /
                    count(stamps));
  if (static_cast<size_t>(size) * channels.size() > most_samples)
    refuse_long_record("a record with uneven times");
  std::vector<std::vector<double>> even(channels.size(), std::vector<double>(size));
  // The samples in use stand in a ring, so that moving on by one changes one row and column.
  Covariances K = Covariances::Zero();
  std::array<int, used> held{};
  for (int n = 0, next = 0; n < size; ++n) {
    if (n % 65536 == 0) report_progress("interpolating the record", n, size);
    const double t = stamps[0] + n * step;
    for (; next < used || (next < count(stamps) && stamps[next - used / 2] < t); ++next) {
      const int slot = next % used;
      held[slot] = next;
      for (int i = 0; i < used; ++i)
        K(slot, i) = K(i, slot) = smooth_covariance((stamps[next] - stamps[held[i]]) / step);
      K(slot, slot) += noise;
    }
    Eigen::Vector<double, used> weights;
    for (int i = 0; i < used; ++i) weights[i] = smooth_covariance((t - stamps[held[i]]) / step);
    weights = K.llt().solve(weights).eval();
    for (int c = 0; c < count(channels); ++c) {
      even[c][n] = means[c];
      for (int i = 0; i < used; ++i)
        even[c][n] += weights[i] * (channels[c].samples[held[i]] - means[c]);
    }
  }
  for (int c = 0; c < count(channels); ++c) channels[c].samples = std::move(even[c]);
}

/// A sensor at the end of its range gives the very same value again and again, and far more often
/// than the values just short of it.
void find_clipping(Stamps stamps, Channel& channel) {
  const std::vector<double>& x = channel.samples;
  const double mean = std::accumulate(x.begin(), x.end(), 0.0) / count(x);
  const auto [low, high] = std::ranges::minmax(x);
  for (const double end : {low, high}) {
    const double reach = std::abs(end - mean);
    if (reach <= (high - low) / 5) continue;  // the rest level of a force
    constexpr size_t fine_scale = 6;          // with fewer levels, the end is just the last step
    std::set<double> levels;
    std::vector<double> times;
    size_t near = 0;
    for (int i = 0; i < count(x); ++i) {
      const double short_by = std::abs(x[i] - end);
      if (short_by == 0) times.push_back(stamps[i] - stamps[0]);
      if (short_by > 0 && short_by < reach / 10) ++near;
      if (short_by < reach / 2 && levels.size() < fine_scale) levels.insert(x[i]);
    }
    if (times.size() >= 3 && 2 * times.size() > near && levels.size() == fine_scale)
      channel.clipped_at.insert(channel.clipped_at.end(), times.begin(), times.end());
  }
  std::ranges::sort(channel.clipped_at);
}

/// Moves the samples where there is one stretch, as a long record has no room for a copy.
std::vector<Channel> stretch_of(std::vector<Channel>& channels, long from, long to) {
  if (to - from == count(channels[0].samples)) return std::move(channels);
  std::vector<Channel> part;
  part.reserve(channels.size());
  for (const Channel& whole : channels)
    part.push_back({whole.name, whole.point, whole.signal, whole.in_si,
                    std::vector(whole.samples.begin() + from, whole.samples.begin() + to)});
  return part;
}

}  // namespace

void refuse_long_record(const std::string& source) {
  throw InputError(fmt::format(
      "{}: more than {} million samples in all channels; export a shorter time or fewer channels",
      source, most_samples / 1'000'000));
}

std::vector<double> even_stamps(size_t size, double rate) {
  std::vector<double> stamps(size);
  for (int i = 0; i < count(stamps); ++i) stamps[i] = i / rate;
  return stamps;
}

void add_records(std::vector<double> stamps, std::vector<Channel> channels,
                 const std::string& source, Measurements& measured) {
  constexpr double longest_bridge = 8;  // steps; interpolation cannot fill more
  constexpr double slowest = 1e-3, fastest = 1e8;
  const double usual = usual_step(stamps);
  if (stamps.size() >= fewest_samples && !(usual > 1 / fastest && usual < 1 / slowest))
    throw InputError(source +
                     ": its times do not advance at a usable rate; check their unit, or "
                     "give --rate");
  int stretches = 0, added = 0, uneven = 0;
  for (long from = 0, to = 1; from < count(stamps); from = to++, ++stretches) {
    while (to < count(stamps) && stamps[to] - stamps[to - 1] <= longest_bridge * usual &&
           stamps[to] - stamps[to - 1] >= -usual)
      ++to;
    if (to - from < static_cast<long>(fewest_samples)) continue;
    const Stamps times = Stamps(stamps).subspan(from, to - from);
    TimeRecord record{.name = source, .channels = stretch_of(channels, from, to)};
    for (Channel& channel : record.channels) find_clipping(times, channel);
    const std::optional<double> step = even_step(times);
    if (!step) resample(times, usual, record.channels);
    record.rate = 1 / step.value_or(usual);
    if (record.channels[0].samples.size() < fewest_samples || record.rate > fastest) continue;
    measured.records.push_back(std::move(record));
    uneven += step ? 0 : 1;
    ++added;
  }
  if (added == 0)
    throw InputError(fmt::format(
        "{}: the record is too short: it needs {} samples in a row, and some cycles of each mode",
        source, fewest_samples));
  if (uneven > 0)
    measured.notes.push_back(fmt::format(
        "{}: its times are uneven, so it is interpolated at {:.5g} Hz", source, 1 / usual));
  if (stretches > 1)
    measured.notes.push_back(fmt::format(
        "{}: gaps in time part it into {} stretches; {} can be used", source, stretches, added));
}

}  // namespace floorfem::validation
