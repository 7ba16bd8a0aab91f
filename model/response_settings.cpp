// Reads the [response] table.
#include "model/response_settings.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "base/text.hpp"
#include "model/document/table.hpp"
#include "model/footfall_keys.hpp"
#include "model/plan.hpp"

namespace floorfem::model {
namespace {

std::vector<double> read_modal_damping(const Table& table) {
  std::vector<double> ratios = table.quantities("damping", dim::number, Sign::positive);
  if (!table.sound() || ratios.empty()) return ratios;
  const auto [least, most] = std::ranges::minmax(ratios);
  if (least < 1e-4 || most >= 0.5) {
    table.fault("damping",
                R"(a damping ratio lies between 0.01 % and 50 %; write 2 % as "2 %" or 0.02)");
  } else if (most > 0.1) {
    table.warn("damping", "floors seldom have over 10 % of critical damping");
  }
  return ratios;
}

/// Names of probes, one [x, y], or a list of [x, y].
std::vector<Probe> read_response_places(const Table& table, const char* key, const Floor& floor) {
  const Node* node = table.node(key);
  if (node == nullptr) return {};
  const auto probe_named = [&](const std::string& name) {
    return std::ranges::find(floor.probes, name, &Probe::name);
  };
  const Node& first = node->children.empty() ? *node : *node->children.front().node;
  const bool is_pair =
      node->children.size() == 2 && probe_named(first.text) == floor.probes.end() &&
      first.text.find_first_of("0123456789") <= first.text.find_first_not_of("+-. \xE2\x88\x92");

  std::vector<Probe> places;
  if (first.type == Node::Type::array) {
    for (const Point at : table.points(key)) places.push_back(unnamed_place(at));
  } else if (is_pair) {
    if (const auto at = table.point(key)) places.push_back(unnamed_place(*at));
  } else {
    for (const std::string& name : table.texts(key))
      if (const auto probe = probe_named(name); probe != floor.probes.end()) {
        places.push_back(*probe);
      } else {
        table.fault(key, fmt::format(R"(no [[probe]] is named {}; name one, or give a place such )"
                                     R"(as ["4 m", "1.2 m"])",
                                     in_quotes(name)));
      }
  }
  for (Probe& place : places) {
    const std::optional<Point> on = on_floor(floor, place.at);
    if (!on) table.fault(key, place.name + " is on no panel; move it onto the floor");
    place.at = on.value_or(place.at);
  }
  return places;
}

void read_hammer_test(const Table& table, const Floor& floor, ResponseSettings& settings) {
  const std::vector<Probe> forces = read_response_places(table, "force_at", floor);
  if (forces.size() > 1) table.fault("force_at", "give one place");
  if (!forces.empty()) settings.force_at = forces.front();
  settings.footprint =
      table.quantity_or("footprint", dim::size, settings.footprint, Sign::positive);
  settings.response_at = read_response_places(table, "response_at", floor);

  settings.frequencies = table.range("frequencies", dim::frequency);
  if (settings.frequencies && settings.frequencies->from < 0)
    table.fault("frequencies", "a frequency cannot be negative");
  settings.frequency_step =
      table.optional_quantity("frequency_step", dim::frequency, Sign::positive);
  settings.impulse = table.quantity_or("impulse", dim::impulse, settings.impulse, Sign::positive);
  settings.impulse_duration =
      table.optional_quantity("impulse_duration", dim::time, Sign::positive);
  settings.duration = table.quantity_or("duration", dim::time, settings.duration, Sign::positive);
}

}  // namespace

bool has_rooms(const ResponseSettings& settings) {
  return std::ranges::any_of(settings.spaces, &Space::is_room);
}

bool has_limits(const ResponseSettings& settings) {
  const auto is_given = [](const FootfallLimits& limits) { return limits.factor || limits.dose; };
  return is_given(settings.limits) ||
         std::ranges::any_of(settings.spaces, is_given, &Space::limits) ||
         std::ranges::any_of(settings.crowds, [](const Crowd& crowd) {
           return crowd.acceleration_limit.has_value();
         });
}

double damping_of(const ResponseSettings& settings, int mode) {
  if (settings.damping.empty()) return 0.02;
  return settings.damping[std::min(mode, count(settings.damping) - 1)];
}

Probe unnamed_place(Point at) {
  const auto to_millimetre = [](double value) { return std::round(1e3 * value) / 1e3 + 0.0; };
  return {fmt::format("({:.7g}, {:.7g}) m", to_millimetre(at.x), to_millimetre(at.y)), at};
}

ResponseSettings read_response_settings(const Document& document, const Floor& floor) {
  Reading reading(document);
  const Table table = reading.table("response");
  ResponseSettings settings{.damping = read_modal_damping(table)};
  read_footfall(table, floor, settings);
  read_hammer_test(table, floor, settings);
  settings.warnings = reading.finish();
  return settings;
}

}  // namespace floorfem::model
