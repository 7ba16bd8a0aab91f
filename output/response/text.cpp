// The result of `floorfem response` for the terminal.
#include "output/formats/text.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "output/formats/table.hpp"
#include "output/response/output.hpp"

namespace floorfem::output {
namespace {

std::string hammer_text(const analysis::HammerTest& test) {
  const Column force{"Force at", Align::left};
  const Column response{"Response at", Align::left};
  TextTable peaks{{force, response, {"Static, mm/kN"}, {"Highest peak, Hz"}, {"(m/s2)/kN"}}};
  TextTable blows{{force, response, {"mm"}, {"mm/s"}, {"m/s2"}}};
  for (const analysis::PairResponse& pair : test.pairs) {
    const auto peak = validation::highest_peak(test.frequencies, pair.accelerance);
    peaks.rows.push_back({pair.points.force.name, pair.points.response.name,
                          fixed(1e6 * receptance(pair.transfer, 0).real(), 4),
                          fixed(peak.frequency, 2), significant(1e3 * peak.accelerance, 3)});
    blows.rows.push_back({pair.points.force.name, pair.points.response.name,
                          significant(1e3 * peak_of(pair, &solver::Instant::displacement), 3),
                          significant(1e3 * peak_of(pair, &solver::Instant::velocity), 3),
                          significant(peak_of(pair, &solver::Instant::acceleration), 3)});
  }
  return fmt::format("\nFrequency response from {} to {} Hz, with the {} modes below {} Hz\n",
                     compact(test.band.from), compact(test.band.to), test.modes,
                     compact(test.modes_below, 4)) +
         to_text(peaks) +
         fmt::format("\nLargest motion from an impulse of {} Ns in {} ms\n",
                     compact(test.pulse.impulse), compact(1e3 * test.pulse.duration, 3)) +
         to_text(blows);
}

std::string overlay_text(const std::vector<validation::Overlay>& overlays) {
  TextTable table{
      {{"Measured", Align::left}, {"Highest peak, Hz"}, {"Model, Hz"}, {"Model's RMS"}, {"FRAC"}}};
  for (const validation::Overlay& each : overlays)
    table.rows.push_back(
        {each.name, fixed(validation::highest_peak(each.frequency, each.measured).frequency, 2),
         fixed(validation::highest_peak(each.frequency, each.predicted).frequency, 2),
         each.level ? signed_percent(*each.level - 1) : "", fixed(each.assurance, 3)});
  return "\nAgainst the measurements, in the order of the rows above\n" + to_text(table);
}

}  // namespace

double peak_of(const analysis::PairResponse& pair, double solver::Instant::*quantity) {
  double peak = 0;
  for (const solver::Instant& now : pair.history) peak = std::max(peak, std::abs(now.*quantity));
  return peak;
}

std::string response_text(const model::Floor& floor, const ResponseRun& run) {
  std::string text = floor.title.empty() ? "" : paragraph(floor.title) + "\n";
  text += footfall_text(floor, run);
  if (run.hammer) text += hammer_text(*run.hammer);
  if (!run.overlays.empty()) text += overlay_text(run.overlays);
  if (!run.notes.empty()) text += "\n";
  for (const std::string& note : run.notes) text += paragraph(note, "Note: ");
  return text;
}

}  // namespace floorfem::output
