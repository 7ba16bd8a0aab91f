// Cuts cells into parts that share their nodes with their neighbours.
#include "mesh/refinement/refine.hpp"

#include <algorithm>
#include <limits>

#include "base/numbers.hpp"
#include "base/quad9.hpp"
#include "mesh/query/cell_map.hpp"
#include "mesh/sizing/limits.hpp"
#include "model/msh/plan.hpp"

namespace floorfem::mesh {
namespace {

/// A mesh that grows cell by cell. Each corner of a new cell is named by a node of the old mesh:
/// a corner by itself, a cut by the middle of its side, and an inner point by its cell's centre.
/// Nodes are numbered as they are first used, which keeps each panel's together.
class Subdivision {
 public:
  explicit Subdivision(size_t old_nodes) : named_(old_nodes, -1) {}

  /// `kept_sides` names, by its old middle, each side that is a whole side of the old cell.
  void add(const std::array<int, 4>& names, const CellPoints& points, int panel,
           const std::array<int, 4>& kept_sides = {-1, -1, -1, -1}) {
    Cell cell{.panel = panel};
    const auto use = [&](int& node, int i) {
      if (node < 0) {
        node = count(mesh_.nodes);
        mesh_.nodes.push_back(points[i]);
        mesh_.node_panel.push_back(panel);
      }
      cell.nodes[i] = node;
    };
    for (int k = 0; k < 4; ++k) use(named_[names[k]], k);
    for (int k = 0; k < 4; ++k) {
      const auto key = model::side_key(cell.nodes[k], cell.nodes[(k + 1) % 4]);
      use(kept_sides[k] >= 0 ? named_[kept_sides[k]] : middles_.try_emplace(key, -1).first->second,
          4 + k);
    }
    int centre = -1;
    use(centre, 8);
    mesh_.cells.push_back(cell);
  }

  Mesh take() { return std::move(mesh_); }

 private:
  Mesh mesh_;
  std::vector<int> named_;
  model::SideMiddles middles_;
};

/// A part of a cell, by four of the cell's nine local nodes.
using Part = std::array<int, 4>;

constexpr std::array<Part, 4> quarters{{{0, 4, 8, 7}, {4, 1, 5, 8}, {8, 5, 2, 6}, {7, 8, 6, 3}}};
constexpr CellPoints natural_nodes = [] {
  CellPoints nodes;
  for (int i = 0; i < 9; ++i) nodes[i] = {1.0 * quad9::node_r[i], 1.0 * quad9::node_s[i]};
  return nodes;
}();

template <class Values>
auto picked(const Values& values, const Part& part) {
  return std::array{values[part[0]], values[part[1]], values[part[2]], values[part[3]]};
}

/// `natural` says where the local nodes lie in the cell. The part is straight-sided, plus
/// whatever the cell departs from its own straight-sided form.
void add_part(Subdivision& result, const Cell& cell, const CellPoints& points,
              const CellPoints& natural, const Part& part) {
  const CellPoints straight = straight_cell(picked(points, {0, 1, 2, 3}));
  const CellPoints inside = straight_cell(picked(natural, part));
  std::array<Point, 4> corners;
  for (int k = 0; k < 4; ++k) corners[k] = to_plan(straight, inside[k]);
  CellPoints nodes = straight_cell(corners);
  CellPoints departure;
  for (int i = 0; i < 9; ++i) departure[i] = points[i] - straight[i];
  for (int i = 0; i < 9; ++i) nodes[i] = nodes[i] + to_plan(departure, inside[i]);
  std::array<int, 4> kept_sides{-1, -1, -1, -1};
  for (int k = 0; k < 4; ++k) {
    if (part[k] < 4) nodes[k] = points[part[k]];
    if (part[k] < 4 && part[(k + 1) % 4] < 4) kept_sides[k] = cell.nodes[4 + part[k]];
  }
  result.add(picked(cell.nodes, part), nodes, cell.panel, kept_sides);
}

void add_whole(Subdivision& result, const Cell& cell, const CellPoints& points) {
  result.add(picked(cell.nodes, {0, 1, 2, 3}), points, cell.panel,
             picked(cell.nodes, {4, 5, 6, 7}));
}

void add_quarters(Subdivision& result, const Cell& cell, const CellPoints& points) {
  for (const Part& part : quarters) add_part(result, cell, points, natural_nodes, part);
}

/// Adds a cell whose sides are cut where `natural` has their middles. Two or four sides are cut.
void add_cut_cell(Subdivision& result, const Cell& cell, const CellPoints& points,
                  CellPoints natural, const std::array<bool, 4>& cut) {
  const auto add = [&](const Part& part) { add_part(result, cell, points, natural, part); };
  if (cut[0] && cut[1] && cut[2]) return add_quarters(result, cell, points);
  for (int k = 0; k < 4; ++k) {
    const int b = (k + 1) % 4;
    const int c = (k + 2) % 4;
    const int d = (k + 3) % 4;
    if (cut[k] && cut[c]) {
      add({k, 4 + k, 4 + c, d});
      add({4 + k, b, c, 4 + c});
      return;
    }
    if (cut[k] && cut[d]) {
      natural[8] = natural[4 + k] + natural[4 + d] - natural[k];
      add({k, 4 + k, 8, 4 + d});
      add({4 + k, b, c, 8});
      add({8, c, d, 4 + d});
      return;
    }
  }
  add_whole(result, cell, points);
}

/// `names` has the corners, the mid-sides and the centre.
void add_thirds(Subdivision& result, const std::vector<int>& names,
                const std::vector<Point>& nodes) {
  constexpr std::array<Point, 7> natural{
      {{0, 0}, {1, 0}, {0, 1}, {0.5, 0}, {0.5, 0.5}, {0, 0.5}, {1.0 / 3, 1.0 / 3}}};
  for (const Part& part : {Part{0, 3, 6, 5}, Part{1, 4, 6, 3}, Part{2, 5, 6, 4}}) {
    CellPoints points = straight_cell(picked(natural, part));
    for (Point& p : points) {
      const std::array<double, 3> L{1 - p.x - p.y, p.x, p.y};
      p = {};
      for (int k = 0; k < 3; ++k)
        p = p + L[k] * (2 * L[k] - 1) * nodes[names[k]] +
            4 * L[k] * L[(k + 1) % 3] * nodes[names[3 + k]];
    }
    result.add(picked(names, part), points, 0);
  }
}

std::vector<model::ImportedMesh::Cell> without_wide_corners(const model::ImportedMesh& imported,
                                                            double widest) {
  std::vector<model::ImportedMesh::Cell> cells;
  for (const auto& cell : imported.cells) {
    const auto node = [&](int k) { return cell.nodes[k % 4]; };
    int wide = -1;
    double largest = widest;
    for (int k = 0; k < 4 && cell.nodes.size() == 4; ++k) {
      const Point in = imported.nodes[node(k)] - imported.nodes[node(k + 3)];
      const Point out = imported.nodes[node(k + 1)] - imported.nodes[node(k)];
      const double angle = pi - std::atan2(cross(in, out), dot(in, out));
      if (angle > largest) {
        largest = angle;
        wide = k;
      }
    }
    if (wide < 0) {
      cells.push_back(cell);
    } else {
      cells.push_back({{node(wide), node(wide + 1), node(wide + 2)}});
      cells.push_back({{node(wide), node(wide + 2), node(wide + 3)}});
    }
  }
  return cells;
}

/// Gives every cell its mid-side nodes and a centre, where the file had none.
void complete_cells(std::vector<model::ImportedMesh::Cell>& cells, std::vector<Point>& nodes,
                    model::SideMiddles middles) {
  for (auto& cell : cells) {
    const int n = corner_count(cell);
    const int given_centre = cell.nodes.size() == 9 ? cell.nodes[8] : -1;
    cell.nodes.resize(n);
    Point centre;  // of the eight-node quadrilateral; a triangle's serves as a name only
    for (int k = 0; k < n; ++k) {
      const int a = cell.nodes[k];
      const int b = cell.nodes[(k + 1) % n];
      const auto [middle, is_new] = middles.try_emplace(model::side_key(a, b), count(nodes));
      if (is_new) nodes.push_back(0.5 * (nodes[a] + nodes[b]));
      cell.nodes.push_back(middle->second);
      centre = centre + 0.5 * nodes[middle->second] - 0.25 * nodes[a];
    }
    cell.nodes.push_back(count(nodes));
    nodes.push_back(given_centre < 0 ? centre : nodes[given_centre]);
  }
}

}  // namespace

Mesh halved(const Mesh& mesh) {
  check_cell_count(4.0 * count(mesh.cells));
  Subdivision result(mesh.nodes.size());
  for (const Cell& cell : mesh.cells) add_quarters(result, cell, points_of(mesh, cell));
  return result.take();
}

Mesh split_around(const Mesh& mesh, std::vector<double> reach) {
  const auto cut_sides = [&](const Cell& cell) {
    std::array<bool, 4> cut{};
    for (int k = 0; k < 4; ++k)
      cut[k] = (reach[cell.nodes[k]] > 0) != (reach[cell.nodes[(k + 1) % 4]] > 0);
    return cut;
  };
  // A cell that is cut on all four sides keeps its shape only if they are cut in the middle.
  for (const Cell& cell : mesh.cells)
    if (cut_sides(cell) == std::array{true, true, true, true})
      for (int k = 0; k < 4; ++k)
        if (reach[cell.nodes[k]] > 0) reach[cell.nodes[k]] = std::numeric_limits<double>::max();

  Subdivision result(mesh.nodes.size());
  for (const Cell& cell : mesh.cells) {
    const std::array<bool, 4> cut = cut_sides(cell);
    CellPoints natural = natural_nodes;
    for (int k = 0; k < 4; ++k) {
      if (!cut[k]) continue;
      const Edge side = side_of(cell, k);
      const double whole = chord(mesh, side);
      const double share = std::min(whole / 2, std::max(reach[side[0]], reach[side[2]])) / whole;
      const double t = reach[side[0]] > 0 ? share : 1 - share;
      natural[4 + k] = natural[k] + t * (natural[(k + 1) % 4] - natural[k]);
    }
    add_cut_cell(result, cell, points_of(mesh, cell), natural, cut);
  }
  return result.take();
}

Mesh quadrilaterals(const model::ImportedMesh& imported, double widest, bool always_split) {
  std::vector<model::ImportedMesh::Cell> cells = without_wide_corners(imported, widest);
  const bool split = always_split || std::ranges::any_of(cells, [](const auto& cell) {
                       return corner_count(cell) == 3;
                     });
  check_cell_count((split ? 3.0 : 1.0) * count(cells));
  Mesh whole{.nodes = imported.nodes};
  complete_cells(cells, whole.nodes, side_middles(imported));

  Subdivision result(whole.nodes.size());
  for (const auto& [nodes] : cells) {
    if (nodes.size() == 7) {
      add_thirds(result, nodes, whole.nodes);
      continue;
    }
    Cell cell;
    std::copy(nodes.begin(), nodes.end(), cell.nodes.begin());
    (split ? add_quarters : add_whole)(result, cell, points_of(whole, cell));
  }
  return result.take();
}

}  // namespace floorfem::mesh
