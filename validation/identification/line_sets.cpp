// Chooses the method for each record, and groups curves that share their excitation.
#include "validation/identification/line_sets.hpp"

#include <algorithm>
#include <cmath>
#include <set>
#include <tuple>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "base/text.hpp"
#include "validation/identification/figures.hpp"
#include "validation/identification/forced.hpp"
#include "validation/identification/fourier.hpp"
#include "validation/identification/impacts.hpp"
#include "validation/identification/peaks.hpp"
#include "validation/measurements/sampling.hpp"

namespace floorfem::validation {
namespace {

std::string counted(long number, const char* thing) {
  return fmt::format("{} {}{}", number, thing, number == 1 ? "" : "s");
}

/// Watches the record at the period of its strongest peak, with hum last. In a short record noise
/// can pass for that, so the next peaks get their turn.
FreeDecays decays_of(const std::vector<std::span<const double>>& motions, const Lines& lines) {
  std::vector<SpectralPeak> peaks = spectral_peaks(lines);
  if (peaks.empty()) return free_decays(motions, 1 / lines.step, 8, true);
  const bool hums = std::ranges::any_of(peaks, [&](const SpectralPeak& peak) {
    return sigma_of(peak.pole) < std::max(2 * lines.omega[1], 0.002 * peak.pole.imag()) &&
           is_at_mains(peak.pole.imag(), lines.omega[1]);
  });
  std::ranges::stable_sort(peaks, std::greater(), [&](const SpectralPeak& peak) {
    return std::tuple(!hums || !is_at_mains(peak.pole.imag(), sigma_of(peak.pole)),
                      peak.prominence > 1, peak.energy);
  });
  constexpr int short_record = 100'000, most_tries = 4;
  for (int i = 0; i < std::min(count(peaks), count(motions[0]) < short_record ? most_tries : 1);
       ++i)
    if (FreeDecays found = free_decays(motions, 1 / lines.step,
                                       2 * pi / peaks[i].pole.imag() / lines.step, i == 0);
        !found.decays.empty())
      return found;
  return {};
}

/// A decay is used from where its last channel comes back into range.
void skip_clipping(const TimeRecord& record, Stretch& decay) {
  for (const Channel& channel : record.channels)
    for (const double time : channel.clipped_at)
      if (const int after = static_cast<int>(time * record.rate) + 2;
          after > decay.from && after < decay.to)
        decay.from = after;
}

void warn_of_clipping(const TimeRecord& record, const char* outcome, Identification& result) {
  std::vector<std::string> names;
  for (const Channel& channel : record.channels)
    if (!channel.clipped_at.empty()) names.push_back(in_quotes(channel.name));
  if (!names.empty())
    add_notices(result.warnings,
                {{"record.clipped",
                  fmt::format("the record is clipped in {}; {}", word_list(names, "and"), outcome),
                  record.name}});
}

void add_unforced(const TimeRecord& record, std::vector<Lines>& sets, Identification& result) {
  std::vector<std::span<const double>> motions;
  std::vector<std::string> points;
  const int force = force_channel(record);
  for (int c = 0; c < count(record.channels); ++c) {
    const Channel& channel = record.channels[c];
    if (c == force || channel.signal == Signal::force) continue;
    if (std::ranges::count(channel.samples, channel.samples[0]) == count(channel.samples)) {
      result.notes.push_back(fmt::format("{}: {} never changes, and is left out", record.name,
                                         in_quotes(channel.name)));
      continue;
    }
    motions.emplace_back(channel.samples);
    points.push_back(channel.point);
  }
  if (motions.empty()) return;
  Lines whole = record_lines(LineKind::ambient, motions, record.rate);
  auto [decays, of_walking] = decays_of(motions, whole);
  if (of_walking)
    add_notices(result.warnings, {{"record.walking",
                                   "its impacts come as fast as footsteps, which leaves the floor "
                                   "little time to ring; a heel drop shows it better",
                                   record.name}});
  warn_of_clipping(record,
                   decays.empty() ? "that adds false overtones and damping"
                                  : "each decay is used from where that ends",
                   result);
  for (Stretch& decay : decays) skip_clipping(record, decay);
  if (result.figures.record.x.empty()) draw_record(record, decays, result.figures);
  if (decays.empty()) {
    for (const double omega : remove_tones(whole)) result.tones.push_back(omega / (2 * pi));
    whole.points = points;
    sets.push_back(std::move(whole));
    return;
  }
  for (const Stretch decay : decays) {
    if (decay.to - decay.from < static_cast<int>(fewest_samples)) continue;
    std::vector<std::span<const double>> parts = motions;
    for (auto& part : parts) part = part.subspan(decay.from, decay.to - decay.from);
    sets.push_back(record_lines(LineKind::decay, parts, record.rate));
    sets.back().points = points;
  }
}

/// By reciprocity, a hammer that roves past one sensor gives the shape as sensors under one hammer
/// do.
void add_curves(const std::vector<const MeasuredResponse*>& curves, bool resolve_damping,
                std::vector<Lines>& sets) {
  std::set<std::string> struck, heard;
  for (const MeasuredResponse* curve : curves) {
    struck.insert(curve->force_point);
    heard.insert(curve->response_point);
  }
  const bool roves = struck.size() > heard.size();
  const auto moving = roves ? &MeasuredResponse::force_point : &MeasuredResponse::response_point,
             staying = roves ? &MeasuredResponse::response_point : &MeasuredResponse::force_point;
  std::vector<std::vector<const MeasuredResponse*>> groups;
  for (const MeasuredResponse* curve : curves) {
    auto group = std::ranges::find_if(groups, [&](const auto& members) {
      const MeasuredResponse& first = *members[0];
      return first.*staying == curve->*staying && first.kind == curve->kind &&
             first.has_phase == curve->has_phase && first.frequency == curve->frequency &&
             std::ranges::count(members, curve->*moving, moving) == 0;
    });
    if (group == groups.end()) group = groups.emplace(group);
    group->push_back(curve);
  }
  for (const auto& members : groups) {
    Lines set{.kind = members[0]->has_phase ? LineKind::response : LineKind::magnitude,
              .omega = members[0]->frequency,
              .values = Eigen::MatrixXcd(members[0]->value.size(), members.size()),
              .resolves_damping = resolve_damping};
    for (double& omega : set.omega) omega *= 2 * pi;
    for (int c = 0; c < count(members); ++c) {
      set.values.col(c) =
          Eigen::Map<const Eigen::VectorXcd>(members[c]->value.data(), set.values.rows());
      set.points.push_back(members[c]->*moving);
    }
    sets.push_back(std::move(set));
  }
}

template <class Holder>
std::vector<const MeasuredResponse*> curves_in(const Holder& holder,
                                               IdentificationFigures& figures) {
  std::vector<const MeasuredResponse*> curves;
  for (const auto* list : {&holder.responses, &holder.spectra})
    for (const MeasuredResponse& curve : *list) {
      curves.push_back(&curve);
      if (figures.coherence.x.empty() && !curve.coherence.empty())
        figures.coherence = thinned({curve.frequency, curve.coherence});
    }
  return curves;
}

std::string data_in_words(const std::vector<Lines>& sets, const ForcedResponses& forced) {
  const auto number_of = [&](LineKind kind) {
    return std::ranges::count(sets, kind, &Lines::kind);
  };
  long channels = 0, responses = 0, spectra = 0;
  double seconds = 0;
  for (const Lines& set : sets) {
    (set.kind == LineKind::response ? responses : spectra) += set.step > 0 ? 0 : set.values.cols();
    channels = std::max(channels, set.step > 0 ? set.values.cols() : 0);
    seconds += set.duration;
  }
  std::vector<std::string> parts;
  if (const long decays = number_of(LineKind::decay))
    parts.push_back(counted(decays, "free decay") + " in " + counted(channels, "channel"));
  if (number_of(LineKind::ambient) > 0)
    parts.push_back(
        fmt::format("{:.4g} s of ambient vibration in {}", seconds, counted(channels, "channel")));
  if (responses > 0)
    parts.push_back(counted(responses, "frequency response") +
                    (forced.hits > 0 ? " (H1) from " + counted(forced.hits, "hit") : ""));
  if (spectra > 0) parts.push_back(counted(spectra, "curve") + " without phase");
  return parts.empty() ? "no motion" : word_list(parts, "and");
}

}  // namespace

std::vector<Lines> line_sets(const Measurements& measurements, Identification& result) {
  std::vector<Lines> sets;
  const ForcedResponses forced = forced_responses(measurements.records);
  result.notes.insert(result.notes.end(), forced.notes.begin(), forced.notes.end());
  add_notices(result.warnings, forced.warnings);
  for (int r = 0; r < count(measurements.records); ++r) {
    const TimeRecord& record = measurements.records[r];
    if (!forced.used[r]) {
      add_unforced(record, sets, result);
      continue;
    }
    warn_of_clipping(record, "a hit that is clipped gives a wrong level and damping", result);
    if (result.figures.record.x.empty()) draw_record(record, {}, result.figures);
  }
  add_curves(curves_in(forced, result.figures), forced.hits > 0, sets);
  add_curves(curves_in(measurements, result.figures), false, sets);

  const auto rank = [](const Lines& set) {
    return has_phase(set.kind) ? 2 : set.kind == LineKind::ambient ? 1 : 0;
  };
  int best = 0;
  for (const Lines& set : sets) best = std::max(best, rank(set));
  if (std::erase_if(sets, [&](const Lines& set) { return rank(set) < best; }) > 0)
    result.notes.emplace_back(
        "Ambient stretches and spectra without phase are not used beside better data.");
  std::ranges::stable_sort(sets, std::greater(), [](const Lines& set) { return set.omega.size(); });
  result.data = data_in_words(sets, forced);
  return sets;
}

}  // namespace floorfem::validation
