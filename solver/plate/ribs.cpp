// Ribs under a panel. A rib shares the slab's deflection and twist, hangs rigidly from it
// sideways, and slips along it on its connectors.
#include <algorithm>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "base/quad9.hpp"
#include "elements/rib.hpp"
#include "solver/members/connectors.hpp"
#include "solver/plate/parts.hpp"

namespace floorfem::solver {
namespace {

RibNode add_rib_node(const model::Rib& rib, const PanelModel& panel, int node, System& system) {
  const Stack& stack = panel.stacks.back();
  const StackNode& slab = at_node(panel, stack, node);
  const model::Point axis = direction(rib.line), left = left_of(axis);
  const double up = (stack.laminate.thickness + rib.connection.gap) / 2;
  const double down = (rib.height + rib.connection.gap) / 2;

  RibNode own{.node = node};
  own.beta = add_unknown(system, Motion::rotation, node);
  own.psi = add_unknown(system, Motion::rotation, node);
  if (!is_rigid(rib.connection.connector)) own.slip = add_unknown(system, Motion::slip, node);
  own.u = add_defined(system, Motion::horizontal,
                      fibre(slab, axis, -up) - term(own.beta, down) - term(own.slip));
  own.v = add_defined(system, Motion::horizontal, fibre(slab, left, -up - down));
  own.twist = add_defined(system, Motion::rotation, along(slab.beta, left));
  return own;
}

RibLine add_rib(const model::Floor& floor, int panel, int index, PlateModel& plate) {
  const model::Rib& rib = floor.panels[panel].ribs[index];
  const materials::Material& material = rib.material;
  const std::vector<mesh::Edge> edges =
      edges_along(floor, plate, panel, rib.line, fmt::format("rib {}", index + 1));
  if (edges.empty())
    throw InputError(fmt::format("rib {} of panel {} is too short to mesh", index + 1,
                                 floor.panels[panel].name));
  double meshed = 0;
  for (const mesh::Edge& edge : edges)
    meshed +=
        station(rib.line, plate.mesh.nodes[edge[2]]) - station(rib.line, plate.mesh.nodes[edge[0]]);
  const auto apart = [](const mesh::Edge& a, const mesh::Edge& b) { return a[2] != b[0]; };
  if (std::ranges::adjacent_find(edges, apart) != edges.end() || meshed < length(rib.line) - 6e-3)
    throw InputError(fmt::format(
        "the rib from ({:g} m, {:g} m) strays off the edge of panel {} that it runs along; run it "
        "through that edge's corners, or move it further in",
        rib.line.from.x, rib.line.from.y, floor.panels[panel].name));
  // The mesh may move an end by a millimetre. The rib keeps its mass.
  const double density = material.density * length(rib.line) / meshed;
  RibLine line{.section = elements::rectangular_section(material.E, material.G, density, rib.width,
                                                        rib.height)};
  const auto add_next = [&](int node) {
    if (line.nodes.size() % 2 == 0)
      line.stations.push_back(station(rib.line, plate.mesh.nodes[node]));
    line.nodes.push_back(add_rib_node(rib, plate.panels[panel], node, plate.system));
  };
  std::shared_ptr<const elements::Matrices> matrices;
  double previous = 0;
  for (const mesh::Edge& edge : edges) {
    if (line.nodes.empty()) add_next(edge[0]);
    add_next(edge[1]);
    add_next(edge[2]);
    const int e = count(line.stations) - 2;
    const double h = line.stations[e + 1] - line.stations[e];
    if (std::abs(h - previous) > 1e-12) {
      previous = h;
      matrices = std::make_shared<elements::Matrices>(rib_matrices(line.section, h));
    }
    plate.system.elements.push_back({rib_dofs(line, e), matrices});
  }
  const double slab = plate.panels[panel].stacks.back().laminate.thickness;
  for (const auto& [at, stiffness] :
       connector_springs(rib.connection, floor.analysis.connectors, line.stations,
                         footprint_offsets(rib.connection, slab, plate.cell_size)))
    restrain(plate.system, rib_slip_at(line, at), stiffness);
  return line;
}

}  // namespace

std::vector<int> rib_dofs(const RibLine& rib, int element) {
  std::vector<int> dofs(3 * elements::rib_fields);
  for (int i = 0; i < 3; ++i) {
    const RibNode& node = rib.nodes[2 * element + i];
    const std::array fields{node.node, node.beta, node.u, node.v, node.psi, node.twist};
    for (int field = 0; field < elements::rib_fields; ++field) dofs[3 * field + i] = fields[field];
  }
  return dofs;
}

LinearForm rib_slip_at(const RibLine& rib, double station) {
  const auto [e, r] = place_along(rib.stations, station);
  const RibNode* nodes = &rib.nodes[2 * e];
  return weighted(std::array{nodes[0].slip, nodes[1].slip, nodes[2].slip}, quad9::line_shape(r));
}

void add_ribs(const model::Floor& floor, int panel, PlateModel& plate) {
  for (int r = 0; r < count(floor.panels[panel].ribs); ++r)
    plate.panels[panel].ribs.push_back(add_rib(floor, panel, r, plate));
}

}  // namespace floorfem::solver
