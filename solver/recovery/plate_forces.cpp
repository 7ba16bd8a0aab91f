// Takes the elements' strains from the displacements.
#include "solver/recovery/plate_forces.hpp"

#include <span>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "base/parallel.hpp"
#include "elements/rib.hpp"
#include "model/plan.hpp"
#include "solver/members/connectors.hpp"
#include "solver/plate/loads.hpp"
#include "solver/plate/ribs.hpp"

namespace floorfem::solver {

namespace {

/// At each node of the panel; zero where the stack does not slip.
Eigen::Matrix2Xd slips_of(const PanelModel& panel, int stack, const double* values) {
  Eigen::Matrix2Xd slip = Eigen::Matrix2Xd::Zero(2, panel.last_node - panel.first_node);
  for (int i = 0; stack < count(panel.stacks) && slips(panel.stacks[stack]) && i < slip.cols();
       ++i) {
    const DofPair& dofs = panel.stacks[stack].nodes[i].slip;
    slip.col(i) << values[dofs[0]], values[dofs[1]];
  }
  return slip;
}

/// The shear stress on the top face of a stack, with its connectors smeared.
Eigen::Matrix2Xd face_stresses(const model::Panel& given, const PlateModel& plate,
                               const PanelModel& panel, int stack, const double* values) {
  Eigen::Matrix2Xd stresses = slips_of(panel, stack, values);
  if (stack >= count(panel.stacks)) return stresses;
  const model::Connection& connection = panel.stacks[stack].connection;
  if (!is_spring(connection.connector)) return 0 * stresses;
  const double edge = bounds(given.outline).x.from;
  for (int i = 0; i < stresses.cols(); ++i)
    stresses.col(i) *= slip_stiffness(connection, plate.mesh.nodes[panel.first_node + i].x - edge) /
                       connection.row_spacing;
  return stresses;
}

void add_stack_connectors(const model::Floor& floor, const PlateModel& plate, const Stack& stack,
                          const double* values, StackState& state) {
  const double k = spring_stiffness(stack.connection);
  if (k > 0 && is_smeared(stack.connection, floor.analysis)) {
    const auto first = plate.mesh.nodes.begin() + state.first_node;
    state.connectors.assign(first, first + state.slip.cols());
    state.connector_forces = k * state.slip;
    return;
  }
  state.connector_forces.resize(2, count(stack.connectors));
  for (int i = 0; const mesh::Place& place : stack.connectors) {
    const auto force = [&](model::Point direction) {
      return k * value_of(slip_at(plate, stack, direction, place), values);
    };
    state.connectors.push_back(position(plate.mesh, place));
    state.connector_forces.col(i++) << force({1, 0}), force({0, 1});
  }
}

/// Those that fix a lower flange to the ribs.
void add_flange_connectors(const model::Floor& floor, const PlateModel& plate, int p,
                           const double* values, StackState& state) {
  const model::Panel& given = floor.panels[p];
  const model::Connection& connection = plate.panels[p].flange.front().connection;
  std::vector<double> forces;
  for (int r = 0; r < count(given.ribs); ++r) {
    const model::Member& rib = given.ribs[r];
    const MemberLine& line = plate.panels[p].ribs[r];
    if (!carries_flange(given, rib) || !is_spring(connection.connector)) continue;
    for (const double at : is_smeared(connection, floor.analysis)
                               ? line.stations
                               : connector_stations(connection, length(rib.line))) {
      state.connectors.push_back(point_at(rib.line, at));
      forces.push_back(force_per_face_slip(rib.section, connection, at) *
                       value_of(rib_field_at(line, &MemberNode::lower_slip, at), values));
    }
  }
  state.connector_forces.setZero(2, count(forces));
  for (int i = 0; i < count(forces); ++i) state.connector_forces(0, i) = forces[i];
}

/// Past the panel's stacks comes its lower flange.
const Stack& stack_of(const PanelModel& panel, int s) {
  return s < count(panel.stacks) ? panel.stacks[s] : panel.flange.front();
}

/// All but the states.
StackState stack_state(const model::Floor& floor, const PlateModel& plate, int p, int s,
                       const model::LoadCase& load_case, const double* values) {
  const model::Panel& given = floor.panels[p];
  const PanelModel& panel = plate.panels[p];
  const Stack& stack = stack_of(panel, s);
  StackState state{
      .laminate = stack.laminate,
      .first_cell = panel.first_cell,
      .first_node = panel.first_node,
      .states = Eigen::MatrixXd(9 * (stack.laminate.stiffness.rows() + materials::face_stresses),
                                panel.last_cell - panel.first_cell),
      .slip = slips_of(panel, s, values)};
  for (int ply = 0; ply < count(stack.laminate.plies); ++ply) {
    const int layer = stack.first_layer + ply;
    state.layers.push_back({.name = given.name + ": " + layers_in_words(given, layer, layer),
                            .panel = p,
                            .layer = layer});
    state.imposed.push_back(layer_strain(floor, load_case, p, layer));
  }
  if (s < count(panel.stacks))
    add_stack_connectors(floor, plate, stack, values, state);
  else
    add_flange_connectors(floor, plate, p, values, state);
  return state;
}

/// For all the load cases at once, into the last stack of each. Through a rigid joint flows what
/// the stack above does not take up itself.
void add_cell_states(const model::Panel& given, const PlateModel& plate, const PanelModel& panel,
                     int s, const Eigen::MatrixXd& displacements, std::span<CaseResult> cases) {
  const Stack& stack = stack_of(panel, s);
  const Eigen::Index n = stack.laminate.stiffness.rows();
  const bool bonded_below = s + 1 < count(panel.stacks) && !slips(panel.stacks[s + 1]);
  std::vector<Eigen::Matrix2Xd> below;
  below.reserve(cases.size());
  for (int c = 0; c < count(cases); ++c)
    below.push_back(face_stresses(given, plate, panel, s + 1, displacements.col(c).data()));
  parallel_for(panel.last_cell - panel.first_cell, [&](int i) {
    const int cell = panel.first_cell + i;
    const elements::PlateNodes nodes = cell_nodes(plate.mesh, cell);
    const Eigen::MatrixXd own =
        displacements(cell_dofs(plate, stack, cell), Eigen::seqN(0, count(cases)));
    const Eigen::MatrixXd strains = elements::plate_nodal_strains(nodes, stack.laminate, own);
    for (int c = 0; c < count(cases); ++c) {
      std::vector<StackState>& stacks = cases[c].stacks;
      Eigen::Map<Eigen::MatrixXd> state(stacks.back().states.col(i).data(),
                                        n + materials::face_stresses, 9);
      state.topRows(n) = Eigen::Map<const Eigen::MatrixXd>(strains.col(c).data(), n, 9);
      state.middleRows<2>(n).setZero();
      if (s > 0 && s < count(panel.stacks))
        state.middleRows<2>(n) = states_in(stacks.rbegin()[1], i).bottomRows<2>();
      for (int k = 0; const int node : plate.mesh.cells[cell].nodes)
        state.bottomRows<2>().col(k++) = below[c].col(node - panel.first_node);
      if (bonded_below)
        state.bottomRows<2>() =
            state.middleRows<2>(n) +
            elements::plate_divergence(
                nodes, stack.laminate.stiffness.topRows<3>().lazyProduct(state.topRows(n)));
    }
  });
}

double flange_flow(const model::Panel& panel, const model::Member& rib, double slip) {
  if (!carries_flange(panel, rib)) return 0;
  return slip / (face_give(rib.section) +
                 1 / mean_slip_stiffness(connection_above(panel.flange[0]), length(rib.line)));
}

// The element's w is upward and its slip is the slab's lead, which turns the signs of M, V and
// the slip.
model::PartForces rib_forces(const model::Floor& floor, const PlateModel& plate, int p, int r,
                             const model::LoadCase& load_case, const double* values) {
  const model::Member& given = floor.panels[p].ribs[r];
  const MemberLine& rib = plate.panels[p].ribs[r];
  const materials::SectionProperties& section = rib.section;
  const double imposed = rib_strain(load_case, p, r);
  model::PartForces found{.part = {.name = fmt::format("{}: rib {}", floor.panels[p].name, r + 1),
                                   .panel = p,
                                   .rib = r},
                          .axis = given.line,
                          .section = section};
  for (int e = 0; e + 1 < count(rib.stations); ++e) {
    const double h = rib.stations[e + 1] - rib.stations[e];
    Eigen::Matrix<double, 18, 1> own;
    const std::vector<int> dofs = rib_dofs(rib, e);
    for (int i = 0; i < own.size(); ++i) own[i] = values[dofs[i]];
    std::array<Eigen::Matrix<double, 6, 1>, 3> strains;
    for (int i = 0; i < 3; ++i) strains[i] = elements::rib_strains(i - 1, h) * own;
    for (int i = 0; i < 3; ++i) {
      const double at = std::lerp(rib.stations[e], rib.stations[e + 1], i / 2.0);
      const double slip = -value_of(term(rib.nodes[rib.starts[e] + i].slip), values);
      const double below = flange_flow(
          floor.panels[p], given, -value_of(term(rib.nodes[rib.starts[e] + i].lower_slip), values));
      const double flow = is_rigid(given.connection.connector)
                              ? section.EA * (strains[2][0] - strains[0][0]) / h + below
                              : slip_stiffness(given.connection, rib.stations[e] + h / 2) * slip;
      found.forces.add(at, {.N = section.EA * (strains[i][0] - imposed),
                            .M = -section.EI * strains[i][1],
                            .V = -section.GA * strains[i][2] - flow * given.connection.gap / 2,
                            .flow_top = flow,
                            .flow_bottom = below});
      found.slip.add(at, slip);
    }
  }
  if (is_smeared(given.connection, floor.analysis))
    found.connector_force = found.slip;
  else
    for (const double at : connector_stations(given.connection, length(given.line)))
      found.connector_force.add(at, -value_of(rib_field_at(rib, &MemberNode::slip, at), values));
  for (double& slip : found.connector_force.values) slip *= spring_stiffness(given.connection);
  return found;
}

}  // namespace

void add_plate_forces(const model::Floor& floor, const PlateModel& plate,
                      const Eigen::MatrixXd& displacements, int cases_with_stacks, Result& result) {
  std::vector<CaseResult>& cases = result.cases;
  const std::span<CaseResult> stacked =
      std::span(cases).first(std::min(cases_with_stacks, count(cases)));
  for (int p = 0; !cases.empty() && p < count(plate.panels); ++p) {
    const PanelModel& panel = plate.panels[p];
    for (int s = 0; s < count(panel.stacks) + count(panel.flange); ++s) {
      for (int c = 0; c < count(stacked); ++c)
        cases[c].stacks.push_back(
            stack_state(floor, plate, p, s, floor.cases[c], displacements.col(c).data()));
      add_cell_states(floor.panels[p], plate, panel, s, displacements, stacked);
    }
    parallel_for(count(cases), [&](int c) {
      for (int r = 0; r < count(panel.ribs); ++r)
        cases[c].members.push_back(
            rib_forces(floor, plate, p, r, floor.cases[c], displacements.col(c).data()));
    });
  }
  for (int c = 0; c < count(cases); ++c)
    for (const JointStretch& stretch : plate.joints) {
      const auto force = [&](int i) {
        return value_of(stretch.forces[i], displacements.col(c).data());
      };
      cases[c].joints.push_back(
          {stretch.joint, stretch.at, force(0), force(1), force(2), force(3)});
    }
}

}  // namespace floorfem::solver
