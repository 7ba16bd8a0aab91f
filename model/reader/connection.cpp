// Reads how a rib or a layer hangs on what lies above it.
#include <algorithm>

#include <fmt/core.h>

#include "model/limits.hpp"
#include "model/plan.hpp"
#include "model/reader/draft.hpp"
#include "model/reader/keys.hpp"

namespace floorfem::model::reader {
namespace {

constexpr Range usual_spacing{0.01, 5};

std::vector<SpacingZone> read_zones(const Table& table, std::string_view key,
                                    std::optional<Range> reach) {
  std::vector<SpacingZone> zones;
  for (const Table& zone : table.tables("zones")) {
    zone.require(key, R"(["2 m", "6 m"])");
    const std::optional<Range> along = zone.range(key);
    const double spacing = read_size(zone, "spacing", usual_spacing);
    if (!along || spacing == 0) continue;
    const auto overlaps = [&](Range other) {
      return std::min(along->to, other.to) - std::max(along->from, other.from) > same_place;
    };
    if (reach && !overlaps(*reach))
      zone.fault(key, fmt::format("the zone misses the member, which runs from {} to {}",
                                  metres(reach->from), metres(reach->to)));
    else if (std::ranges::any_of(zones, overlaps, &SpacingZone::along))
      zone.fault(key, "this zone overlaps an earlier one; let one end where the next starts");
    else
      zones.push_back({*along, spacing});
  }
  std::ranges::sort(zones, {}, [](const SpacingZone& zone) { return zone.along.from; });
  return zones;
}

}  // namespace

Connection read_connection(const Table& table, Draft& draft, std::string_view zone_key,
                           std::optional<Range> reach) {
  Connection connection{.connector =
                            draft.library.connector(table).value_or(materials::Connector{})};
  connection.gap = table.quantity_or("gap", dim::size, 0, Sign::not_negative);
  expect_usual(table, "gap", connection.gap, dim::size, {0, 0.3});
  // A spacing may stay in the file while "rigid" or "none" is tried.
  const bool spring = materials::is_spring(connection.connector);
  const double spacing =
      table.has("spacing") || spring ? read_size(table, "spacing", usual_spacing) : 0;
  std::vector<SpacingZone> zones = read_zones(table, zone_key, reach);
  if (spring) {
    connection.spacing = spacing;
    connection.zones = std::move(zones);
  }
  return connection;
}

Connection place_connection(const Table& table, Draft& draft, Connection connection, Range along,
                            double rows) {
  for (SpacingZone& zone : connection.zones)
    zone.along = {std::max(zone.along.from, along.from) - along.from,
                  std::min(zone.along.to, along.to) - along.from};
  std::erase_if(connection.zones,
                [](const SpacingZone& zone) { return length(zone.along) <= same_place; });
  if (connection.spacing == 0) return connection;

  double in_a_row = 0;
  for (const SpacingZone& zone : spacing_zones(connection, length(along)))
    in_a_row += std::round(length(zone.along) / zone.spacing);
  if (in_a_row == 0)
    table.warn("spacing", fmt::format("no connector fits on a length of {}, since the first sits "
                                      "half a spacing from the start",
                                      metres(length(along))));
  const bool was_within = draft.connectors <= limits::connectors;
  draft.connectors += in_a_row * rows;
  if (was_within && draft.connectors > limits::connectors)
    table.fault("spacing", fmt::format("this makes {:.0f} connectors or more; the limit is {}, so "
                                       "check the unit",
                                       draft.connectors, limits::connectors));
  return connection;
}

}  // namespace floorfem::model::reader
