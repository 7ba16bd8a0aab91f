// H1 = sum(F* Y) / sum(F* F) over hits or windows. A hit's response gets no window: cutting a decay
// short changes the height of its peak, and not its pole.
#include "validation/identification/forced.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "validation/identification/fourier.hpp"
#include "validation/identification/impacts.hpp"
#include "validation/measurements/sampling.hpp"

namespace floorfem::validation {
namespace {

/// From its level of rest, and with its largest value positive.
struct ForceTrace {
  double rest = 0, sign = 1, peak = 0, noise = 0;
};

ForceTrace force_trace(const std::vector<double>& x) {
  std::vector<double> some;
  for (size_t i = 0; i < x.size(); i += 1 + x.size() / 100'000) some.push_back(x[i]);
  const double rest = median_of(some);
  for (double& value : some) value = std::abs(value - rest);
  const auto [low, high] = std::ranges::minmax(x);
  return {rest, high - rest >= rest - low ? 1.0 : -1.0, std::max(high - rest, rest - low),
          median_of(some)};
}

/// Noise that is normal stays within 9 times its median size.
bool is_impulsive(const ForceTrace& trace) { return trace.peak > 15 * trace.noise; }

/// A hammer only pushes, and a floor swings both ways.
bool looks_like_a_hammer(const std::vector<double>& x) {
  const ForceTrace trace = force_trace(x);
  double pushes = 0, pulls = 0;
  for (const double value : x) {
    const double force = trace.sign * (value - trace.rest);
    if (std::abs(force) > trace.peak / 20) (force > 0 ? pushes : pulls) += square(force);
  }
  return is_impulsive(trace) && pulls < pushes / 10;
}

struct Hit {
  int record = 0;
  Stretch force;      ///< with a margin
  int first_end = 0;  ///< of its first pulse, if the hammer bounced
  int room = 0;       ///< samples up to the next hit
};

std::vector<Hit> hits_in(const TimeRecord& record, int index, const std::vector<double>& x) {
  constexpr double bounce = 0.25;  // s; no arm strikes again so soon
  const ForceTrace trace = force_trace(x);
  const auto force = [&](int i) { return trace.sign * (x[i] - trace.rest); };
  std::vector<Hit> hits;
  for (int i = 0; i < count(x); ++i) {
    if (force(i) < std::max(trace.peak / 10, 12 * trace.noise)) continue;
    int end = i + 1;
    while (end < count(x) && force(end) > trace.peak / 30) ++end;
    const int margin = end - i + 6;
    const Stretch pulse{std::max(i - margin, 0), std::min(end + margin, count(x))};
    if (!hits.empty() && i - hits.back().force.to < bounce * record.rate) {
      if (i <= hits.back().first_end) hits.back().first_end = pulse.to;
      hits.back().force.to = pulse.to;
    } else {
      hits.push_back({index, pulse, pulse.to});
    }
    i = end;
  }
  for (int h = 0; h < count(hits); ++h)
    hits[h].room = (h + 1 < count(hits) ? hits[h + 1].force.from : count(x)) - hits[h].force.from;
  return hits;
}

bool is_clipped(const TimeRecord& record, const Hit& hit) {
  return std::ranges::any_of(record.channels, [&](const Channel& channel) {
    const auto at = std::ranges::lower_bound(channel.clipped_at, hit.force.from / record.rate);
    return at != channel.clipped_at.end() && *at < (hit.force.from + hit.room) / record.rate;
  });
}

struct CrossSpectra {
  const Channel *force = nullptr, *motion = nullptr;
  std::string name;
  double spacing = 0;  ///< Hz
  int averages = 0;
  Eigen::ArrayXd ff, yy, reach;  ///< `reach` is the force's power without the notches of a bounce
  Eigen::ArrayXcd fy;
};
using Averages = std::map<std::string, CrossSpectra>;

/// One hit or window of every motion. `shape` turns a stretch of samples into what is transformed.
template <class Shape>
void add_average(const TimeRecord& record, int index, const Eigen::ArrayXcd& F,
                 const Eigen::ArrayXd& reach, Shape shape, Averages& averages) {
  const Channel& force = record.channels[force_channel(record)];
  for (int c = 0; c < count(record.channels); ++c) {
    const Channel& motion = record.channels[c];
    if (&motion == &force || motion.signal == Signal::force) continue;
    const Eigen::ArrayXcd Y = fourier_lines(shape(motion.samples)).array();
    const double spacing = record.rate / (2 * (count(F) - 1));
    const bool is_placed = !force.point.empty() && force.signal == Signal::force;
    CrossSpectra& sum = averages[fmt::format("{:>8} {} {:6} {} {:.6g}",
                                             is_placed ? force.point : std::to_string(index),
                                             is_placed, is_placed ? 0 : c, motion.point, spacing) +
                                 std::to_string(count(F))];
    if (sum.averages++ == 0) {
      sum = {&force,   &motion, record.name + ": " + motion.name,
             spacing,  1,       F.abs2(),
             Y.abs2(), reach,   F.conjugate() * Y};
      continue;
    }
    sum.ff += F.abs2();
    sum.yy += Y.abs2();
    sum.reach += reach;
    sum.fy += F.conjugate() * Y;
  }
}

void average_hits(const std::vector<TimeRecord>& records, std::vector<Hit> hits, Averages& averages,
                  ForcedResponses& result) {
  const auto clipped = [&](const Hit& hit) { return is_clipped(records[hit.record], hit); };
  if (!std::ranges::all_of(hits, clipped))
    if (const size_t lost = std::erase_if(hits, clipped); lost > 0)
      result.notes.push_back(fmt::format("Hits that are clipped are left out: {}.", lost));
  const auto seconds = [&](const Hit& hit) { return hit.room / records[hit.record].rate; };
  std::vector<double> rooms(hits.size());
  std::ranges::transform(hits, rooms.begin(), seconds);
  const double usual = median_of(rooms);
  std::erase_if(hits, [&](const Hit& hit) { return seconds(hit) < usual / 2; });
  const double length = seconds(std::ranges::min(hits, {}, seconds));
  int bounced = 0;
  for (const Hit& hit : hits) {
    const TimeRecord& record = records[hit.record];
    const int from = hit.force.from,
              size = quick_length(
                  std::min(hit.room, static_cast<int>(std::lround(length * record.rate))));
    const std::vector<double>& x = record.channels[force_channel(record)].samples;
    const double rest = force_trace(x).rest;
    const auto force_up_to = [&](int end) {
      std::vector<double> pulse(size);
      for (int i = 0; i < std::min(end - from, size); ++i) pulse[i] = x[from + i] - rest;
      return Eigen::ArrayXcd(fourier_lines(pulse));
    };
    add_average(
        record, hit.record, force_up_to(hit.force.to), force_up_to(hit.first_end).abs2(),
        [&](const std::vector<double>& y) { return std::span(y).subspan(from, size); }, averages);
    bounced += hit.force.to > hit.first_end ? 1 : 0;
  }
  result.hits = count(hits);
  if (bounced > 0)
    result.warnings.push_back(
        {"record.double_hit",
         fmt::format("the hammer bounced in {} of {} hits, which leaves notches in its force",
                     bounced, hits.size())});
}

/// Welch's method: seven Hann windows that overlap by half. False if the force explains little.
bool average_windows(const TimeRecord& record, int index, Averages& averages) {
  const std::vector<double>& x = record.channels[force_channel(record)].samples;
  const int size = quick_length(count(x) / 4);
  Averages own;
  for (int from = 0; from + size <= count(x); from += size / 2) {
    const auto windowed = [&](const std::vector<double>& y) {
      std::vector<double> part(y.begin() + from, y.begin() + from + size);
      const double mean = std::accumulate(part.begin(), part.end(), 0.0) / size;
      for (int i = 0; i < size; ++i) part[i] = (part[i] - mean) * square(std::sin(pi * i / size));
      return part;
    };
    const Eigen::ArrayXcd F = fourier_lines(windowed(x)).array();
    add_average(record, index, F, F.abs2(), windowed, own);
  }
  const bool coherent = std::ranges::any_of(own, [](const auto& entry) {
    const CrossSpectra& sum = entry.second;
    return (sum.fy.abs2() / sum.ff.max(1e-290)).sum() > 0.6 * sum.yy.sum();
  });
  if (coherent) averages.merge(own);
  return coherent;
}

/// Up to where a hammer's force first falls 30 dB, or wherever a shaker's is within that.
MeasuredResponse h1_of(const CrossSpectra& sum, bool of_hits) {
  MeasuredResponse response{
      .name = sum.name,
      .response_point = sum.motion->point,
      .force_point = sum.force->signal == Signal::force ? sum.force->point : ""};
  if (sum.motion->signal < Signal::force)
    response.kind = static_cast<ResponseKind>(sum.motion->signal);
  const double least = 1e-3 * sum.reach.maxCoeff();
  for (int k = 1; k + 1 < count(sum.ff); ++k) {
    if (sum.reach[k] <= least && of_hits && !response.value.empty()) break;
    if (sum.reach[k] <= least || sum.ff[k] <= least / 10) continue;
    response.frequency.push_back(k * sum.spacing);
    response.value.push_back(sum.fy[k] / sum.ff[k]);
    if (sum.averages > 1)
      response.coherence.push_back(
          sum.yy[k] > 0 ? std::norm(sum.fy[k] / sum.ff[k]) * sum.ff[k] / sum.yy[k] : 0);
  }
  return response;
}

}  // namespace

int force_channel(const TimeRecord& record) {
  const std::vector<Channel>& channels = record.channels;
  auto found = std::ranges::find(channels, Signal::force, &Channel::signal);
  if (found == channels.end() && channels.size() > 1)
    found = std::ranges::find_if(channels, [](const Channel& c) {
      return c.signal == Signal::unknown && looks_like_a_hammer(c.samples);
    });
  return found == channels.end() ? -1 : static_cast<int>(found - channels.begin());
}

ForcedResponses forced_responses(const std::vector<TimeRecord>& records) {
  ForcedResponses result{.used = std::vector<bool>(records.size())};
  std::vector<Hit> hits;
  Averages averages;
  for (int r = 0; r < count(records); ++r) {
    const TimeRecord& record = records[r];
    const int c = force_channel(record);
    if (c < 0 || record.channels.size() < 2) continue;
    const Channel& force = record.channels[c];
    if (force.signal != Signal::force)
      result.notes.push_back(fmt::format("{}: {} is taken as a hammer's force, by its shape",
                                         record.name, force.name));
    if (is_impulsive(force_trace(force.samples))) {
      for (const Hit& hit : hits_in(record, r, force.samples))
        if (hit.room >= static_cast<int>(2 * fewest_samples)) {
          hits.push_back(hit);
          result.used[r] = true;
        }
    } else {
      result.used[r] = average_windows(record, r, averages);
    }
    if (!result.used[r])
      result.notes.push_back(record.name +
                             ": its force does not explain its motion, and is not used");
  }
  if (!hits.empty()) average_hits(records, std::move(hits), averages, result);
  for (const auto& [key, sum] : averages)
    if (MeasuredResponse response = h1_of(sum, result.hits > 0); response.value.size() > 1)
      (sum.force->in_si && sum.motion->in_si ? result.responses : result.spectra)
          .push_back(std::move(response));
  return result;
}

}  // namespace floorfem::validation
