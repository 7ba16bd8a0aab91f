// Reads [[panel.ribs]]: joists, ribs and blocking.
#include <algorithm>
#include <array>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "model/crossings.hpp"
#include "model/geometry/polygons.hpp"
#include "model/limits.hpp"
#include "model/plan.hpp"
#include "model/reader/draft.hpp"
#include "model/reader/keys.hpp"

namespace floorfem::model::reader {
namespace {

/// Where the ribs of one table lie, before edges and openings cut them.
struct RibLayout {
  std::vector<Segment> lines;
  std::string_view key;        ///< the one that placed them
  std::string_view zone_key;   ///< the coordinate along them
  std::optional<Range> reach;  ///< in that coordinate
  bool ends_given = true;
};

std::vector<double> read_centres(const Table& table, std::string_view key, Range across) {
  if (!table.require(key, R"(["0.3 m", "0.9 m"] or { from = "0.3 m", every = "600 mm" })"))
    return {};
  return read_lengths(table, key, across.to);
}

RibLayout read_layout(const Table& table, const std::optional<Box>& panel_bounds) {
  if (table.has("line")) {
    refuse_keys(table, {"x", "y", "along"}, "line already says where");
    const std::optional<Segment> line = read_segment(table);
    if (!line) return {.key = "line", .zone_key = "distance"};
    return {{*line}, "line", "distance", Range{0, length(*line)}};
  }
  const bool along_x = table.choice("along", {"x", "y"}).value_or(0) == 0;
  RibLayout layout{.key = along_x ? "y" : "x", .zone_key = along_x ? "x" : "y"};
  if (along_x && table.has("x") && !table.has("y")) {
    table.fault("x",
                "ribs along x need their centre lines as y; for blocking across the span, at "
                "these values of x, add along = \"y\"");
    return layout;
  }
  const Box box = panel_bounds.value_or(Box{});
  const std::vector<double> centres = read_centres(table, layout.key, along_x ? box.y : box.x);
  layout.ends_given = table.has(layout.zone_key);
  if (layout.ends_given)
    layout.reach = table.range(layout.zone_key);
  else if (panel_bounds)
    layout.reach = along_x ? box.x : box.y;
  if (!layout.reach) return layout;
  const auto [from, to] = *layout.reach;
  for (const double c : centres)
    layout.lines.push_back(along_x ? Segment{{from, c}, {to, c}} : Segment{{c, from}, {c, to}});
  return layout;
}

/// Whether the stretch runs along an edge of the panel, no further than `reach` from it.
bool runs_beside_edge(const Panel& panel, const Segment& stretch, double reach) {
  if (length(stretch) < 4 * reach) return false;
  const std::vector<Segment> all = edges(panel);
  return std::ranges::all_of(std::array{0.05, 0.5, 0.95}, [&](double share) {
    const Point p = point_at(stretch, share * length(stretch));
    return std::ranges::any_of(all,
                               [&](const Segment& edge) { return distance(edge, p) <= reach; });
  });
}

void warn_of_cut_trimmer(const Table& table, std::string_view key, const Panel& panel,
                         const std::vector<Segment>& parts, double width) {
  for (int i = 1; i < count(parts); ++i)
    if (const Segment cut{parts[i - 1].to, parts[i].from}; runs_beside_edge(panel, cut, width / 2))
      table.warn(key,
                 fmt::format("the rib is cut from {} to {}, as its centre line is just off the "
                             "panel there; if it runs through, move it onto the edge",
                             written(cut.from), written(cut.to)));
}

/// The parts that openings leave of a rib. Ends that the user gave have to be on the panel.
std::vector<Segment> rib_parts(const Table& table, const RibLayout& layout, const Segment& line,
                               const Panel& panel) {
  std::vector<Segment> parts = parts_on(panel, line);
  const auto outside = [&](Point end) { return !contains(panel.outline, end); };
  const bool pokes_out = layout.ends_given && (outside(line.from) || outside(line.to));
  if (!parts.empty() && !pokes_out) return parts;
  table.fault(
      parts.empty() || layout.key == "line" ? layout.key : layout.zone_key,
      fmt::format("the rib from {} to {} {} the panel, which lies within {}; {} it",
                  written(line.from), written(line.to), parts.empty() ? "is off" : "ends outside",
                  written(bounds(panel.outline)), parts.empty() ? "move" : "shorten"));
  return {};
}

Polygon rib_body(const Member& rib) {
  const Point half = (breadth(rib.section) / 2) * left_of(direction(rib.line));
  return {rib.line.from - half, rib.line.to - half, rib.line.to + half, rib.line.from + half};
}

/// Ribs may cross, or meet at an angle; within some six degrees they count as side by side.
bool overlap_side_by_side(const Member& a, const Member& b) {
  const Point along = direction(a.line);
  const double from = cross(along, b.line.from - a.line.from);
  const double to = cross(along, b.line.to - a.line.from);
  constexpr double six_degrees = 0.1;
  const double clear = (breadth(a.section) + breadth(b.section)) / 2;
  if (std::min(from, to) > clear || std::max(from, to) < -clear) return false;
  if (std::abs(to - from) > six_degrees * length(b.line)) return false;
  return common_area(rib_body(a), rib_body(b)) > clear * clear / 20 + same_place;
}

bool sticks_out(const Member& rib, const Panel& panel) {
  const Point centre = 0.5 * (rib.line.from + rib.line.to);
  const Point half = (breadth(rib.section) / 2) * left_of(direction(rib.line));
  return !contains(panel, centre + half) || !contains(panel, centre - half);
}

void add_rib(const Table& table, std::string_view key, Member rib, Panel& panel) {
  const auto clash = std::ranges::find_if(
      panel.ribs, [&](const Member& other) { return overlap_side_by_side(rib, other); });
  if (clash != panel.ribs.end())
    table.fault(
        key, fmt::format(
                 "the rib from {} overlaps the one from {}; keep their centre "
                 "lines at least {} apart",
                 written(rib.line.from), written(clash->line.from),
                 format_quantity((breadth(rib.section) + breadth(clash->section)) / 2, dim::size)));
  else if (sticks_out(rib, panel))
    table.warn(key, fmt::format("the rib from {} sticks out past the panel's edge; the whole rib "
                                "is counted",
                                written(rib.line.from)));
  panel.ribs.push_back(std::move(rib));
}

void read_crossing(const Table& table, Member& rib) {
  if (const auto choice = table.choice("crossing", {"cut", "through"}))
    rib.crossing = *choice == 0 ? AtCrossing::cut : AtCrossing::through;
  if (!table.has("end_stiffness")) return;
  if (rib.crossing == AtCrossing::through) {
    refuse_keys(table, {"end_stiffness"}, "a rib that runs through has no fastened ends");
    return;
  }
  rib.crossing = AtCrossing::cut;
  if (says_rigid(table, "end_stiffness")) return;
  rib.end_stiffness = table.quantity("end_stiffness", dim::stiffness, Sign::positive);
  expect_usual(table, "end_stiffness", rib.end_stiffness, dim::stiffness, {5e4, 1e10});
}

void warn_of_idle_fastenings(const std::vector<Table>& tables, const Panel& panel,
                             const MemberNames& names) {
  const auto is_fastened = [](const Table& table) { return table.has("end_stiffness"); };
  if (std::ranges::none_of(tables, is_fastened) || !std::ranges::all_of(tables, &Table::sound))
    return;
  std::vector<bool> used(tables.size());
  for (const Crossing& crossing : crossings_of(panel))
    used[names.group_of_rib[crossing.rib]] = true;
  for (int group = 0; group < count(tables); ++group)
    if (is_fastened(tables[group]) && !used[group])
      tables[group].warn("end_stiffness",
                         "these ribs neither cross another nor end on one, so this has no effect");
}

void read_rib_group(const Table& table, Draft& draft, Panel& panel) {
  Member rib{.section = read_section(table, draft.library)};
  read_crossing(table, rib);
  const RibLayout layout = read_layout(table, draft.typed_bounds[draft.members.size() - 1]);
  const Connection connection =
      read_connection(table, draft, layout.zone_key, layout.reach,
                      {panel.layers.empty() ? nullptr : &panel.layers.back().material,
                       &rib.section.pieces.front().material});
  if (panel.outline.empty() || !layout.reach) return;
  for (const Segment& typed : layout.lines) {
    const Segment line = snapped(draft.snapping, typed);
    const std::vector<Segment> parts = rib_parts(table, layout, line, panel);
    warn_of_cut_trimmer(table, layout.key, panel, parts, breadth(rib.section));
    for (const Segment& part : parts) {
      if (draft.ribs > limits::ribs ||
          !within_limit(table, layout.key, ++draft.ribs, limits::ribs, "ribs or more"))
        return;
      const double start = layout.reach->from + station(line, part.from);
      rib.line = part;
      rib.connection = place_connection(table, draft, connection, {start, start + length(part)}, 1);
      add_rib(table, layout.key, rib, panel);
    }
  }
}

}  // namespace

std::vector<Segment> typed_rib_lines(const Table& table, const std::optional<Box>& panel_bounds) {
  return read_layout(table, panel_bounds).lines;
}

void read_ribs(const Table& panel_table, Draft& draft, Panel& panel, MemberNames& names) {
  const std::vector<Table> tables = panel_table.tables("ribs");
  names.rib_groups = read_names(tables, "ribs");
  for (int group = 0; group < count(tables); ++group) {
    read_rib_group(tables[group], draft, panel);
    names.group_of_rib.resize(panel.ribs.size(), group);
  }
  warn_of_idle_fastenings(tables, panel, names);
}

}  // namespace floorfem::model::reader
