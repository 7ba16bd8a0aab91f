// Reads a panel's plan: ranges, an outline or a mesh file, and its openings.
#include <algorithm>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "model/geometry/polygons.hpp"
#include "model/limits.hpp"
#include "model/msh/read_msh.hpp"
#include "model/reader/draft.hpp"
#include "model/reader/keys.hpp"

namespace floorfem::model::reader {
namespace {

/// Only the first polygon past the limit is a fault.
bool has_room_for(const Table& table, std::string_view key, const Polygon& corners, Draft& draft) {
  return draft.corners <= limits::corners &&
         within_limit(table, key, draft.corners += corners.size(), limits::corners,
                      "corners or more");
}

/// Anticlockwise; empty after a fault.
Polygon read_corners(const Table& table, Draft& draft) {
  Polygon corners = table.points("outline");
  if (corners.empty() && !table.sound()) return {};
  if (!has_room_for(table, "outline", corners, draft)) return {};
  corners = without_repeats(std::move(corners), limits::least_size);
  if (corners.size() < 3) {
    table.fault("outline", "an outline needs at least three different corners, each as [x, y]");
    return {};
  }
  if (const auto place = self_crossing(corners)) {
    table.fault("outline", fmt::format("the outline crosses or touches itself at {}; list the "
                                       "corners in order around it",
                                       written(*place)));
    return {};
  }
  if (area(corners) < 0) std::reverse(corners.begin() + 1, corners.end());
  return corners;
}

Polygon read_polygon(const Table& table, Draft& draft) {
  if (table.has("outline")) {
    refuse_keys(table, {"x", "y"}, "outline already gives the shape");
    return read_corners(table, draft);
  }
  table.require("x", R"(["0 m", "8 m"])");
  table.require("y", R"(["0 m", "2.4 m"])");
  const std::optional<Range> x = table.range("x");
  const std::optional<Range> y = table.range("y");
  if (!x || !y) return {};
  const Polygon corners = rectangle({*x, *y});
  return has_room_for(table, "", corners, draft) ? corners : Polygon{};
}

void read_mesh_file(const Table& table, const Document& document, Panel& panel) {
  refuse_keys(table, {"x", "y", "outline", "openings"}, "the mesh file already gives the shape");
  const std::string file = table.text("mesh");
  const std::string unit = table.optional_text("mesh_unit").value_or("m");
  if (!table.sound()) return;
  std::string_view key = "mesh_unit";
  try {
    const double scale = unit_factor(unit, dim::length);
    key = "mesh";
    MeshedPlan plan = read_msh(document.path_of(file), scale);
    panel.mesh = std::move(plan.mesh);
    panel.outline = std::move(plan.outline);
    panel.openings = std::move(plan.openings);
  } catch (const InputError& error) {
    table.fault(key, error.what());
  }
}

bool opening_fits(const Table& table, const Polygon& opening, const Panel& panel) {
  if (const auto place = boundary_crossing(opening, panel.outline)) {
    table.fault("", fmt::format("the opening meets the panel's edge at {}; move it inside, or make "
                                "it a notch in the panel's outline",
                                written(*place)));
    return false;
  }
  if (!contains(panel.outline, opening[0])) {
    table.fault("", fmt::format("the opening is not inside the panel, which lies within {}",
                                written(bounds(panel.outline))));
    return false;
  }
  const bool clear = std::ranges::none_of(panel.openings, [&](const Polygon& other) {
    return boundary_crossing(opening, other) || contains(other, opening[0]) ||
           contains(opening, other[0]);
  });
  if (!clear) table.fault("", "the opening touches or overlaps another; give both one outline");
  return clear;
}

void doubt_extent(const Table& table, const Polygon& outline) {
  const Box box = bounds(outline);
  const std::string_view shape = table.has("mesh") ? "mesh" : table.has("outline") ? "outline" : "";
  const std::string_view advice = shape == "mesh" ? "check mesh_unit" : "check the unit";
  for (const auto& [key, range] : {std::pair("x", box.x), std::pair("y", box.y)})
    expect_usual(table, shape.empty() ? key : shape, length(range), dim::length, {0.04, 200},
                 advice);
}

}  // namespace

void read_plan(const Table& table, Draft& draft, Panel& panel) {
  if (table.has("mesh")) {
    read_mesh_file(table, draft.document, panel);
  } else {
    refuse_keys(table, {"mesh_unit"}, "this goes with a mesh file only");
    panel.outline = read_polygon(table, draft);
    const std::vector<Table> tables = table.tables("openings");
    read_names(tables, "opening");
    for (const Table& opening_table : tables) {
      Polygon opening = read_polygon(opening_table, draft);
      if (!opening.empty() && !panel.outline.empty() && opening_fits(opening_table, opening, panel))
        panel.openings.push_back(std::move(opening));
    }
  }
  if (!panel.outline.empty()) doubt_extent(table, panel.outline);
}

}  // namespace floorfem::model::reader
