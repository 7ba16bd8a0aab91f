// Reads [[panel]].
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

double read_reduction(const Table& table, std::string_view key) {
  const double factor = table.quantity_or(key, dim::number, 1, Sign::positive);
  if (factor > 1) table.fault(key, "this is a reduction, so it is at most 1");
  return factor;
}

/// All but its plan.
void read_panel(const Table& table, Draft& draft, Panel& panel) {
  MemberNames& names = draft.members.emplace_back();

  read_layers(table, draft, panel, names);
  panel.shear_factor = table.optional_quantity("shear_factor", dim::number, Sign::positive);
  expect_usual(table, "shear_factor", panel.shear_factor.value_or(0), dim::number, {0.02, 1});
  panel.twist_factor = read_reduction(table, "twist_factor");
  panel.in_plane_shear_factor = read_reduction(table, "in_plane_shear_factor");
  panel.ceiling = table.quantity_or("ceiling", dim::mass_per_area, 0, Sign::not_negative);
  expect_usual(table, "ceiling", panel.ceiling, dim::mass_per_area, {2, 150});
  read_ribs(table, draft, panel, names);
  read_flange(table, draft, panel);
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
