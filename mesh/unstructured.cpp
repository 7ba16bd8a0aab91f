#include "mesh/unstructured.hpp"

#include <algorithm>
#include <unordered_set>

#include "base/numbers.hpp"
#include "mesh/cell_map.hpp"
#include "mesh/gmsh.hpp"
#include "mesh/own_frame.hpp"
#include "mesh/refine.hpp"
#include "mesh/spacing.hpp"
#include "mesh/tolerances.hpp"
#include "model/mesh_plan.hpp"
#include "model/plan.hpp"

namespace floorfem::mesh {
namespace {

using model::Segment;

/// A link may be this many times as long as the gap to the next one is wide.
constexpr double slenderness = 3;
/// Recombined cells with a wider corner are better off as two triangles.
constexpr double widest_recombined = 155 * pi / 180;
/// Gmsh is slow beside halving, so it is asked for no more cells than about this.
constexpr double most_gmsh_cells = 4000;

/// A spot gets a node if it lies on a line or well clear of all of them.
void add_spot_nodes(Arrangement& graph, const Drawing& drawing, double size, double snap) {
  for (const Point spot : drawing.spots) {
    const auto crowds = [&](const Arrangement::Link& link) {
      const double gap = distance(segment_of(graph, link), spot);
      return gap > snap && gap < size / 5;
    };
    const auto is_close = [&](Point p) { return distance(p, spot) < size / 5; };
    if (std::ranges::none_of(graph.links, crowds) && std::ranges::none_of(graph.points, is_close))
      add_point(graph, spot, snap);
  }
}

/// The size at each point: small where a link that does not end there comes close.
std::vector<double> point_sizes(const Arrangement& graph, double size) {
  std::vector<double> sizes(graph.points.size(), size);
  for (const Arrangement::Link& link : graph.links)
    for (int i = 0; i < count(graph.points); ++i)
      if (i != link.from && i != link.to)
        sizes[i] =
            std::min(sizes[i], slenderness * distance(segment_of(graph, link), graph.points[i]));
  return sizes;
}

std::vector<double> link_cuts(const Arrangement& graph, const Arrangement::Link& link,
                              const std::vector<double>& sizes, double size, double snap) {
  const Segment line = segment_of(graph, link);
  double smallest = size;
  std::vector<int> small_points;
  for (int i = 0; i < count(graph.points); ++i)
    if (const double here = grown(sizes[i], distance(line, graph.points[i])); here < size) {
      small_points.push_back(i);
      smallest = std::min(smallest, here);
    }
  std::vector<Segment> close_links;
  for (const Arrangement::Link& other : graph.links) {
    if (other.from == link.from || other.from == link.to || other.to == link.from ||
        other.to == link.to)
      continue;
    const Segment beside = segment_of(graph, other);
    const double gap = std::min({distance(line, beside.from), distance(line, beside.to),
                                 distance(beside, line.from), distance(beside, line.to)});
    if (slenderness * gap < size) close_links.push_back(beside);
  }
  return cuts_along(length(line), std::max(smallest, snap), [&](double s) {
    const Point p = point_at(line, s);
    double here = size;
    for (const int i : small_points)
      here = std::min(here, grown(sizes[i], distance(p, graph.points[i])));
    for (const Segment& beside : close_links)
      here = std::min(here, slenderness * distance(beside, p));
    return std::max(here, snap);
  });
}

/// The same graph with its links cut into cell sides.
Arrangement with_short_links(const Arrangement& graph, double size, double snap) {
  const std::vector<double> sizes = point_sizes(graph, size);
  Arrangement result{.points = graph.points};
  for (const Arrangement::Link& link : graph.links) {
    int from = link.from;
    for (const double cut : link_cuts(graph, link, sizes, size, snap)) {
      result.links.push_back({from, count(result.points), link.on_outline});
      from = count(result.points);
      result.points.push_back(point_at(segment_of(graph, link), cut));
    }
    result.links.push_back({from, link.to, link.on_outline});
    check_cell_count(4.0 * count(result.links));
  }
  return result;
}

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
  return std::abs(covered - outline_area) <= 1e-9 * outline_area &&
         std::ranges::all_of(graph.links, [&](const Arrangement::Link& link) {
           return sides.contains(model::side_key(link.from, link.to));
         });
}

/// Takes the cells back to the plan, anticlockwise, and drops those in the openings.
void place_on_panel(model::ImportedMesh& mesh, const Drawing& drawing, const model::Panel& panel) {
  for (Point& node : mesh.nodes) node = from_frame(drawing.frame, node);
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
Mesh mesh_drawing(const Drawing& drawing, Arrangement graph, const model::Panel& panel, double size,
                  double snap) {
  add_spot_nodes(graph, drawing, size, snap);
  graph = with_short_links(graph, size, snap);
  for (const bool recombine : {true, false}) {
    model::ImportedMesh cells = fill_with_gmsh(graph, size, recombine);
    if (!follows(cells, graph, area(drawing.outline))) continue;
    place_on_panel(cells, drawing, panel);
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
  const Drawing drawing = in_own_frame(panel, layout);
  Arrangement graph = arrangement_of(drawing.outline);
  for (const Segment& line : drawing.opening_sides) add_line(graph, line, layout.snap);
  for (const Segment& line : drawing.lines) add_line(graph, line, layout.snap);
  for (const Point corner : drawing.corners) add_point(graph, corner, layout.snap);

  double longest = layout.fineness.size;
  int halvings = 0;
  for (; area(panel.outline) / square(2 * longest) > most_gmsh_cells; ++halvings) longest *= 2;

  // Gmsh's sides scatter about the size that it is given, so it may need a second try.
  const model::Box box = model::bounds(drawing.outline);
  double size = 1.6 * std::min(longest, std::hypot(length(box.x), length(box.y)));
  Mesh mesh = mesh_drawing(drawing, graph, panel, size, layout.snap);
  while (longest_side(mesh) > longest) {
    size *= 0.9;
    mesh = mesh_drawing(drawing, graph, panel, size, layout.snap);
  }
  check_cell_count(std::pow(4.0, halvings) * count(mesh.cells));
  for (; halvings > 0; --halvings) mesh = halved(mesh);
  return mesh;
}

}  // namespace floorfem::mesh
