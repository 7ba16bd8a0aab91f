// Ribs under a panel. A rib shares the slab's deflection and twist, hangs rigidly from it
// sideways, and slips along it on its connectors.
#include <algorithm>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "base/quad9.hpp"
#include "elements/rib.hpp"
#include "model/plan.hpp"
#include "solver/members/connectors.hpp"
#include "solver/plate/parts.hpp"

namespace floorfem::solver {
namespace {

MemberNode add_rib_node(const model::Member& rib, const materials::SectionProperties& section,
                        const PanelModel& panel, int node, PlateModel& plate) {
  System& system = plate.system;
  const Stack& stack = panel.stacks.back();
  const StackNode& slab = at_node(panel, stack, node);
  const model::Point axis = direction(rib.line), left = left_of(axis);
  const double up = (stack.laminate.thickness + rib.connection.gap) / 2;
  const double down = section.above + rib.connection.gap / 2;

  MemberNode own{.at = plate.mesh.nodes[node], .w = node, .under = node};
  own.beta = add_unknown(system, Motion::rotation, node);
  own.psi = add_unknown(system, Motion::rotation, node);
  if (!is_rigid(rib.connection.connector)) own.slip = add_unknown(system, Motion::slip, node);
  own.u = add_defined(system, Motion::horizontal,
                      fibre(slab, axis, -up) - term(own.beta, down) - term(own.slip));
  own.v = add_defined(system, Motion::horizontal, fibre(slab, left, -up - down));
  own.twist = add_defined(system, Motion::rotation, along(slab.beta, left));
  return own;
}

MemberLine add_rib(const model::Floor& floor, int panel, int index, PlateModel& plate) {
  const model::Member& rib = floor.panels[panel].ribs[index];

  const std::vector<mesh::Edge> edges = edges_on(plate.mesh, plate.index, panel, rib.line);
  ensure(!edges.empty(), "a rib has no cell side");
  MemberLine line{.section = properties_of(rib.section)};

  const auto add_next = [&](int node) {
    if (line.nodes.size() % 2 == 0)
      line.stations.push_back(station(rib.line, plate.mesh.nodes[node]));
    line.nodes.push_back(add_rib_node(rib, line.section, plate.panels[panel], node, plate));
  };
  std::shared_ptr<const elements::Matrices> matrices;
  double previous = 0;
  for (const mesh::Edge& edge : edges) {
    if (line.nodes.empty()) add_next(edge[0]);
    add_next(edge[1]);
    add_next(edge[2]);
    const int e = count(line.stations) - 2;
    const double h = line.stations[e + 1] - line.stations[e];
    if (!is_same_length(h, previous)) {
      previous = h;
      matrices = std::make_shared<elements::Matrices>(elements::rib_matrices(line.section, h));
    }
    plate.system.elements.push_back({rib_dofs(line, e), matrices});
  }
  begin_owner(plate.system,
              {Owner::Kind::rib_connectors, fmt::format("the connectors of rib {} of {}", index + 1,
                                                        in_words(floor.panels[panel]))});
  const double slab = plate.panels[panel].stacks.back().laminate.thickness;
  for (const auto& [at, stiffness] :
       connector_springs(rib.connection, floor.analysis.connectors, line.stations,
                         footprint_offsets(rib.connection, slab, plate.cell_size)))
    restrain(plate.system, rib_slip_at(line, at), stiffness);
  return line;
}

}  // namespace

std::vector<int> rib_dofs(const MemberLine& rib, int element) {
  std::vector<int> dofs(3 * elements::rib_fields);
  for (int i = 0; i < 3; ++i) {
    const MemberNode& node = rib.nodes[2 * element + i];
    const std::array fields{node.w, node.beta, node.u, node.v, node.psi, node.twist};
    for (int field = 0; field < elements::rib_fields; ++field) dofs[3 * field + i] = fields[field];
  }
  return dofs;
}

LinearForm rib_slip_at(const MemberLine& rib, double station) {
  const auto [e, r] = place_along(rib.stations, station);
  const MemberNode* nodes = &rib.nodes[2 * e];
  return weighted(std::array{nodes[0].slip, nodes[1].slip, nodes[2].slip}, quad9::line_shape(r));
}

void add_ribs(const model::Floor& floor, int panel, PlateModel& plate) {
  for (int r = 0; r < count(floor.panels[panel].ribs); ++r)
    plate.panels[panel].ribs.push_back(add_rib(floor, panel, r, plate));
}

}  // namespace floorfem::solver
