// Lays a measured frequency response over the model's.
#include "validation/comparison/measured_response.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "base/text.hpp"
#include "model/plan.hpp"

namespace floorfem::validation {
namespace {

/// `stated` stands in for a point without a name; for an unknown name, only if there is no other
/// response that the same place could be taken for.
model::Probe response_place(const model::Floor& floor, const Measurements& measurements,
                            const MeasuredResponse& response, const std::string& name,
                            std::optional<model::Probe> stated, const char* key) {
  if (!name.empty() && measurements.responses.size() > 1) stated.reset();
  for (const model::Probe& probe : floor.probes)
    if (probe.name == name) stated = probe;
  for (const MeasuredPoint& point : measurements.points)
    if (point.name == name) stated = {name, point.at};
  if (!stated && name.empty())
    throw InputError(fmt::format("response {} does not name its points; give response.{}",
                                 in_quotes(response.name), key));
  if (!stated)
    throw InputError(fmt::format(
        "response {} uses point {}, whose place is not known; add a file of points, or a [[probe]] "
        "of that name",
        in_quotes(response.name), in_quotes(name)));
  const model::Point at = stated->at;
  if (std::ranges::none_of(floor.panels, [&](const auto& panel) { return contains(panel, at); }))
    throw InputError(fmt::format("point {}, at {}, is on no panel; check its unit and origin",
                                 in_quotes(name), model::unnamed_place(at).name));
  return *stated;
}

}  // namespace

std::vector<analysis::PointPair> measured_pairs(const model::Floor& floor,
                                                const model::ResponseSettings& settings,
                                                const Measurements& measurements) {
  if (measurements.responses.empty()) {
    std::string message = fmt::format(
        "{}: no frequency response; found {}. A CSV needs the columns frequency and magnitude, or "
        "real and imaginary, in a motion per force",
        word_list(measurements.files, "and"), contents(measurements));
    if (!measurements.records.empty())
      message +=
          ". A record needs a force and a motion with their units; to take its damping alone, give "
          "--damping-from";
    for (const std::string& note : measurements.notes) message += "\n" + note;
    throw InputError(message);
  }
  const size_t places = settings.response_at.size();
  if (places > 1 && places != measurements.responses.size())
    throw InputError(fmt::format(
        "response.response_at has {} places for {} measured responses; give one for each, in order",
        places, measurements.responses.size()));
  std::vector<analysis::PointPair> pairs;
  for (const MeasuredResponse& response : measurements.responses) {
    std::optional<model::Probe> sensor;
    if (places > 0) sensor = settings.response_at[places > 1 ? pairs.size() : 0];
    pairs.push_back({response_place(floor, measurements, response, response.force_point,
                                    settings.force_at, "force_at"),
                     response_place(floor, measurements, response, response.response_point, sensor,
                                    "response_at")});
  }
  return pairs;
}

ResponsePeak highest_peak(const std::vector<double>& frequencies,
                          const std::vector<std::complex<double>>& accelerance) {
  const auto peak = std::ranges::max_element(accelerance, {}, [](auto a) { return std::abs(a); });
  return {frequencies[peak - accelerance.begin()], std::abs(*peak)};
}

Overlay overlay(const MeasuredResponse& measured, const solver::Transfer& transfer,
                model::Range band) {
  Overlay result{.name = measured.name, .has_phase = measured.has_phase};
  std::complex<double> product;
  double measured_power = 0;
  double predicted_power = 0;
  for (size_t i = 0; i < measured.frequency.size(); ++i) {
    const double f = measured.frequency[i];
    if (f <= 0 || !contains(band, f)) continue;
    const std::complex derivative(0.0, 2 * pi * f);
    std::complex<double> value = measured.value[i];
    if (measured.kind != ResponseKind::accelerance) value *= derivative;
    if (measured.kind == ResponseKind::receptance) value *= derivative;
    if (!measured.has_phase) value = std::abs(value);
    const std::complex<double> predicted = accelerance(transfer, f);
    result.frequency.push_back(f);
    result.measured.push_back(value);
    result.predicted.push_back(predicted);
    product += std::conj(value) * (measured.has_phase ? predicted : std::abs(predicted));
    measured_power += std::norm(value);
    predicted_power += std::norm(predicted);
  }
  if (result.frequency.empty())
    throw InputError(fmt::format(
        "response {} has no line between {:g} and {:g} Hz; set response.frequencies to its band",
        in_quotes(measured.name), band.from, band.to));
  if (measured_power > 0) result.level = std::sqrt(predicted_power / measured_power);
  if (measured_power * predicted_power > 0)
    result.assurance = std::norm(product) / (measured_power * predicted_power);
  return result;
}

}  // namespace floorfem::validation
