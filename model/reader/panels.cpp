// Reads [[panel]] with its layers.
#include <algorithm>
#include <span>
#include <utility>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "base/text.hpp"
#include "model/geometry/polygons.hpp"
#include "model/limits.hpp"
#include "model/plan.hpp"
#include "model/reader/draft.hpp"
#include "model/reader/keys.hpp"

namespace floorfem::model::reader {
namespace {

Connection read_layer_connection(const Table& table, Draft& draft, const Panel& panel) {
  const bool placed = !panel.outline.empty();
  const Box box = placed ? bounds(panel.outline) : Box{};
  Connection connection =
      read_connection(table, draft, "x", placed ? std::optional(box.x) : std::nullopt);
  const bool spring = materials::is_spring(connection.connector);
  const double row_spacing =
      table.has("row_spacing") || spring ? read_size(table, "row_spacing", {0.01, 5}) : 0;
  if (!spring || !placed || row_spacing == 0) return connection;
  connection.row_spacing = row_spacing;
  const double rows = std::round(length(box.y) / row_spacing);
  if (rows == 0)
    table.warn("row_spacing",
               fmt::format("no row of connectors fits on a width of {}", metres(length(box.y))));
  return place_connection(table, draft, connection, box.x, rows);
}

Layer read_layer(const Table& table, Draft& draft, const Panel& panel) {
  Layer layer;
  if (const NamedMaterial* named = draft.library.material(table)) layer.material = named->material;
  layer.thickness = read_size(table, "thickness", {5e-4, 1.2});
  layer.angle = table.quantity_or("angle", dim::angle, 0);
  expect_usual(table, "angle", layer.angle, dim::angle, {0, 2 * pi + 1e-9});
  const Keys connection_keys = {"connector", "spacing", "row_spacing", "gap", "zones"};
  if (panel.layers.empty())
    refuse_keys(table, connection_keys,
                "a connection is stated on the layer below the one it joins, never on the top one");
  else if (std::ranges::any_of(connection_keys, [&](auto key) { return table.has(key); }))
    layer.connection = read_layer_connection(table, draft, panel);
  return layer;
}

/// Angles that differ by rounding alone, as 180 degrees and 3.141593 rad do.
constexpr double same_direction = 1e-6;

/// Boards glued crosswise crack along the grain or have gaps, so they carry nothing across it.
void loosen_cross_laminated_boards(std::vector<Layer>& layers, const Library& library) {
  for (auto first = layers.begin(); first != layers.end();) {
    const auto end = std::find_if(first + 1, layers.end(), [](const Layer& layer) {
      return layer.connection && !materials::is_rigid(layer.connection->connector);
    });
    const auto is_board = [](const Layer& layer) { return materials::is_timber(layer.material); };
    const auto board = std::find_if(first, end, is_board);
    const bool crossed = std::any_of(board, end, [&](const Layer& layer) {
      return is_board(layer) && std::abs(std::sin(layer.angle - board->angle)) > same_direction;
    });
    for (; first != end; ++first)
      if (crossed && is_board(*first) && !library.material(first->material).states_E90)
        first->material.E_through = std::exchange(first->material.E90, 0);
  }
}

double read_reduction(const Table& table, std::string_view key) {
  const double factor = table.quantity_or(key, dim::number, 1, Sign::positive);
  if (factor > 1) table.fault(key, "this is a reduction, so it is at most 1");
  return factor;
}

/// All but its plan.
void read_panel(const Table& table, Draft& draft, Panel& panel) {
  MemberNames& names = draft.members.emplace_back();

  const std::vector<Table> layers = table.tables("layers");
  if (table.require("layers", R"([{ material = "C30/37", thickness = "80 mm" }])") &&
      table.node("layers")->type == Node::Type::array && table.node("layers")->children.empty())
    table.fault("layers", "a panel needs at least one layer");
  names.layers = read_names(layers, "layer");
  within_limit(table, "layers", layers.size(), limits::layers, "layers");
  for (const Table& layer : layers) panel.layers.push_back(read_layer(layer, draft, panel));
  loosen_cross_laminated_boards(panel.layers, draft.library);

  panel.shear_factor = table.optional_quantity("shear_factor", dim::number, Sign::positive);
  expect_usual(table, "shear_factor", panel.shear_factor.value_or(0), dim::number, {0.02, 1});
  panel.twist_factor = read_reduction(table, "twist_factor");
  panel.in_plane_shear_factor = read_reduction(table, "in_plane_shear_factor");
  read_ribs(table, draft, panel, names);
}

void refuse_overlap(const Table& table, const Panel& panel, std::span<const Panel> earlier) {
  if (panel.outline.empty()) return;
  for (const Panel& other : earlier) {
    if (other.outline.empty()) continue;
    const Box box = bounds(panel.outline);
    const double shared = common_area(panel, other);
    if (shared > same_place * (length(box.x) + length(box.y)))
      return table.fault(
          "", fmt::format("this overlaps panel {} by {:.3g} m2; panels may only touch, and what "
                          "lies on top of each other is the layers of one panel",
                          in_quotes(other.name), shared));
  }
}

}  // namespace

void read_panels(const Table& root, Draft& draft) {
  const std::vector<Table> tables = root.tables("panel");
  if (tables.empty()) root.fault("", "the file has no [[panel]]; `floorfem new` prints a model");
  draft.panel_names = read_names(tables, "panel");
  std::vector<Panel>& panels = draft.floor.panels;
  if (!within_limit(root, "panel", tables.size(), limits::panels, "panels")) {
    for (const Table& table : tables) table.pass_over();
    return;
  }
  for (const Table& table : tables) {
    Panel& panel = panels.emplace_back(Panel{.name = draft.panel_names[panels.size()]});
    read_plan(table, draft, panel);
    draft.typed_bounds.push_back(panel.outline.empty() ? std::nullopt
                                                       : std::optional(bounds(panel.outline)));
  }
  draft.plan_known =
      !panels.empty() && std::ranges::none_of(panels, &Polygon::empty, &Panel::outline);
  if (draft.plan_known) {
    draft.typed_extent = bounds(draft.floor);
    snap_plan(draft);
    draft.extent = bounds(draft.floor);
  }
  for (size_t p = 0; p < panels.size(); ++p) {
    read_panel(tables[p], draft, panels[p]);
    refuse_overlap(tables[p], panels[p], {panels.data(), p});
  }
}

}  // namespace floorfem::model::reader
