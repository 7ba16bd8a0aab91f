// Chooses a way to mesh each panel, checks the outcome, and joins the panels.
#include "mesh/generate.hpp"

#include "base/numbers.hpp"
#include "mesh/query/cell_map.hpp"
#include "mesh/query/locate.hpp"
#include "mesh/refinement/grading.hpp"
#include "mesh/refinement/refine.hpp"
#include "mesh/sizing/limits.hpp"
#include "mesh/structured/grid.hpp"
#include "mesh/unstructured/unstructured.hpp"
#include "model/plan.hpp"

namespace floorfem::mesh {
namespace {

/// The user's cells are kept unless a corner is all but flat.
Mesh imported_quadrilaterals(const model::ImportedMesh& imported) {
  constexpr double widest = 175 * pi / 180;
  Mesh mesh = quadrilaterals(imported, widest, false);
  for (const Cell& cell : mesh.cells)
    if (const CellPoints points = points_of(mesh, cell); !is_valid(points))
      throw InputError(
          fmt::format("{}: the cell at ({:.6g}, {:.6g}) m is folded or not convex; mesh again, "
                      "with smaller cells on tight curves",
                      imported.file, points[8].x, points[8].y));
  return mesh;
}

Mesh refined_import(const model::ImportedMesh& imported, double size) {
  Mesh mesh = imported_quadrilaterals(imported);
  size *= 1 + 1e-9;
  check_cell_count(std::pow(4.0, std::ceil(std::log2(longest_side(mesh) / size))) *
                   count(mesh.cells));
  while (longest_side(mesh) > size) mesh = halved(mesh);
  return mesh;
}

/// A rib or a support that lost a stretch would give a wrong answer without any sign of it.
void check_lines(const Mesh& mesh, const model::Panel& panel, const Layout& layout) {
  constexpr double covered_within = 4 * model::same_place;  // each end may be off by twice that
  const Index index = make_index(mesh);
  for (const auto& [line, name] : layout.lines) {
    double covered = 0;
    for (const Edge& side : edges_on(mesh, index, 0, line)) covered += chord(mesh, side);
    if (std::abs(covered - length(line)) <= covered_within) continue;
    throw InputError(fmt::format(
        "{}, from ({:.6g}, {:.6g}) to ({:.6g}, {:.6g}) m, does not follow the sides of the cells "
        "of panel \"{}\"; {}",
        name, line.from.x, line.from.y, line.to.x, line.to.y, panel.name,
        panel.mesh ? "embed that line, with its ends, in the surface of " + panel.mesh->file
                   : "it misses another line or an edge by a few millimetres, so let them meet"));
  }
}

Mesh panel_mesh(const model::Panel& panel, const Layout& layout) {
  if (!panel.mesh)
    if (std::optional<Mesh> grid = tensor_grid(panel, layout))
      return graded(std::move(*grid), layout.singular);
  Mesh mesh = panel.mesh ? refined_import(*panel.mesh, layout.fineness.size)
                         : unstructured_mesh(panel, layout);
  check_lines(mesh, panel, layout);
  std::vector<Focus> foci = layout.singular;
  foci.insert(foci.end(), layout.spots.begin(), layout.spots.end());
  return with_edge_strips(with_rows(graded(std::move(mesh), foci), layout.rows), panel, layout);
}

void append_panel(Mesh& whole, const Mesh& part, int panel) {
  check_cell_count(count(whole.cells) + count(part.cells));
  const int offset = count(whole.nodes);
  whole.nodes.insert(whole.nodes.end(), part.nodes.begin(), part.nodes.end());
  whole.node_panel.resize(whole.nodes.size(), panel);
  for (Cell cell : part.cells) {
    cell.panel = panel;
    for (int& node : cell.nodes) node += offset;
    whole.cells.push_back(cell);
  }
}

}  // namespace

Mesh generate(const model::Floor& floor, const std::vector<Fineness>& per_panel) {
  ensure(per_panel.size() == floor.panels.size(), "each panel needs its fineness");
  double fewest_cells = 0;
  for (int i = 0; i < count(floor.panels); ++i) {
    ensure(per_panel[i].size > 0, "a mesh size must be positive");
    fewest_cells += area(floor.panels[i]) / square(per_panel[i].size);
  }
  check_cell_count(fewest_cells);

  Mesh mesh;
  for (int i = 0; i < count(floor.panels); ++i)
    append_panel(mesh, panel_mesh(floor.panels[i], layout_of(floor, i, per_panel[i])), i);
  return mesh;
}

}  // namespace floorfem::mesh
