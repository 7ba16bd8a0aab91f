// Reads how a rib or a layer hangs on what lies above it.
#include <algorithm>

#include <fmt/core.h>

#include "model/geometry/snap.hpp"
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

std::vector<double> read_positions(const Table& table, std::optional<Range> reach) {
  refuse_keys(table, {"spacing", "zones"}, "positions already says where the connectors are");
  std::vector<double> positions = read_lengths(table, "positions", reach.value_or(Range{}).to);
  std::ranges::sort(positions);
  if (positions.empty() || !reach) return positions;
  for (const double at : {positions.front(), positions.back()})
    if (at < reach->from - typed_within || at > reach->to + typed_within)
      table.fault("positions", fmt::format("{} is off the member, which runs from {} to {}",
                                           metres(at), metres(reach->from), metres(reach->to)));
  const auto twice = std::ranges::adjacent_find(
      positions, [](double a, double b) { return b - a < 2 * typed_within; });
  if (twice != positions.end())
    table.fault("positions",
                fmt::format("there are two at {}; list a pair once, with the k_ser of both",
                            metres(*twice)));
  return table.sound() ? positions : std::vector<double>{};
}

}  // namespace

Connection read_connection(const Table& table, Draft& draft, std::string_view zone_key,
                           std::optional<Range> reach, const Joined& joined) {
  Connection connection{
      .connector = draft.library.connector(table, joined).value_or(materials::Connector{})};
  connection.gap = table.quantity_or("gap", dim::size, 0, Sign::not_negative);
  expect_usual(table, "gap", connection.gap, dim::size, {0, 0.3});
  // A spacing may stay in the file while "rigid" or "none" is tried.
  const bool spring = materials::is_spring(connection.connector);
  if (connection.connector.continuous) {
    refuse_keys(
        table, {"spacing", "zones", "positions"},
        "this connector runs on unbroken, since its k_ser is per length and it has no width");
    connection.spacing = 1;
    return connection;
  }
  if (table.has("positions")) {
    std::vector<double> positions = read_positions(table, reach);
    if (spring) connection.positions = std::move(positions);
    return connection;
  }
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
  connection = part_of(std::move(connection), along);
  if (connection.spacing == 0 || connection.connector.continuous) return connection;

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
