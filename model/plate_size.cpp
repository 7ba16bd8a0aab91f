// Counts by the topology of a grid of nine-node cells.
#include "model/plate_size.hpp"

#include <algorithm>
#include <cmath>

#include "base/numbers.hpp"
#include "model/plan.hpp"

namespace floorfem::model {

namespace {

/// A cell has four nodes of its own: a corner with 25 neighbours, two with 15 and a centre with 9.
/// Half of these 64 pairs lie in the lower triangle.
constexpr double nodes_per_cell = 4, node_pairs_per_cell = 32;
/// Each doubling of the cells across a panel adds at least this many pairs to the factor: the
/// n log n of nested dissection, with a constant just below that of square slabs.
constexpr double fill_per_doubling = 24;

}  // namespace

PlateSize plate_size(const Floor& floor, const std::vector<double>& cells) {
  PlateSize size;
  for (int p = 0; p < count(floor.panels); ++p) {
    const Panel& panel = floor.panels[p];
    // A deflection, and four freedoms in each stack, or two if it does not slip. Warping adds more.
    // One stack may bend and stretch apart.
    double per_node = 5;
    for (int i = 1; i < count(panel.layers); ++i) {
      const auto& connection = panel.layers[i].connection;
      if (starts_stack(panel, i))
        per_node += connection && !is_rigid(connection->connector) ? 4 : 2;
    }
    if (!panel.flange.empty()) per_node += 5;
    const double per_pair =
        per_node == 5 ? square(3) + square(2) : square(per_node) / (panel.flange.empty() ? 1 : 2);

    double perimeter = 0;
    for (const Segment& edge : edges(panel)) perimeter += length(edge);
    const double cell_size = std::sqrt(area(panel) / cells[p]);
    const double across = std::max(1.0, 2 * area(panel) / perimeter / cell_size);
    size.freedoms += nodes_per_cell * per_node * cells[p];
    // Along each cell a rib has two nodes, with two rotations at least.
    for (const Member& rib : panel.ribs) size.freedoms += 4 * length(rib.line) / cell_size;
    size.matrix_entries += node_pairs_per_cell * per_pair * cells[p];
    size.factor_entries +=
        (node_pairs_per_cell + fill_per_doubling * std::log2(across)) * per_pair * cells[p];
  }
  return size;
}

PlateSize plate_size(const Floor& floor, double cell_size) {
  std::vector<double> cells;
  cells.reserve(floor.panels.size());
  for (const Panel& panel : floor.panels) cells.push_back(area(panel) / square(cell_size));
  return plate_size(floor, cells);
}

}  // namespace floorfem::model
