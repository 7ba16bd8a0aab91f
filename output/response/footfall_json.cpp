// Footfall as JSON, in SI units.
#include "analysis/footfall_checks.hpp"
#include "base/numbers.hpp"
#include "output/report/figures.hpp"
#include "output/response/output.hpp"

namespace floorfem::output {
namespace {

Json worst_place_json(const model::Floor& floor, const solver::WorstPlace& place) {
  Json json = Json::object({{"response_factor", place.factor},
                            {"at", point_json(place.at)},
                            {"panel", floor.panels[place.panel].name},
                            {"walking_frequency", place.pace},
                            {"method", place.resonant ? "resonant" : "transient"},
                            {place.is_velocity ? "rms_velocity" : "rms_acceleration", place.rms}});
  if (place.resonant) json["harmonics"] = place.harmonics;
  if (place.dominant_frequency > 0)
    append_members(json, Json::object({{"dominant_frequency", place.dominant_frequency},
                                       {"peak_over_gravity", analysis::equivalent_peak(place)}}));
  if (place.band > 0)
    json["third_octave"] =
        Json::object({{"frequency", place.band}, {"rms_velocity", place.band_velocity}});
  return json;
}

Json footfall_part_json(const model::Floor& floor, const model::ResponseSettings& settings,
                        const solver::Result& plate,
                        const std::optional<solver::FootfallPart>& part) {
  if (!part) return nullptr;
  const auto summed = [&](int m) {
    const solver::Mode& mode = plate.modes[m];
    return Json::object({{"mode", m + 1},
                         {"frequency", mode.frequency},
                         {"damping", damping_of(settings, m)},
                         {"modal_mass", mode.modal_mass}});
  };
  return with(worst_place_json(floor, part->worst), {{"modes", array_of(part->modes, summed)}});
}

Json rooms_json(const model::Floor& floor, const model::ResponseSettings& settings,
                const solver::Footfall& footfall) {
  return array_of(footfall.rooms, [&](const solver::RoomResponse& room) {
    const model::Space& space = settings.spaces[room.room];
    return with(worst_place_json(floor, room.worst), {{"name", space.name},
                                                      {"limit", space.limits.factor},
                                                      {"walker", settings.spaces[room.walker].name},
                                                      {"walker_at", point_json(room.worst.walker)},
                                                      {"dose", room.dose},
                                                      {"dose_limit", space.limits.dose}});
  });
}

Json crowds_json(const model::ResponseSettings& settings, const solver::Footfall& footfall) {
  const auto felt = [](const std::string& name, const solver::WorstPlace& place) {
    return Json::object({{"name", name},
                         {"response_factor", place.factor},
                         {"at", point_json(place.at)},
                         {"frequency", place.pace},
                         {"harmonics", place.harmonics}});
  };
  Json all = Json::array();
  for (int c = 0; c < count(footfall.crowds); ++c) {
    const solver::CrowdResponse& crowd = footfall.crowds[c];
    Json rooms = Json::array();
    for (int r = 0; r < count(crowd.rooms); ++r)
      rooms.push_back(felt(settings.spaces[r].name, crowd.rooms[r]));
    all.push_back(with(felt(settings.crowds[c].name, crowd.worst),
                       {{"peak_acceleration", crowd.peak_acceleration},
                        {"acceleration_limit", settings.crowds[c].acceleration_limit},
                        {"rooms", rooms}}));
  }
  return all;
}

}  // namespace

Json footfall_json(const model::Floor& floor, const model::ResponseSettings& settings,
                   const analysis::FootfallStudy& study) {
  const solver::Footfall& footfall = study.footfall;
  Json probes = Json::object();
  for (const auto& [name, factor] : footfall.probes) probes[name] = factor;
  const auto outlined = [](const model::Space& space) {
    return Json::object({{"name", space.name}, {"outline", array_of(space.outline, point_json)}});
  };
  return with(
      worst_place_json(floor, footfall.worst),
      {{"guide", name_of(settings.method)},
       {"limit", settings.limits.factor},
       {"first_frequency", footfall.first_frequency},
       {"dofs", study.plate.dofs},
       {"modes_found", count(study.plate.modes)},
       {"walking_length", footfall.walking_length},
       {"resonant", footfall_part_json(floor, settings, study.plate, footfall.resonant)},
       {"transient", footfall_part_json(floor, settings, study.plate, footfall.transient)},
       {"away_from_edges",
        footfall.away_from_edges ? worst_place_json(floor, *footfall.away_from_edges) : Json()},
       {"simplified", footfall.simplified},
       {"dose", footfall.dose},
       {"spaces", array_of(settings.spaces, outlined)},
       {"rooms", rooms_json(floor, settings, footfall)},
       {"crowds", crowds_json(settings, footfall)},
       {"probes", probes},
       {"at_worst_point", Json::object({{"walking_frequency", footfall.paces},
                                        {"resonant", footfall.resonant_by_pace},
                                        {"transient", footfall.transient_by_pace}})}});
}

Json footfall_figures(const analysis::FootfallStudy& study) {
  return Json::object({{"footfall", plan_map_json(study.plate.mesh,
                                                  {{"response_factor", "", study.footfall.map}})}});
}

}  // namespace floorfem::output
