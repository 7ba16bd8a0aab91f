// Reads how a panel divides itself, and looks for ribs that its joints cut.
#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "base/numbers.hpp"
#include "base/text.hpp"
#include "model/deck.hpp"
#include "model/limits.hpp"
#include "model/plan.hpp"
#include "model/reader/draft.hpp"
#include "model/reader/keys.hpp"

namespace floorfem::model::reader {

namespace {

std::optional<Deck> read_deck(const Table& table, int index, const Panel& panel) {
  if (!table.has("panel_width") && !table.has("panel_length")) {
    refuse_keys(table, {"joints"}, "this goes with panel_width or panel_length");
    return std::nullopt;
  }
  const auto size = [&](const char* key) {
    return table.has(key) ? read_size(table, key, {0.3, 25}) : 0;
  };
  Panel sheets = panel;
  sheets.ribs.clear();
  Deck deck{index, size("panel_width"), size("panel_length")};
  if (!panel.outline.empty()) deck.along = main_direction(panel.flange.empty() ? sheets : panel);
  if (table.require("joints", R"({ vertical_stiffness = "3 kN/mm", spacing = "200 mm" })"))
    deck.joint = read_joint(table.table("joints"));
  // What lies loose on a deck, or is cast on it, is not cut with its panels.
  if (!table.table("joints").has("topping") && count(panel.layers) > 1)
    deck.joint.topping_runs_on =
        panel.layers[0].floating ||
        (panel.layers[0].material.isotropic && !panel.layers.back().material.isotropic);
  if (panel.mesh)
    table.fault("mesh", "a panel from a mesh file cannot be divided; give it an outline");
  return deck;
}

/// A rib's end that meets the end of one in line with it, in another panel and with nothing under
/// it.
std::optional<Point> unsupported_cut(const Floor& floor, const Panel& a, const Panel& b) {
  const auto is_carried = [&](Point p) {
    const double reach = std::max(0.1, thickness(a));
    return std::ranges::any_of(
               floor.beams, [&](const Member& beam) { return distance(beam.line, p) <= reach; }) ||
           std::ranges::any_of(floor.supports, [&](const Support& support) {
             return support.line ? distance(*support.line, p) <= reach + support.wall
                                 : !support.at || distance(*support.at, p) <= reach;
           });
  };
  constexpr double in_line = 0.05;  // a sine
  for (const Member& own : a.ribs)
    for (const Member& other : b.ribs)
      for (const Point end : {own.line.from, own.line.to})
        if (std::min(distance(end, other.line.from), distance(end, other.line.to)) <=
                breadth(own.section) &&
            std::abs(cross(direction(own.line), direction(other.line))) < in_line &&
            distance(other.line, 0.5 * (own.line.from + own.line.to)) > length(own.line) / 4 &&
            !is_carried(end))
          return end;
  return std::nullopt;
}

}  // namespace

void lay_decks(const Table& root, Draft& draft) {
  Floor& floor = draft.floor;
  const std::vector<Table> tables = root.tables("panel");
  std::vector<int> table_of;
  std::vector<Deck> decks;
  for (int p = 0; p < count(floor.panels); ++p) {
    table_of.push_back(p);
    if (const auto deck = read_deck(tables[p], p, floor.panels[p])) decks.push_back(*deck);
  }
  for (const Deck& deck : decks) {
    if (!root.sound()) return;
    const double most = count(floor.panels) - 1 + panels_in(floor, deck);
    if (!within_limit(tables[deck.panel], deck.width > 0 ? "panel_width" : "panel_length",
                      static_cast<size_t>(most), limits::panels, "panels"))
      return;
    lay_deck(deck, floor);
    table_of.resize(floor.panels.size(), deck.panel);
  }
  for (int a = 0; root.sound() && a < count(floor.panels); ++a)
    for (int b = a + 1; b < count(floor.panels); ++b)
      if (const auto at = unsupported_cut(floor, floor.panels[a], floor.panels[b]))
        tables[table_of[b]].warn(
            "ribs", fmt::format("ribs line up across the joint at {}, but are cut there and pass "
                                "on no moment; one that runs on under the joint is a [[beam]]",
                                written(*at)));
}

}  // namespace floorfem::model::reader
