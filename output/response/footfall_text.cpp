// Footfall for the terminal.
#include <fmt/core.h>

#include "analysis/footfall_checks.hpp"
#include "base/numbers.hpp"
#include "output/formats/table.hpp"
#include "output/formats/text.hpp"
#include "output/response/output.hpp"

namespace floorfem::output {
namespace {

std::string against_limit(double value, std::optional<double> limit, const char* unit = "") {
  return limit ? fmt::format(", {} the limit of {}{}", value <= *limit ? "within" : "OVER",
                             compact(*limit, 3), unit)
               : "";
}

std::string spot_name(model::Point at) { return model::unnamed_place(at).name; }

std::string parts_text(const solver::Footfall& footfall) {
  TextTable table{{{"Method", Align::left},
                   {"Factor"},
                   {"Walking, Hz"},
                   {"RMS"},
                   {"Modes"},
                   {"Up to, Hz"},
                   {"Worst at", Align::left}}};
  for (const auto* part : {&footfall.resonant, &footfall.transient}) {
    if (!*part) continue;
    const solver::WorstPlace& place = (*part)->worst;
    table.rows.push_back({place.resonant ? "resonant" : "transient", fixed(place.factor, 1),
                          fixed(place.pace, 2),
                          place.is_velocity ? significant(1e3 * place.rms, 3) + " mm/s"
                                            : significant(place.rms, 3) + " m/s2",
                          std::to_string((*part)->modes.size()), fixed((*part)->modes_below, 1),
                          spot_name(place.at)});
  }
  return to_text(table);
}

std::string rooms_text(const model::ResponseSettings& settings, const solver::Footfall& footfall) {
  TextTable table{{{"Room", Align::left},
                   {"Factor"},
                   {"Limit"},
                   {"", Align::left},
                   {"Worst at", Align::left},
                   {"Walker in", Align::left},
                   {"Walking, Hz"}}};
  const bool has_dose =
      std::ranges::any_of(footfall.rooms, [](const auto& room) { return room.dose.has_value(); });
  if (has_dose) table.columns.insert(table.columns.end(), {{"VDV, m/s^1.75"}, {"Limit"}});
  const auto shown = [](std::optional<double> value) { return value ? compact(*value, 3) : ""; };
  for (const solver::RoomResponse& room : footfall.rooms) {
    const model::FootfallLimits& limits = settings.spaces[room.room].limits;
    const bool over = room.worst.factor > limits.factor.value_or(HUGE_VAL) ||
                      room.dose.value_or(0) > limits.dose.value_or(HUGE_VAL);
    table.rows.push_back({settings.spaces[room.room].name, fixed(room.worst.factor, 1),
                          shown(limits.factor), over ? "OVER" : "", spot_name(room.worst.at),
                          settings.spaces[room.walker].name, fixed(room.worst.pace, 2)});
    if (has_dose)
      table.rows.back().insert(table.rows.back().end(), {shown(room.dose), shown(limits.dose)});
  }
  return "Footfall in each room\n" + to_text(table) + "\n";
}

std::string crowds_text(const model::ResponseSettings& settings, const solver::Footfall& footfall) {
  constexpr double per_cent_g = 100 / standard_gravity;
  std::string text;
  for (int c = 0; c < count(footfall.crowds); ++c) {
    const solver::CrowdResponse& crowd = footfall.crowds[c];
    const std::optional<double> limit = settings.crowds[c].acceleration_limit;
    const double peak = per_cent_g * crowd.peak_acceleration;
    text +=
        "\n" +
        paragraph(fmt::format(
            "Under {}: a peak of {} % g{}. The response factor is {} at {}, for a beat of {} Hz.",
            settings.crowds[c].name, significant(peak, 3),
            against_limit(peak, limit ? std::optional(per_cent_g * *limit) : limit, " % g"),
            fixed(crowd.worst.factor, 1), spot_name(crowd.worst.at), fixed(crowd.worst.pace, 2)));
    for (int r = 0; r < count(crowd.rooms); ++r)
      text += paragraph(
          fmt::format("In {}: {}{}.", settings.spaces[r].name, fixed(crowd.rooms[r].factor, 1),
                      against_limit(crowd.rooms[r].factor, settings.spaces[r].limits.factor)),
          "  ");
  }
  return text;
}

/// What one guide gives beside the factor.
std::string guide_text(const solver::Footfall& footfall) {
  if (const solver::WorstPlace& worst = footfall.worst; worst.dominant_frequency > 0)
    return fmt::format("That is a peak of {} % g at {} Hz. ",
                       significant(100 * analysis::equivalent_peak(worst), 3),
                       fixed(worst.dominant_frequency, 2));
  if (footfall.transient && footfall.transient->worst.band > 0)
    return fmt::format("The worst third of an octave is at {} Hz, with {} mm/s. ",
                       fixed(footfall.transient->worst.band, 1),
                       significant(1e3 * footfall.transient->worst.band_velocity, 3));
  return footfall.simplified
             ? fmt::format("The simplified formula, with the first mode alone, gives {}. ",
                           fixed(*footfall.simplified, 1))
             : "";
}

}  // namespace

std::string footfall_text(const model::Floor& floor, const ResponseRun& run) {
  const model::ResponseSettings& settings = run.settings;
  const solver::Footfall& footfall = run.walking.footfall;
  const bool whole = footfall.rooms.empty();
  std::string text = whole ? "" : rooms_text(settings, footfall);
  text += paragraph(
      fmt::format("{}: response factor {} {}{}", whole ? "Footfall" : "Anywhere on the floor",
                  fixed(footfall.worst.factor, 1), analysis::place_in_words(floor, footfall.worst),
                  whole ? against_limit(footfall.worst.factor, settings.limits.factor) : ""));
  if (const auto& inner = footfall.away_from_edges; inner && whole)
    text += paragraph(fmt::format("Away from free edges: {} {}", fixed(inner->factor, 1),
                                  analysis::place_in_words(floor, *inner)));
  if (footfall.dose && whole)
    text +=
        paragraph(fmt::format("Vibration dose value: {} m/s^1.75{}", significant(*footfall.dose, 3),
                              against_limit(*footfall.dose, settings.limits.dose)));
  text += parts_text(footfall);
  std::string probes;
  for (const auto& [name, value] : footfall.probes)
    probes += (probes.empty() ? "At the probes: " : ", ") + name + " " + fixed(value, 1);
  if (!probes.empty()) text += paragraph(probes + ".", "  ");
  const model::Range pace = settings.walking.frequency;
  const std::string paces = settings.method == model::FootfallMethod::aisc_dg11
                                ? ""
                                : " at " + (length(pace) > 0 ? compact(pace.from) + " to " : "") +
                                      compact(pace.to) + " Hz";
  text += paragraph(
      fmt::format("{}First vertical mode {} Hz with {} damping; one walker{}. By {}, as read from "
                  "public implementations.",
                  guide_text(footfall), fixed(footfall.first_frequency, 2),
                  percent(damping_of(settings, fundamental_mode(run.walking.plate).value_or(0)), 1),
                  paces, name_of(settings.method)),
      "  ");
  return text + crowds_text(settings, footfall);
}

}  // namespace floorfem::output
