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

std::vector<double> carrying_stations(const model::Member& beam, double size) {
  constexpr double shortest_share = 1e-3;  // a shorter element would cost digits; a post needs none
  const double span = length(beam.line);
  std::vector<double> fixed{0, span};
  for (const double post : beam.posts)
    if (std::ranges::none_of(
            fixed, [&](double other) { return std::abs(other - post) < shortest_share * span; }))
      fixed.push_back(post);
  std::ranges::sort(fixed);
  return subdivided(fixed, std::clamp(size, span / 100, span / 8));
}

struct CarryingBeam {
  BeamLine line;
  std::vector<int> beta, u;  ///< cubic; it has no u without composite action
};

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

/// Adds the beam to the plate's.
CarryingBeam add_carrying_beam(const model::Member& given, PlateModel& plate) {
  System& system = plate.system;
  MemberLine& beam = plate.beams.emplace_back(
      MemberLine{properties_of(given.section), carrying_stations(given, plate.cell_size)});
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
  const int ground = add_ground(system, given.name);
  for (const double post : given.posts) hold(system, deflection_at(line, post) - term(ground));
  return {line, beta,
          is_composite(given) ? add_stretching(line, beam, system) : std::vector<int>{}};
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
  const double give = contact_give(given, floor.panels[panel]);
  for (const auto& [node, own_length] : node_lengths(plate.mesh, edges)) {
    const model::Point at = plate.mesh.nodes[node];
    restrain(plate.system, term(node) - deflection_at(line, station(given.line, at)),
             give > 0 ? own_length / std::max(1, panels_at(floor, at)) / give : materials::rigid);
    if (give == 0) plate.carried[node] = true;
  }
}

/// Two panels that meet over the beam share its connectors. Even glue gives, by the shear between
/// the beam's top face and its plane section: h / (30 G b) beyond what its shear factor has.
void add_beam_connectors(const model::Floor& floor, const model::Member& given,
                         const CarryingBeam& beam, PlateModel& plate) {
  const MemberLine& member = plate.beams.back();
  const double face_give = depth(given.section) / (30 * main_material(given.section).G *
                                                   given.section.pieces.front().width);
  const int n = element_count(beam.line);
  const auto add_spring = [&](double x, double stiffness) {
    const model::Point at = point_at(given.line, x);
    const LinearForm top =
        cubic_at(beam.line, beam.u, 0, n, x) +
        (member.section.above + given.connection.gap / 2) * cubic_at(beam.line, beam.beta, 0, n, x);
    for (int p = 0; p < count(floor.panels); ++p)
      if (const auto place = locate(plate.mesh, plate.index, at, p))
        restrain(plate.system, underside_at(plate, given, *place).along[0] - top,
                 stiffness / std::max(1, panels_at(floor, at)));
  };
  if (is_rigid(given.connection.connector)) {
    for (const LinePoint& point : points_along(beam.line.stations, {0, length(given.line)}))
      add_spring(point.x, point.weight / face_give);
    return;
  }
  for (const auto& [x, stiffness] :
       connector_springs(given.connection, floor.analysis.connectors, beam.line.stations))
    add_spring(x, stiffness / (1 + face_give * slip_stiffness(given.connection, x)));
}

}  // namespace

void add_supporting_beams(const model::Floor& floor, PlateModel& plate) {
  for (const model::Member& given : floor.beams) {
    begin_owner(plate.system, {Owner::Kind::supporting_beam, given.name});
    const CarryingBeam beam = add_carrying_beam(given, plate);
    for (int p = 0; p < count(floor.panels); ++p) rest_panel(floor, given, beam.line, p, plate);
    if (is_composite(given)) add_beam_connectors(floor, given, beam, plate);
  }
}

}  // namespace floorfem::solver
