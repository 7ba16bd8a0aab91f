// Draws the panel for Gmsh, checks its cells, and turns them into nine-node quadrilaterals.
#include "mesh/unstructured/unstructured.hpp"

#include <algorithm>
#include <unordered_set>

#include "base/numbers.hpp"
#include "mesh/query/cell_map.hpp"
#include "mesh/refinement/refine.hpp"
#include "mesh/sizing/limits.hpp"
#include "mesh/unstructured/gmsh.hpp"
#include "mesh/unstructured/link_cuts.hpp"
#include "mesh/unstructured/own_frame.hpp"
#include "model/msh/plan.hpp"
#include "model/plan.hpp"

namespace floorfem::mesh {
namespace {

using model::Segment;

/// Recombined cells with a wider corner are better off as two triangles.
constexpr double widest_recombined = 155 * pi / 180;
/// A spot takes a node that is within half its size, rather than crowd it. The figure is odd so
/// that round dimensions are not on the limit.
constexpr double spot_reach = 0.51;
/// Gmsh is slow beside halving, so it is asked for no more cells than about this.
constexpr double most_gmsh_cells = 600;

model::Polygon corners_of(const model::ImportedMesh& mesh, const model::ImportedMesh::Cell& cell) {
  model::Polygon corners;
  for (const int node : cell.nodes) corners.push_back(mesh.nodes[node]);
  return corners;
}

/// Every link is a cell side, and the cells cover the outline once.
bool follows(const model::ImportedMesh& mesh, const Arrangement& graph, double outline_area) {
  std::unordered_set<std::uint64_t> sides;
  double covered = 0;
  for (const auto& cell : mesh.cells) {
    covered += std::abs(area(corners_of(mesh, cell)));
    for (size_t k = 0; k < cell.nodes.size(); ++k)
      sides.insert(model::side_key(cell.nodes[k], cell.nodes[(k + 1) % cell.nodes.size()]));
  }
  constexpr double rounding = 1e-9;  // a missing cell is far more
  return std::abs(covered - outline_area) <= rounding * outline_area &&
         std::ranges::all_of(graph.links, [&](const Arrangement::Link& link) {
           return sides.contains(model::side_key(link.from, link.to));
         });
}

/// Takes the cells back to the plan, anticlockwise, and drops those in the openings.
void place_on_panel(model::ImportedMesh& mesh, const LocalPlan& plan, const model::Panel& panel) {
  for (Point& node : mesh.nodes) node = from_frame(plan.frame, node);
  for (auto& cell : mesh.cells)
    if (area(corners_of(mesh, cell)) < 0) std::reverse(cell.nodes.begin() + 1, cell.nodes.end());
  std::erase_if(mesh.cells, [&](const model::ImportedMesh::Cell& cell) {
    const model::Polygon corners = corners_of(mesh, cell);
    Point centre;
    for (const Point corner : corners) centre = centre + (1.0 / count(corners)) * corner;
    return std::ranges::any_of(panel.openings,
                               [&](const model::Polygon& hole) { return contains(hole, centre); });
  });
}

/// Cells of about half of `size`.
Mesh mesh_plan(const LocalPlan& plan, const Arrangement& lines, const model::Panel& panel,
               double size, double detail) {
  const Arrangement graph = with_short_links(lines, size, detail);
  for (const bool recombine : {true, false}) {
    model::ImportedMesh cells = fill_with_gmsh(graph, size, recombine);
    if (!follows(cells, graph, area(plan.outline))) continue;
    place_on_panel(cells, plan, panel);
    Mesh mesh = quadrilaterals(cells, widest_recombined, true);
    if (std::ranges::all_of(mesh.cells,
                            [&](const Cell& cell) { return is_valid(points_of(mesh, cell)); }))
      return mesh;
  }
  throw SolverError(
      fmt::format("Gmsh could not mesh panel \"{}\"; look for lines or corners that miss each "
                  "other by a few millimetres, or try another mesh_size",
                  panel.name));
}

}  // namespace

Mesh unstructured_mesh(const model::Panel& panel, const Layout& layout) {
  const LocalPlan plan = in_own_frame(panel, layout);
  Arrangement graph = arrangement_of(plan.outline);
  for (const Segment& line : plan.opening_sides) add_line(graph, line);
  for (const Segment& line : plan.lines) {
    add_line(graph, line);
    check_cell_count(4.0 * count(graph.links));
  }
  for (const Point corner : plan.corners) add_point(graph, corner, model::same_place);
  for (const Focus& spot : plan.spots) add_point(graph, spot.at, spot_reach * spot.size);

  // Halving shrinks cells between close ribs that are small enough already, so it is kept for
  // meshes much finer than the lines are spaced.
  double line_length = 0;
  for (const auto& link : graph.links) line_length += length(segment_of(graph, link));
  const double line_spacing = area(panel.outline) / line_length;
  double longest = layout.fineness.size;
  int halvings = 0;
  for (; area(panel.outline) / square(2 * longest) > most_gmsh_cells && 4 * longest < line_spacing;
       ++halvings)
    longest *= 2;

  // Gmsh's sides scatter about the size that it is given, so it may need a second try.
  const model::Box box = model::bounds(plan.outline);
  constexpr double first_try = 1.6, next_try = 0.9;  // its cells are halved afterwards
  double size = first_try * std::min(longest, std::hypot(length(box.x), length(box.y)));
  Mesh mesh = mesh_plan(plan, graph, panel, size, layout.detail);
  while (longest_side(mesh) > longest) {
    size *= next_try;
    mesh = mesh_plan(plan, graph, panel, size, layout.detail);
  }
  check_cell_count(std::pow(4.0, halvings) * count(mesh.cells));
  for (; halvings > 0; --halvings) mesh = halved(mesh);
  return mesh;
}

}  // namespace floorfem::mesh
