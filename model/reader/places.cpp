// Reads where on the floor something is.
#include <algorithm>

#include <fmt/core.h>

#include "model/plan.hpp"
#include "model/reader/draft.hpp"
#include "model/reader/keys.hpp"

namespace floorfem::model::reader {
namespace {

std::optional<Point> on_near_edge(const Floor& floor, Point p) {
  for (const Panel& panel : floor.panels)
    for (const Segment& edge : edges(panel))
      if (distance(edge, p) <= typed_within) return nearest_on(edge, p);
  return std::nullopt;
}

/// A line along a skew edge runs in and out of the floor, and a load on it would be lost in part.
/// It is moved sideways by the least tenths of a millimetre that bring it in.
Segment brought_onto(const Floor& floor, const Segment& line) {
  const Point step = (typed_within / 10) * left_of(direction(line));
  const auto moved = [&](int steps) {
    return Segment{line.from + steps * step, line.to + steps * step};
  };
  const auto covered = [&](int steps) { return length_on_floor(floor, moved(steps)); };
  const int side = covered(10) > covered(-10) ? 1 : -1;
  const double most = covered(10 * side);
  if (most < covered(0) + 0.01) return line;  // one that crosses an edge gains a little too
  int steps = side;
  while (covered(steps) < most - same_place) steps += side;
  return moved(steps);
}

}  // namespace

std::optional<Point> read_place(const Table& table, const Draft& draft) {
  table.require("at", R"(["4 m", "1.2 m"])");
  const std::optional<Point> at = table.point("at");
  if (!at || !draft.plan_known) return at;
  const std::vector<Panel>& panels = draft.floor.panels;
  if (std::ranges::any_of(panels, [&](const Panel& p) { return contains(p, *at); })) return at;
  if (const std::optional<Point> near = on_near_edge(draft.floor, *at)) return near;
  if (std::ranges::any_of(panels, [&](const Panel& p) { return contains(p.outline, *at); }))
    table.fault("at", fmt::format("{} lies in an opening; move it onto the floor", written(*at)));
  else
    table.fault("at", fmt::format("{} is on no panel; move it onto the floor, which lies within {}",
                                  written(*at), written(draft.extent)));
  return std::nullopt;
}

std::optional<Segment> read_line_on_floor(const Table& table, const Draft& draft) {
  const std::optional<Segment> line = read_line(table, draft.extent);
  if (!line || !draft.plan_known) return line;
  if (const Segment near = brought_onto(draft.floor, *line); length_on_floor(draft.floor, near) > 0)
    return near;
  const std::string_view key = table.has("line") ? "line" : line->from.x == line->to.x ? "x" : "y";
  table.fault(key, fmt::format("the line from {} to {} is on no panel; move it onto the floor, "
                               "which lies within {}",
                               written(line->from), written(line->to), written(draft.extent)));
  return std::nullopt;
}

int read_panel_choice(const Table& table, const Draft& draft) {
  const std::optional<std::string> name = table.optional_text("panel");
  if (!name) return -1;
  return find_named(table, "panel", *name, draft.panel_names, "panel").value_or(-1);
}

}  // namespace floorfem::model::reader
