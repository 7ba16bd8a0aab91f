// Draws stacks as surfaces and members as bars, and averages their stresses at the nodes.
#include "solver/recovery/plate_body.hpp"

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "model/plan.hpp"
#include "solver/members/connectors.hpp"

namespace floorfem::solver {
namespace {

void draw_stack(const model::Panel& given, const PlateModel& plate, const PanelModel& panel,
                const Stack& stack, MovingBody& moving) {
  moving.body.parts.push_back(given.name + ": " +
                              layers_in_words(given, stack.first_layer,
                                              stack.first_layer + count(stack.laminate.plies) - 1));
  const int offset = count(moving.body.points) - panel.first_node;
  for (int node = panel.first_node; node < panel.last_node; ++node) {
    const model::Point at = plate.mesh.nodes[node];
    const auto [u, v] = at_node(panel, stack, node).u;
    add_point(moving, {at.x, at.y, -stack.top - stack.laminate.thickness / 2}, term(u), term(v),
              term(at_node(panel, stack, node).w));
  }
  for (int cell = panel.first_cell; cell < panel.last_cell; ++cell) {
    Body::Cell drawn{Body::Shape::quad9, count(moving.body.parts) - 1, {}};
    for (const int node : plate.mesh.cells[cell].nodes) drawn.points.push_back(offset + node);
    moving.body.cells.push_back(std::move(drawn));
  }
}

/// `top` is a depth. A member that is given by its stiffness alone is a thin bar.
void draw_member(const model::Member& given, const MemberLine& member, double top,
                 MovingBody& moving) {
  constexpr double thin = 0.05;
  const bool has_shape = !given.section.pieces.empty();
  Bar bar{direction(given.line),
          has_shape ? breadth(given.section) : thin,
          has_shape ? depth(given.section) : thin,
          top,
          {}};
  for (const MemberNode& n : member.nodes)
    bar.sections.push_back(
        {n.at, term(n.w), term(n.beta), term(n.u), term(n.v), term(n.psi), term(n.twist)});
  add_bar(moving, bar);
}

/// Of the deepest panel that a beam carries, ribs included unless it is fixed to the slab,
/// and of the beams between them.
double depth_over(const model::Floor& floor, const model::Member& beam) {
  double deepest = 0;
  for (const model::Panel& panel : floor.panels) {
    if (parts_on(panel, beam.line).empty()) continue;
    deepest = std::max(deepest, thickness(panel) + beam.connection.gap);
    if (is_composite(beam)) continue;
    for (const model::Member& rib : panel.ribs)
      deepest = std::max(deepest, thickness(panel) + rib.connection.gap + depth(rib.section));
  }
  double carried = 0;
  for (const model::Member& other : floor.beams)
    for (const model::Rest& rest : other.rests)
      if (!beam.under_deck && rest.beam >= 0 && &floor.beams[rest.beam] == &beam)
        carried = std::max(carried, depth(other.section));
  return deepest + carried;
}

FieldValues stack_values(const StackState& stack, const Eigen::Ref<const Eigen::VectorXd>& state) {
  const auto larger = [](const std::array<double, 2>& pair) {
    return pair[0] > -pair[1] ? pair[0] : pair[1];
  };
  FieldValues values{};
  for (int j = 0; j < count(stack.layers); ++j) {
    const materials::LaminatePly& ply = stack.laminate.plies[j];
    const materials::PlyStress stress = ply_stress(ply, state, stack.imposed[j]);
    if (j == 0) values[field_stress_top] = larger(normal_stresses(ply, stress.top));
    values[field_stress_bottom] = larger(normal_stresses(ply, stress.bottom));
    const materials::PlyShear shear = peak_shear(ply, stress);
    values[field_shear_stress] = std::max(values[field_shear_stress], shear.along);
    values[field_rolling_shear] = std::max(values[field_rolling_shear], shear.across);
  }
  return values;
}

void add_stack_fields(const mesh::Mesh& mesh, const StackState& stack, double k_ser,
                      std::vector<FieldValues>& fields) {
  std::vector<FieldValues> sums(stack.slip.cols());
  std::vector<int> visits(sums.size());
  for (int cell = 0; cell < stack.states.cols(); ++cell)
    for (int i = 0; const int node : mesh.cells[stack.first_cell + cell].nodes) {
      const FieldValues values = stack_values(stack, states_in(stack, cell).col(i++));
      for (int f = 0; f < field_count; ++f) sums[node - stack.first_node][f] += values[f];
      ++visits[node - stack.first_node];
    }
  for (int i = 0; i < count(sums); ++i) {
    for (double& value : sums[i]) value /= visits[i];
    sums[i][field_slip] = stack.slip.col(i).norm();
    sums[i][field_connector_force] = k_ser * sums[i][field_slip];
  }
  fields.insert(fields.end(), sums.begin(), sums.end());
}

void add_rib_fields(const model::PartForces& rib, const MemberLine& line, double k_ser,
                    std::vector<FieldValues>& fields) {
  // Each element has three values, so those at a joint of two are neighbours. A cut has both.
  const int values = count(rib.forces.values);
  for (int i = 0; i < values; ++i) {
    const int before = i;
    if (i % 3 == 2 && i + 1 < values && line.starts[i / 3 + 1] == line.starts[i / 3] + 2) ++i;
    const auto a = stresses_in(rib.section, rib.forces.values[before]),
               b = stresses_in(rib.section, rib.forces.values[i]);
    const double slip = rib.slip.values[i];
    FieldValues point{slip, k_ser * slip, (a.top + b.top) / 2, (a.bottom + b.bottom) / 2,
                      (a.shear + b.shear) / 2};
    set_forces(point, 0.5 * (rib.forces.values[before] + rib.forces.values[i]));
    fields.insert(fields.end(), bar_corners, point);
  }
}

/// Where a force jumps, the larger side is shown.
void add_beam_fields(const model::Member& given, const model::PartForces& beam,
                     const MemberLine& line, std::vector<FieldValues>& fields) {
  for (const double at : line.stations) {
    const materials::SectionForces before = value_beside(beam.forces, at, false),
                                   after = value_beside(beam.forces, at, true);
    const materials::SectionForces forces = std::abs(before.V) > std::abs(after.V) ? before : after;
    FieldValues point{};
    if (!beam.section.bands.empty()) {
      const double slip = beam.slip.values.empty() ? 0 : value_beside(beam.slip, at, true);
      const auto [top, bottom, shear] = stresses_in(beam.section, forces);
      point = {slip, spring_stiffness(given.connection) * slip, top, bottom, shear};
    }
    set_forces(point, forces);
    fields.insert(fields.end(), bar_corners, point);
  }
}

}  // namespace

std::vector<Field> plate_fields(const model::Floor& floor, const PlateModel& plate,
                                const CaseResult& loaded) {
  std::vector<FieldValues> fields;
  auto stack = loaded.stacks.begin();
  auto rib = loaded.members.begin();
  for (int p = 0; p < count(plate.panels); ++p) {
    for (const Stack& own : plate.panels[p].stacks)
      add_stack_fields(plate.mesh, *stack++, spring_stiffness(own.connection), fields);
    if (!plate.panels[p].flange.empty()) add_stack_fields(plate.mesh, *stack++, 0, fields);
    for (int r = 0; const model::Member& own : floor.panels[p].ribs)
      add_rib_fields(*rib++, plate.panels[p].ribs[r++], spring_stiffness(own.connection), fields);
  }
  for (int b = 0; b < count(plate.beams); ++b)
    add_beam_fields(floor.beams[b], loaded.beams[b].member, plate.beams[b].member, fields);
  return as_fields(fields);
}

MovingBody draw_plate(const model::Floor& floor, const PlateModel& plate) {
  MovingBody moving;
  for (int p = 0; p < count(floor.panels); ++p) {
    const model::Panel& given = floor.panels[p];
    const PanelModel& panel = plate.panels[p];
    for (const Stack& stack : panel.stacks) draw_stack(given, plate, panel, stack, moving);
    for (const Stack& flange : panel.flange) draw_stack(given, plate, panel, flange, moving);
    for (int r = 0; r < count(panel.ribs); ++r) {
      moving.body.parts.push_back(fmt::format("{}: rib {}", given.name, r + 1));
      draw_member(given.ribs[r], panel.ribs[r], thickness(given) + given.ribs[r].connection.gap,
                  moving);
    }
  }
  for (int b = 0; b < count(floor.beams); ++b) {
    moving.body.parts.push_back(floor.beams[b].name);
    draw_member(floor.beams[b], plate.beams[b].member, depth_over(floor, floor.beams[b]), moving);
  }
  return moving;
}

}  // namespace floorfem::solver
