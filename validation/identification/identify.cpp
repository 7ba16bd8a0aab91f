// Finds candidates by the method that suits the data, fits them, and says what limits the result.
#include "validation/identification/identify.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "base/text.hpp"
#include "validation/identification/figures.hpp"
#include "validation/identification/line_sets.hpp"
#include "validation/identification/lscf.hpp"
#include "validation/identification/peaks.hpp"
#include "validation/identification/realisation.hpp"
#include "validation/identification/shapes.hpp"

namespace floorfem::validation {
namespace {

/// The stable poles, then clear peaks, and two more for a record too short to have either. Without
/// phase there are only peaks.
std::vector<Pole> candidates_in(const std::vector<Lines>& sets, Diagram& diagram,
                                std::string& method) {
  std::vector<const Lines*> records, responses;
  for (const Lines& set : sets)
    if (set.kind != LineKind::magnitude)
      (set.kind == LineKind::response ? responses : records).push_back(&set);
  std::vector<std::string> methods;
  if (!records.empty()) {
    add_realised_poles(records, diagram);
    methods.emplace_back(records[0]->kind == LineKind::decay ? "ERA" : "SSI");
  }
  if (!responses.empty()) {
    add_lscf_poles(responses, diagram);
    methods.emplace_back("LSCF");
  }
  method = methods.empty() ? "peaks" : word_list(methods, "and");
  std::vector<Pole> candidates = stable_poles(diagram);
  for (int s = 0; s < std::min(count(sets), methods.empty() ? 8 : 1); ++s)
    for (int place = 0; const SpectralPeak& peak : spectral_peaks(sets[s]))
      if (methods.empty() || (peak.prominence > 1 && damping_ratio(peak.pole) < most_damping) ||
          ++place <= 2)
        candidates.push_back(peak.pole);
  return candidates;
}

/// Footsteps put a narrow peak at each multiple of the pace. Three in a row from the bottom, or
/// four anywhere, are no coincidence.
void leave_out_walking(LineKind kind, Selection& selection, Identification& result) {
  constexpr double slowest = 2 * pi * 1.2, fastest = 2 * pi * 3, slack = 0.06;
  std::vector<double> peaks = selection.tones;
  for (const double tone : result.tones) peaks.push_back(2 * pi * tone);
  // A pace wavers by a per cent or so. What passes for a decay must be steadier than that.
  const double most_damped = kind == LineKind::decay ? 0.005 : 0.02;
  for (const FittedPole& mode : selection.modes)
    if (damping_ratio(mode.pole) < most_damped) peaks.push_back(mode.pole.imag());
  std::ranges::sort(peaks);
  for (int i = 0; i + 2 < count(peaks); ++i) {
    const double times = std::round(peaks[i] / (peaks[i + 1] - peaks[i])),
                 pace = peaks[i + 1] / (times + 1);
    const auto has = [&](double multiple) {
      return std::ranges::any_of(
          peaks, [&](double omega) { return std::abs(omega / pace - multiple) < slack; });
    };
    if (!(pace > slowest && pace < fastest) || !has(times) || !has(times + 2) ||
        (times > 2 && !has(times + 3)))
      continue;
    std::erase_if(selection.modes, [&](const FittedPole& mode) {
      return std::abs(std::remainder(mode.pole.imag(), pace)) < 2 * slack * pace &&
             sigma_of(mode.pole) < pace / 10;
    });
    result.warnings.push_back(
        {"record.walking",
         fmt::format("peaks at multiples of {:.3g} Hz are taken as footsteps and left out. Modes "
                     "among them may be missed or wrong; a heel drop shows the floor better",
                     pace / (2 * pi))});
    return;
  }
}

void warn_of_doubts(const Selection& selection, Identification& result) {
  std::vector<std::string> brief, blurred, doubled;
  for (const FittedPole& mode : selection.modes) {
    const Lines& set = *mode.band.blocks[0].set;
    const double sigma = sigma_of(mode.pole),
                 lines = 2 * sigma / line_spacing(set, mode.pole.imag());
    const std::string name = fmt::format("{:.4g} Hz", std::abs(mode.pole) / (2 * pi));
    if (mode.may_be_two)
      doubled.push_back(name);
    else if (mode.spread.sigma > sigma / 4 ||
             (set.kind == LineKind::decay && sigma * set.duration < 1))
      brief.push_back(name);
    else if (!set.resolves_damping && lines < 4)
      blurred.push_back(name);
  }
  std::vector<std::string> faint;
  faint.reserve(selection.faint.size());
  for (const double omega : selection.faint)
    faint.push_back(fmt::format("{:.3g} Hz", omega / (2 * pi)));
  if (!faint.empty())
    result.notes.push_back("Too faint to be trusted as modes: the peaks at " +
                           word_list(faint, "and") + ".");
  if (!doubled.empty())
    result.warnings.push_back(
        {"record.unresolved", "the peak at " + word_list(doubled, "and") +
                                  " is not that of one linear mode: it may hold two, or change "
                                  "with amplitude. Its uncertainty is widened; "
                                  "a second sensor would tell"});
  if (!brief.empty())
    result.warnings.push_back(
        {"record.short", "the record is too short or too noisy for the damping at " +
                             word_list(brief, "and") +
                             "; record until the floor is still, or for longer"});
  if (!blurred.empty())
    result.warnings.push_back(
        {"record.coarse",
         "under four lines span the peak at " + word_list(blurred, "and") +
             ", so the record behind it was too short, and its damping may be the window's"});
}

IdentifiedMode identified_mode(const FittedPole& fitted) {
  const double omega = std::abs(fitted.pole), zeta = damping_ratio(fitted.pole);
  return {omega / (2 * pi), zeta, fitted.spread.omega / (2 * pi),
          std::hypot(fitted.spread.sigma, zeta * fitted.spread.omega) / omega, shape_of(fitted)};
}

}  // namespace

bool has_raw_data(const Measurements& measurements) {
  return !measurements.records.empty() || !measurements.responses.empty() ||
         !measurements.spectra.empty();
}

Identification identify(const Measurements& measurements) {
  if (!has_raw_data(measurements)) {
    std::string message =
        fmt::format("{}: no time record, frequency response or spectrum; found {}",
                    word_list(measurements.files, "and"), contents(measurements));
    if (!measurements.modes.empty())
      message += ". `floorfem compare` takes modes that are identified already";
    for (const std::string& note : measurements.notes) message += "\n" + note;
    throw InputError(message);
  }
  Identification result{.method = "none"};
  std::vector<Lines> sets = line_sets(measurements, result);
  if (!sets.empty()) {
    Diagram diagram;
    Selection selection = select_modes(sets, candidates_in(sets, diagram, result.method));
    const auto is_stored_response = [](const Lines& set) {
      return set.kind == LineKind::response && !set.resolves_damping;
    };
    if (selection.modes.empty() && std::ranges::all_of(sets, is_stored_response)) {
      result.notes.emplace_back("The phase fits no mode, so the magnitudes are used alone.");
      for (Lines& set : sets) set.kind = LineKind::magnitude;
      diagram.clear();
      selection = select_modes(sets, candidates_in(sets, diagram, result.method));
    }
    if (sets[0].kind != LineKind::response) leave_out_walking(sets[0].kind, selection, result);
    for (const FittedPole& mode : selection.modes) result.modes.push_back(identified_mode(mode));
    for (const double omega : selection.tones) result.tones.push_back(omega / (2 * pi));
    warn_of_doubts(selection, result);
    draw_fit(sets, selection, diagram, result.figures);
  }
  std::ranges::sort(result.tones);
  result.tones.erase(std::unique(result.tones.begin(), result.tones.end(),
                                 [](double a, double b) { return b < 1.005 * a; }),
                     result.tones.end());
  constexpr int many_tones = 4;
  if (std::ranges::count_if(result.tones,
                            [](double tone) { return !is_at_mains(2 * pi * tone); }) >= many_tones)
    result.warnings.push_back({"record.tones",
                               "the record is full of steady tones, as from footsteps or "
                               "machinery, so modes among them may be missed or wrong"});
  if (result.modes.empty())
    result.warnings.push_back(
        {"record.no_mode",
         "no mode was found in " + result.data +
             ": nothing stands out of the noise and dies away. "
             "Strike harder, move the sensor away from the supports, or record for longer"});
  return result;
}

void add_identified_modes(const Identification& found, Measurements& measurements) {
  if (!measurements.modes.empty())
    measurements.notes.emplace_back("Shapes without frequencies are not used beside a record.");
  measurements.modes.clear();
  for (const IdentifiedMode& one : found.modes) {
    MeasuredMode mode{std::to_string(measurements.modes.size() + 1), one.frequency, one.damping};
    // The noise of one record is the least of what parts a floor from its model.
    if (one.frequency_uncertainty > usual_frequency_uncertainty * one.frequency)
      mode.uncertainty = one.frequency_uncertainty;
    for (const ShapeEstimate& value : one.shape) mode.shape.push_back({value.point, value.value});
    mode.order_known = measurements.modes.empty();
    measurements.modes.push_back(std::move(mode));
  }
  measurements.notes.insert(measurements.notes.end(), found.notes.begin(), found.notes.end());
  if (!found.modes.empty())
    measurements.notes.push_back(fmt::format("The modes are identified from {}.", found.data));
}

}  // namespace floorfem::validation
