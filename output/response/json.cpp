// The result of `floorfem response` as JSON, in SI units.
#include "output/response/output.hpp"

namespace floorfem::output {
namespace {

Json named_point_json(const model::Probe& place) {
  return Json::object({{"name", place.name}, {"at", point_json(place.at)}});
}

template <class Item>
Json column_json(const std::vector<Item>& items, double Item::*member) {
  return array_of(items, [&](const Item& item) { return item.*member; });
}

Json accelerance_json(const std::vector<double>& frequencies,
                      const std::vector<std::complex<double>>& values, bool has_phase) {
  const auto peak = validation::highest_peak(frequencies, values);
  return Json::object(
      {{"peak", Json::object({{"frequency", peak.frequency}, {"accelerance", peak.accelerance}})},
       {"frequency", frequencies},
       {"accelerance", array_of(values, [](auto a) { return std::abs(a); })},
       {"phase", has_phase ? array_of(values, [](auto a) { return std::arg(a); }) : Json()}});
}

Json history_json(const analysis::PairResponse& pair) {
  using solver::Instant;
  Json peaks = Json::object();
  Json json = Json::object({{"peak", Json()}, {"time", column_json(pair.history, &Instant::time)}});
  for (const auto& [name, member] :
       {std::pair("force", &Instant::force), std::pair("displacement", &Instant::displacement),
        std::pair("velocity", &Instant::velocity),
        std::pair("acceleration", &Instant::acceleration)}) {
    peaks[name] = peak_of(pair, member);
    json[name] = column_json(pair.history, member);
  }
  return with(std::move(json), {{"peak", peaks}});
}

Json hammer_json(const analysis::HammerTest& test,
                 const std::vector<validation::Overlay>& overlays) {
  Json pairs = Json::array();
  for (const analysis::PairResponse& pair : test.pairs) {
    Json json = Json::object(
        {{"force", named_point_json(pair.points.force)},
         {"response", named_point_json(pair.points.response)},
         {"static_flexibility", receptance(pair.transfer, 0).real()},
         {"frequency_response", accelerance_json(test.frequencies, pair.accelerance, true)},
         {"impulse_response", history_json(pair)}});
    if (!overlays.empty()) {
      const validation::Overlay& measured = overlays[pairs.size()];
      json["measured"] = with(
          accelerance_json(measured.frequency, measured.measured, measured.has_phase),
          {{"name", measured.name}, {"frac", measured.assurance}, {"rms_ratio", measured.level}});
    }
    pairs.push_back(std::move(json));
  }
  return Json::object({{"band", Json::array({test.band.from, test.band.to})},
                       {"modes", test.modes},
                       {"modes_below", test.modes_below},
                       {"impulse", test.pulse.impulse},
                       {"impulse_duration", test.pulse.duration},
                       {"pairs", std::move(pairs)}});
}

}  // namespace

Json response_json(const model::Floor& floor, const ResponseRun& run) {
  Json json = Json::object(
      {{"notes", run.notes}, {"footfall", footfall_json(floor, run.settings, run.walking)}});
  if (run.hammer) json["hammer"] = hammer_json(*run.hammer, run.overlays);
  return json;
}

}  // namespace floorfem::output
