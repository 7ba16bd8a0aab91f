// Ribs under a panel. Each is a beam that meets the slab over its width, by a bed that gives, and
// slips along it on its connectors. As with the slip, the misfits against the slab are the
// unknowns, so a rib follows any rigid motion of the slab by itself.
#include "solver/plate/ribs.hpp"

#include <algorithm>
#include <map>
#include <set>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "base/quad9.hpp"
#include "elements/rib.hpp"
#include "model/plan.hpp"
#include "solver/members/connectors.hpp"
#include "solver/plate/parts.hpp"
#include "solver/plate/underside.hpp"

namespace floorfem::solver {

namespace {

using materials::misfit_u;
using materials::misfit_v;
using materials::misfit_w;

MemberNode add_rib_node(const model::Member& rib, const materials::SectionProperties& section,
                        int panel, int node, PlateModel& plate) {
  System& system = plate.system;
  MemberNode own{.at = plate.mesh.nodes[node], .under = node};
  const auto centre = locate(plate.mesh, plate.index, own.at, panel);
  if (!centre) throw SolverError("internal error: a rib leaves its panel");
  const Underside slab = underside_at(plate, rib, *centre);
  const double half = rib.section.pieces.front().width / 2;

  own.beta = add_unknown(system, Motion::rotation, node);
  own.psi = add_unknown(system, Motion::rotation, node);
  if (!is_rigid(rib.connection.connector)) own.slip = add_unknown(system, Motion::slip, node);
  auto& misfits = own.misfits;
  for (const int m : {int{misfit_w}, misfit_w + 1, int{misfit_v}})
    misfits[m] = add_unknown(system, Motion::slip, node);
  const auto define = [&](const LinearForm& form) {
    return add_defined(system, Motion::slip, form);
  };
  for (const int n : {2, 3}) misfits[misfit_w + n] = define(slab.w[n]);
  for (const int n : {1, 2}) misfits[misfit_v + n] = define(slab.left[n]);
  misfits[misfit_u] = define(slab.has_width ? slab.along[1] - term(own.psi, half) : LinearForm{});
  misfits[misfit_u + 1] = define(slab.along[2]);

  const PanelModel& above = plate.panels[panel];
  const LinearForm slab_twist =
      slab.has_width
          ? -1 / half * slab.w[1]
          : along(at_node(above, above.stacks.back(), node).beta, left_of(direction(rib.line)));
  own.w = add_defined(system, Motion::vertical, slab.w[0] - term(misfits[misfit_w]));
  own.twist =
      add_defined(system, Motion::rotation, slab_twist + term(misfits[misfit_w + 1], 1 / half));
  own.v = add_defined(system, Motion::horizontal,
                      slab.left[0] - term(own.twist, section.above) - term(misfits[misfit_v]));
  own.u = add_defined(
      system, Motion::horizontal,
      slab.along[0] - term(own.beta, section.above + rib.connection.gap / 2) - term(own.slip));
  return own;
}

/// The bed and the elements of the latest kind of rib, since like ones follow each other.
struct RibKind {
  materials::CrossSection section;
  double slip_stiffness = 0;
  bool flanged = false;
  materials::RibBed bed;
  std::vector<std::pair<double, std::shared_ptr<const elements::Matrices>>> by_length;
};

void use_kind_of(const model::Member& rib, bool flanged, RibKind& kind) {
  const double k = mean_slip_stiffness(rib.connection, length(rib.line));
  if (rib.section == kind.section && flanged == kind.flanged &&
      (k == kind.slip_stiffness || is_same_length(k, kind.slip_stiffness)))
    return;
  kind = {rib.section, k, flanged, rib_bed(rib.section, k)};
  if (!flanged) return;
  // The bed that hang_flange adds takes the place of this one in the section's plane.
  kind.bed.stiffness.topLeftCorner<misfit_u, misfit_u>().setZero();
  kind.bed.spreading.setZero();
}

std::shared_ptr<const elements::Matrices> matrices_of(RibKind& kind, const MemberLine& rib,
                                                      double h) {
  constexpr size_t most_kept = 200;
  for (const auto& [length, matrices] : kind.by_length)
    if (is_same_length(h, length)) return matrices;
  auto matrices =
      std::make_shared<const elements::Matrices>(elements::rib_matrices(rib.section, kind.bed, h));
  if (kind.by_length.size() < most_kept) kind.by_length.emplace_back(h, matrices);
  return matrices;
}

/// The cell sides, by their place in the rib, before which it is cut.
std::set<int> cut_sides(const PlateModel& plate, const model::Member& rib, int index,
                        const std::vector<mesh::Edge>& edges,
                        const std::vector<model::Crossing>& crossings) {
  std::set<int> cuts;
  for (const model::Crossing& crossing : crossings) {
    if (crossing.rib != index || crossing.kind != model::Crossing::Kind::cut) continue;
    const auto miss = [&](const mesh::Edge& edge) {
      return std::abs(station(rib.line, plate.mesh.nodes[edge[0]]) - crossing.on_rib);
    };
    cuts.insert(static_cast<int>(std::ranges::min_element(edges, {}, miss) - edges.begin()));
  }
  return cuts;
}

MemberLine add_rib(const model::Floor& floor, int panel, int index,
                   const std::vector<model::Crossing>& crossings, RibKind& kind,
                   PlateModel& plate) {
  const model::Member& rib = floor.panels[panel].ribs[index];
  const std::vector<mesh::Edge> edges = edges_on(plate.mesh, plate.index, panel, rib.line);
  ensure(!edges.empty(), "a rib has no cell side");
  const std::set<int> cuts = cut_sides(plate, rib, index, edges, crossings);
  use_kind_of(rib, carries_flange(floor.panels[panel], rib), kind);

  MemberLine line{.section = rib_properties(floor.panels[panel], rib),
                  .stations = {station(rib.line, plate.mesh.nodes[edges[0][0]])},
                  .underside_lift = kind.bed.underside_lift};
  for (int e = 0; e < count(edges); ++e) {
    for (int i = e == 0 || cuts.contains(e) ? 0 : 1; i < 3; ++i)
      line.nodes.push_back(add_rib_node(rib, line.section, panel, edges[e][i], plate));
    line.starts.push_back(count(line.nodes) - 3);
    line.stations.push_back(station(rib.line, line.nodes.back().at));
    plate.system.elements.push_back(
        {rib_dofs(line, e), matrices_of(kind, line, line.stations[e + 1] - line.stations[e])});
  }
  begin_owner(plate.system,
              {Owner::Kind::rib_connectors, fmt::format("the connectors of rib {} of {}", index + 1,
                                                        in_words(floor.panels[panel]))});
  const double slab = thickness(floor.panels[panel]);
  for (const auto& [at, law] :
       connector_springs(rib.connection, floor.analysis.connectors, line.stations,
                         footprint_offsets(rib.connection, slab, plate.cell_size)))
    restrain(plate.system, rib_field_at(line, &MemberNode::slip, at), law);
  return line;
}

}  // namespace

std::vector<int> rib_dofs(const MemberLine& rib, int element) {
  std::vector<int> dofs(elements::rib_freedoms);
  for (int i = 0; i < 3; ++i) {
    const MemberNode& node = rib.nodes[rib.starts[element] + i];
    int field = 0;
    for (const int dof : {node.w, node.beta, node.u, node.v, node.psi, node.twist})
      dofs[3 * field++ + i] = dof;
    for (const int dof : node.misfits) dofs[3 * field++ + i] = dof;
  }
  return dofs;
}

LinearForm rib_field_at(const MemberLine& rib, int MemberNode::*field, double station) {
  const auto [e, r] = place_along(rib.stations, station);
  const MemberNode* nodes = &rib.nodes[rib.starts[e]];
  return weighted(std::array{nodes[0].*field, nodes[1].*field, nodes[2].*field},
                  quad9::line_shape(r));
}

RibMovement rib_movement(const model::Member& given, const MemberLine& rib, model::Point at,
                         double depth) {
  const double wanted = station(given.line, at);
  const double on_rib = std::clamp(wanted, rib.stations.front(), rib.stations.back());
  const double x = wanted - on_rib, y = cross(direction(given.line), at - given.line.from);
  const double z = rib.section.above - depth;
  const auto of = [&](int MemberNode::*field) { return rib_field_at(rib, field, on_rib); };
  const LinearForm beta = of(&MemberNode::beta), psi = of(&MemberNode::psi),
                   twist = of(&MemberNode::twist);
  return {of(&MemberNode::u) + z * beta + y * psi, of(&MemberNode::v) + z * twist - x * psi,
          of(&MemberNode::w) - y * twist - x * beta};
}

LinearForm underside_lift(const model::Member& given, const MemberLine& rib, model::Point at) {
  const auto [e, r] = place_along(rib.stations, station(given.line, at));
  LinearForm lift = rib_movement(given, rib, at, 0).up;
  for (int i = 0; i < 3; ++i)
    lift += term(rib.nodes[rib.starts[e] + i].misfits[misfit_w],
                 rib.underside_lift * quad9::line_shape(r)[i]);
  return lift;
}

LinearForm toward(const model::Member& given, const RibMovement& movement, model::Point direction) {
  const model::Point axis = model::direction(given.line);
  return dot(direction, axis) * movement.along + dot(direction, left_of(axis)) * movement.left;
}

void stiffen_ribs_on(const model::Panel& given, const PanelModel& panel, const mesh::Mesh& mesh,
                     const std::vector<mesh::Edge>& edges, System& system) {
  constexpr double crosswise = 0.25;  // a sine; a rib that lies along the support can still tilt
  std::map<int, model::Point> tangents;
  for (const mesh::Edge& edge : edges)
    for (const int node : edge) tangents[node] = unit(mesh.nodes[edge[2]] - mesh.nodes[edge[0]]);
  for (int r = 0; r < count(panel.ribs); ++r)
    for (const MemberNode& node : panel.ribs[r].nodes) {
      const auto found = tangents.find(node.under);
      if (found == tangents.end()) continue;
      hold(system, term(node.misfits[misfit_w]));
      if (std::abs(cross(found->second, direction(given.ribs[r].line))) < crosswise) continue;
      hold(system, term(node.misfits[misfit_w + 1]));
      hold(system, term(node.misfits[misfit_v]));
    }
}

void add_ribs(const model::Floor& floor, int panel, PlateModel& plate) {
  const model::Panel& given = floor.panels[panel];
  const std::vector<model::Crossing> crossings = crossings_of(given);
  RibKind kind{};
  for (int r = 0; r < count(given.ribs); ++r)
    plate.panels[panel].ribs.push_back(add_rib(floor, panel, r, crossings, kind, plate));
  add_crossings(given, crossings, plate.panels[panel], plate.system);
  hang_flange(floor, panel, plate);
}

}  // namespace floorfem::solver
