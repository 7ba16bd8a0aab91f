// Snaps the plan once, between reading the outlines and reading what lies on them. The other tables
// are looked through beforehand for their coordinates alone; their faults are reported later.
#include <algorithm>

#include "base/numbers.hpp"
#include "model/geometry/polygons.hpp"
#include "model/limits.hpp"
#include "model/msh/fit.hpp"
#include "model/msh/plan.hpp"
#include "model/plan.hpp"
#include "model/reader/draft.hpp"
#include "model/reader/keys.hpp"

namespace floorfem::model::reader {

namespace {

void sketch_ribs(const Table& root, const Draft& draft, Sketch& sketch) {
  for (int p = 0; const Table& panel : root.tables("panel")) {
    for (const Table& ribs : panel.tables("ribs")) {
      if (sketch.lines.size() > limits::ribs + limits::entries) return;  // it will be refused
      for (const Segment& line : typed_rib_lines(ribs, draft.typed_bounds[p]))
        sketch.lines.push_back(line);
    }
    ++p;
  }
}

Sketch sketch_of(const Draft& draft) {
  Sketch sketch;
  for (const Panel& panel : draft.floor.panels)
    if (!panel.mesh)
      for (const Segment& edge : edges(panel)) sketch.edges.push_back(edge);

  Reading glance(draft.document);
  const Table root = glance.root();
  const auto add = [&](const Table& table, bool is_line, std::vector<Point>& points) {
    if (const std::optional<Point> at = table.point("at")) points.push_back(*at);
    if (const std::optional<Segment> line =
            is_line ? read_line(table, draft.typed_extent) : std::nullopt)
      sketch.lines.push_back(*line);
    for (const Point post : table.points("posts")) points.push_back(post);
  };
  for (const Table& table : root.tables("support"))
    add(table, !table.has("at") && !table.has("group"), sketch.posts);
  for (const Table& table : root.tables("beam")) {
    if (sketch.lines.size() > limits::entries) break;  // it will be refused
    for (const Segment& line : typed_beam_lines(table, draft.typed_extent))
      sketch.lines.push_back(line);
    add(table, false, sketch.posts);
  }
  for (const Table& table : root.tables("column"))
    if (sketch.posts.size() <= limits::entries)
      for (const Point at : typed_columns(table, draft.typed_extent)) sketch.posts.push_back(at);
  sketch_ribs(root, draft, sketch);
  for (const char* key : {"load", "mass", "probe"})
    for (const Table& table : root.tables(key))
      add(table, table.has("line_load") || table.has("per_length"), sketch.places);
  return sketch;
}

/// Its outline, then its openings.
std::vector<Polygon> snapped_rings(const Panel& panel, const Snapping& snapping) {
  std::vector<Polygon> rings{panel.outline};
  rings.insert(rings.end(), panel.openings.begin(), panel.openings.end());
  for (Polygon& ring : rings) {
    for (Point& corner : ring) corner = snapped(snapping, corner);
    ring = without_repeats(std::move(ring), same_place);
  }
  return rings;
}

/// No ring has collapsed, or touches itself or another.
bool is_sound(const std::vector<Polygon>& rings) {
  for (int i = 0; i < count(rings); ++i) {
    if (rings[i].size() < 3 || self_crossing(rings[i])) return false;
    for (int j = 0; j < i; ++j)
      if (boundary_crossing(rings[i], rings[j])) return false;
  }
  return true;
}

void fit_imported_meshes(const Sketch& sketch, Draft& draft) {
  std::vector<Segment> lines;
  for (const auto* typed : {&sketch.edges, &sketch.lines})
    for (const Segment& line : *typed) lines.push_back(snapped(draft.snapping, line));
  for (Panel& panel : draft.floor.panels) {
    if (!panel.mesh) continue;
    const double move = fit_to_lines(*panel.mesh, lines, typed_within);
    if (move == 0) continue;
    draft.floor.snapped_by = std::max(draft.floor.snapped_by, move);
    MeshedPlan plan = plan_of(std::move(*panel.mesh));
    panel.mesh = std::move(plan.mesh);
    panel.outline = std::move(plan.outline);
    panel.openings = std::move(plan.openings);
  }
}

}  // namespace

void snap_plan(Draft& draft) {
  std::vector<Panel>& panels = draft.floor.panels;
  const Sketch sketch = sketch_of(draft);
  draft.snapping = snap(sketch, [&](const Snapping& tried) {
    return std::ranges::all_of(panels, [&](const Panel& panel) {
      return panel.mesh || is_sound(snapped_rings(panel, tried));
    });
  });
  draft.floor.snapped_by = draft.snapping.largest_move;
  for (Panel& panel : panels) {
    if (panel.mesh || draft.snapping.moved.empty()) continue;
    const std::vector<Polygon> rings = snapped_rings(panel, draft.snapping);
    panel.outline = rings.front();
    panel.openings.assign(rings.begin() + 1, rings.end());
  }
  fit_imported_meshes(sketch, draft);
}

}  // namespace floorfem::model::reader
