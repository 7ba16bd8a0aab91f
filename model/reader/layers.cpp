// Reads the layers of a panel and its lower flange, one by one or as a layup.
#include <algorithm>
#include <cmath>
#include <utility>

#include <fmt/format.h>

#include "base/numbers.hpp"
#include "base/text.hpp"
#include "materials/profiles.hpp"
#include "model/limits.hpp"
#include "model/plan.hpp"
#include "model/reader/draft.hpp"
#include "model/reader/keys.hpp"
#include "model/units/numerals.hpp"
#include "model/units/us_customary.hpp"

namespace floorfem::model::reader {

namespace {

constexpr Range usual_thickness{5e-4, 1.2};

Connection read_layer_connection(const Table& table, Draft& draft, const Panel& panel,
                                 const Layer& layer) {
  const bool placed = !panel.outline.empty();
  const Box box = placed ? bounds(panel.outline) : Box{};
  Connection connection =
      read_connection(table, draft, "x", placed ? std::optional(box.x) : std::nullopt,
                      {&panel.layers.back().material, &layer.material});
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

struct LayupPly {
  double thickness = 0;
  bool across = false;
};

/// "40-20-40", in mm unless a unit follows. Plies alternate, unless each ends in L or T.
std::vector<LayupPly> read_layup(const Table& table) {
  std::string text = table.text("layup");
  for (const materials::NamedLayup& known : materials::named_layups())
    if (plain_spelling(known.name) == plain_spelling(text)) text = known.plies;
  text = lowercase(trim(text));
  double unit = 1e-3;
  for (const auto& [suffix, size] : {std::pair{"mm", 1e-3}, {"cm", 1e-2}, {"in", inch}})
    if (text.ends_with(suffix)) {
      unit = size;
      text.resize(text.size() - 2);
    }
  std::vector<LayupPly> plies;
  int marked = 0;
  for (std::string_view word : split(text, '-')) {
    word = trim(word);
    const bool has_mark = word.ends_with('l') || word.ends_with('t');
    marked += has_mark ? 1 : 0;
    const double thickness =
        unit * try_number(word.substr(0, word.size() - (has_mark ? 1 : 0))).value_or(0);
    plies.push_back({thickness, has_mark ? word.ends_with('t') : plies.size() % 2 == 1});
  }
  const auto is_usual = [](const LayupPly& ply) {
    return contains(usual_thickness, ply.thickness);
  };
  if (std::ranges::all_of(plies, is_usual) && (marked == 0 || marked == count(plies))) return plies;
  table.fault(
      "layup",
      R"(write the plies in mm, as "40-20-40"; or each with L (along) or T (across), as "30L-30L-20T-30L-30L"; or a name that `floorfem catalogue` lists)");
  return {{1}};
}

/// One layer, or the glued plies of a layup.
std::vector<Layer> read_plies(const Table& table, Library& library) {
  const double angle = table.quantity_or("angle", dim::angle, 0);
  expect_usual(table, "angle", angle, dim::angle, {0, 2 * pi + 1e-9});
  if (!table.has("layup")) {
    const double thickness = read_size(table, "thickness", usual_thickness);
    return {{library.sheet(table, thickness), thickness, angle}};
  }
  refuse_keys(table, {"thickness"}, "the layup already gives the thickness");
  std::vector<Layer> layers;
  for (const auto& [thickness, across] : read_layup(table)) {
    const bool own = across && table.has("cross_material");
    const materials::Material material =
        library.sheet(table, thickness, own ? "cross_material" : "material");
    layers.push_back({across && !own ? library.across(material) : material, thickness,
                      angle + (across ? pi / 2 : 0)});
  }
  return layers;
}

std::vector<Bars> read_bars(const Table& table, const Layer& layer) {
  std::vector<Bars> all;
  for (const Table& level : table.tables("bars")) {
    const double diameter = read_size(level, "diameter", {0.003, 0.05}),
                 spacing = read_size(level, "spacing", {0.02, 1}),
                 height =
                     level.quantity_or("height", dim::size, layer.thickness / 2, Sign::positive),
                 f_y = level.quantity_or("f_y", dim::stress, 500e6, Sign::positive);
    expect_usual(level, "f_y", f_y, dim::stress, {200e6, 2000e6});
    if (level.sound() && (height < diameter / 2 || height > layer.thickness - diameter / 2))
      level.fault(
          "height",
          "the bars lie outside the layer; give the height of their centre above its underside");
    if (level.sound()) all.push_back({pi * square(diameter) / 4 / spacing, height, f_y});
  }
  if (!all.empty() && table.sound() && !layer.material.strengths.f_ck)
    table.fault("bars", "bars lie in concrete; give the material a class of concrete, or f_ck");
  return all;
}

void add_layers(const Table& table, Draft& draft, Panel& panel) {
  std::vector<Layer> plies = read_plies(table, draft.library);
  plies[0].bars = read_bars(table, plies[0]);
  const Keys connection_keys = {"connector", "spacing", "row_spacing", "gap", "zones", "positions"};
  const bool floating = table.flag("floating", false);
  for (Layer& ply : plies) ply.floating = floating;
  if (floating && !panel.layers.empty() && !panel.layers.back().floating)
    table.fault("floating", "a floating layer lies on top of the structure; list it first");
  if (panel.layers.empty()) {
    refuse_keys(table, connection_keys,
                "a connection is stated on the layer below the one it joins, never on the top one");
  } else if (panel.layers.back().floating && !floating) {
    refuse_keys(table, {"connector", "spacing", "row_spacing", "zones", "positions"},
                "the layer above floats");
    plies[0].connection =
        Connection{.connector = {.name = "none"},
                   .gap = table.quantity_or("gap", dim::size, 0, Sign::not_negative)};
  } else if (std::ranges::any_of(connection_keys, [&](auto key) { return table.has(key); })) {
    plies[0].connection = read_layer_connection(table, draft, panel, plies[0]);
    const Connection connection = connection_above(plies[0]);
    constexpr double deeper_than_an_interlayer = 0.1;
    if (connection.gap >= deeper_than_an_interlayer && connection.connector.k_ser > 0)
      table.warn("gap",
                 "this gap passes shear as if it were solid, and any ribs hang below this layer; "
                 "for a cassette, give the layer as lower_flange");
  }
  panel.layers.insert(panel.layers.end(), plies.begin(), plies.end());
}

}  // namespace

void read_layers(const Table& panel_table, Draft& draft, Panel& panel, MemberNames& names) {
  if (panel_table.has("layup")) {
    refuse_keys(panel_table, {"layers"}, "the layup already gives the layers");
    panel.layers = read_plies(panel_table, draft.library);
  } else if (panel_table.require("layers", R"([{ material = "C30/37", thickness = "80 mm" }])")) {
    const std::vector<Table> tables = panel_table.tables("layers");
    if (panel_table.node("layers")->type == Node::Type::array &&
        panel_table.node("layers")->children.empty())
      panel_table.fault("layers", "a panel needs at least one layer");
    const std::vector<std::string> given = read_names(tables, "layer");
    for (int i = 0; i < count(tables); ++i) {
      add_layers(tables[i], draft, panel);
      names.layers.resize(panel.layers.size(), tables[i].has("name") ? given[i] : "");
    }
    if (!tables.empty() && panel.layers.back().floating)
      tables.back().fault("floating",
                          "this leaves the panel no structure; add the layer that carries it");
  }
  names.layers.resize(panel.layers.size());
  for (int i = 0; i < count(names.layers); ++i)
    if (names.layers[i].empty()) names.layers[i] = fmt::format("layer {}", i + 1);
  within_limit(panel_table, panel_table.has("layup") ? "layup" : "layers", panel.layers.size(),
               limits::layers, "layers");
  loosen_cross_laminated_boards(panel.layers, draft.library);
}

void read_flange(const Table& panel_table, Draft& draft, Panel& panel) {
  const Table table = panel_table.table("lower_flange");
  if (!table.exists()) return;
  panel.flange = read_plies(table, draft.library);
  within_limit(table, "layup", panel.flange.size(), limits::layers, "layers");
  loosen_cross_laminated_boards(panel.flange, draft.library);
  const auto rib = std::ranges::find_if(
      panel.ribs, [&](const Member& one) { return carries_flange(panel, one); });
  const bool has_rib = rib != panel.ribs.end();
  refuse_keys(table, {"zones", "positions", "gap"},
              "a lower flange lies right under its ribs, and has one spacing");
  const Connection connection = read_connection(
      table, draft, "x", std::nullopt,
      {has_rib ? &rib->section.pieces.back().material : nullptr, &panel.flange[0].material});
  panel.flange[0].connection = connection;
  if (!panel_table.sound()) return;
  if (!has_rib) table.fault("", "a lower flange hangs on ribs; add [[panel.ribs]]");
  if (connection.connector.k_ser == 0)
    table.fault(
        "connector",
        R"(a sheet without connectors is a ceiling; give its mass, as in ceiling = "20 kg/m2")");
}

}  // namespace floorfem::model::reader
