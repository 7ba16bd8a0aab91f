// Reads where on the floor something is.
#include <algorithm>

#include <fmt/core.h>

#include "model/plan.hpp"
#include "model/reader/draft.hpp"
#include "model/reader/keys.hpp"

namespace floorfem::model::reader {
std::optional<Point> read_place(const Table& table, const Draft& draft) {
  table.require("at", R"(["4 m", "1.2 m"])");
  const std::optional<Point> at = table.point("at");
  return at ? put_on_floor(table, "at", *at, draft) : std::nullopt;
}

std::optional<Point> put_on_floor(const Table& table, std::string_view key, Point at,
                                  const Draft& draft) {
  if (!draft.plan_known) return at;
  if (const std::optional<Point> on = on_floor(draft.floor, snapped(draft.snapping, at))) return on;
  const std::vector<Panel>& panels = draft.floor.panels;
  if (std::ranges::any_of(panels, [&](const Panel& p) { return contains(p.outline, at); }))
    table.fault(key, fmt::format("{} lies in an opening; move it onto the floor", written(at)));
  else
    table.fault(key, fmt::format("{} is on no panel; move it onto the floor, which lies within {}",
                                 written(at), written(draft.extent)));
  return std::nullopt;
}

std::optional<Segment> read_line_on_floor(const Table& table, const Draft& draft) {
  const std::optional<Segment> line = read_line(table, draft.typed_extent);
  return line ? put_on_floor(table, *line, draft) : std::nullopt;
}

std::optional<Segment> put_on_floor(const Table& table, const Segment& line, const Draft& draft) {
  if (!draft.plan_known) return line;
  if (const Segment near = snapped(draft.snapping, line); length_on_floor(draft.floor, near) > 0)
    return near;
  const std::string_view key = table.has("line") ? "line" : line.from.x == line.to.x ? "x" : "y";
  table.fault(key, fmt::format("the line from {} to {} is on no panel; move it onto the floor, "
                               "which lies within {}",
                               written(line.from), written(line.to), written(draft.extent)));
  return std::nullopt;
}

int read_panel_choice(const Table& table, const Draft& draft) {
  const std::optional<std::string> name = table.optional_text("panel");
  if (!name) return -1;
  return find_named(table, "panel", *name, draft.panel_names, "panel").value_or(-1);
}

}  // namespace floorfem::model::reader
