// Beams that the plate rests on. The floor presses on their cross grain, and is otherwise free of
// them unless connectors make the two act together.
#include <algorithm>

#include "base/numbers.hpp"
#include "elements/beam.hpp"
#include "model/plan.hpp"
#include "solver/members/connectors.hpp"
#include "solver/members/seating.hpp"
#include "solver/plate/parts.hpp"
#include "solver/plate/ribs.hpp"
#include "solver/plate/underside.hpp"

namespace floorfem::solver {
namespace {

/// Elements end where the beam meets something, and at the corners of the cells on it, so that each
/// takes the floor's load as a cell gives it.
std::vector<double> carrying_stations(const model::Floor& floor, int index,
                                      const std::vector<model::Junction>& junctions,
                                      const PlateModel& plate) {
  const model::Member& beam = floor.beams[index];
  const double span = length(beam.line);
  std::vector<double> fixed{0, span};
  const auto add = [&](double at, double share) {
    if (std::ranges::none_of(fixed,
                             [&](double other) { return std::abs(other - at) < share * span; }))
      fixed.push_back(at);
  };
  constexpr double shortest_share = 1e-3;  // a shorter element would cost digits; a post needs none
  constexpr double finest_share = 1e-2, least_elements = 8;
  for (const double post : beam.posts) add(post, shortest_share);
  for (const model::Junction& junction : junctions)
    for (const model::Junction::Arm& arm : junction.arms)
      if (arm.beam == index) add(arm.at, shortest_share);
  for (int p = 0; beam.under_deck && p < count(floor.panels); ++p)
    for (const mesh::Edge& edge : edges_on(plate.mesh, plate.index, p, beam.line))
      for (const int corner : {edge[0], edge[2]})
        add(station(beam.line, plate.mesh.nodes[corner]), finest_share);
  std::ranges::sort(fixed);
  return subdivided(fixed,
                    std::clamp(2 * plate.cell_size, finest_share * span, span / least_elements));
}

std::vector<int> add_stretching(const BeamLine& line, MemberLine& beam, System& system) {
  const int n = element_count(line);
  std::vector<int> u = add_cubic_field(system, line, Motion::horizontal, 0, n);
  for (int e = 0; e < n; ++e)
    add_element(system, {&u[3 * e], &u[3 * e] + 4},
                elements::beam_stretching(beam.section.EA, beam.section.mass,
                                          length(element_range(line, e))));
  for (int i = 0; i <= n; ++i) beam.nodes[i].u = u[3 * i];
  RigidMotion slide;
  for (const int dof : u) slide.values += term(dof);
  system.rigid_motions.push_back(std::move(slide));
  return u;
}

CarryingBeam add_carrying_beam(const model::Member& given, std::vector<double> stations,
                               System& system) {
  MemberLine beam{properties_of(given.section), std::move(stations)};
  beam.section.rotary_inertia = 0;  // one that is given by EI and its mass has none to offer
  const bool euler = beam.section.GA == 0;
  BeamLine line = add_beam_line(system, beam.stations, euler);
  const int n = element_count(line);
  const std::vector<int> beta =
      euler ? line.slope : add_cubic_field(system, line, Motion::rotation, 0, n);
  for (int i = 0; i <= n; ++i)
    beam.nodes.push_back(
        {.at = point_at(given.line, line.stations[i]), .w = line.w[4 * i], .beta = beta[3 * i]});
  for (int e = 0; e < n; ++e)
    add_element(system, bending_dofs(line, beta, e),
                elements::beam_bending(beam.section, length(element_range(line, e))));
  add_beam_motions(system, line, beta, given.line, given.name);
  std::vector<int> u =
      is_composite(given) ? add_stretching(line, beam, system) : std::vector<int>{};
  return {std::move(beam), line, beta, std::move(u)};
}

/// Deflection of the slab against the beam per unit of line load: each is squeezed across its
/// grain, from their contact to its own mean. 0 for a beam that is given by its stiffness alone.
double contact_give(const model::Member& beam, const model::Panel& panel) {
  if (beam.section.pieces.empty()) return 0;
  const double b = beam.section.pieces.front().width,
               on = materials::depths_felt * thickness(panel);
  const model::Point across = left_of(direction(beam.line));
  return (give_on_patch(slices_of(beam.section), {}) +
          give_on_patch(slices_of(panel, std::atan2(across.y, across.x)), {b, on, on})) /
         b;
}

/// Node by node, since springs between them would lock a stiff beam to the cells' parabolas.
void rest_panel(const model::Floor& floor, const model::Member& given, const BeamLine& line,
                int panel, PlateModel& plate) {
  const std::vector<mesh::Edge> edges = edges_on(plate.mesh, plate.index, panel, given.line);
  if (edges.empty()) return;
  stiffen_ribs_on(floor.panels[panel], plate.panels[panel], plate.mesh, edges, plate.system);
  const bool lets_go = given.lets_go && floor.analysis.nonlinear;
  const double give =
      std::max(contact_give(given, floor.panels[panel]), lets_go ? 1 / hard_line : 0);
  for (const auto& [node, own_length] : node_lengths(plate.mesh, edges)) {
    const model::Point at = plate.mesh.nodes[node];
    const double stiffness =
        give > 0 ? own_length / std::max(1, panels_at(floor, at)) / give : materials::rigid;
    restrain(plate.system, term(node) - deflection_at(line, station(given.line, at)),
             lets_go ? contact_law(stiffness) : LinkLaw{stiffness});
    if (give == 0) plate.carried[node] = true;
  }
}

/// Two panels that meet over the beam share its connectors.
void add_beam_connectors(const model::Floor& floor, const model::Member& given, CarryingBeam& beam,
                         PlateModel& plate) {
  const int n = element_count(beam.line);
  for (const auto& [x, law] : face_springs(given.section, given.connection,
                                           floor.analysis.connectors, beam.line.stations)) {
    const model::Point at = point_at(given.line, x);
    const LinearForm top = cubic_at(beam.line, beam.u, 0, n, x) +
                           (beam.member.section.above + given.connection.gap / 2) *
                               cubic_at(beam.line, beam.beta, 0, n, x);
    const double share = 1.0 / std::max(1, panels_at(floor, at));
    for (int p = 0; p < count(floor.panels); ++p)
      if (const auto place = locate(plate.mesh, plate.index, at, p)) {
        const LinearForm slip = underside_at(plate, given, *place).along[0] - top;
        restrain(plate.system, slip, share * law);
        beam.slips.emplace_back(x, -1 * slip);
      }
  }
}

}  // namespace

void add_supporting_beams(const model::Floor& floor, PlateModel& plate) {
  const std::vector<model::Junction> junctions = junctions_of(floor);
  for (int b = 0; b < count(floor.beams); ++b)
    plate.beams.push_back(add_carrying_beam(
        floor.beams[b], carrying_stations(floor, b, junctions, plate), plate.system));
  // The frame is tied first, so that a tie of the deck is the one to go where it repeats another.
  join_frame(floor, junctions, plate);
  for (int b = 0; b < count(floor.beams); ++b) {
    const model::Member& given = floor.beams[b];
    begin_owner(plate.system, {Owner::Kind::supporting_beam, given.name});
    for (int p = 0; given.under_deck && p < count(floor.panels); ++p)
      rest_panel(floor, given, plate.beams[b].line, p, plate);
    if (is_composite(given)) add_beam_connectors(floor, given, plate.beams[b], plate);
  }
}

}  // namespace floorfem::solver
