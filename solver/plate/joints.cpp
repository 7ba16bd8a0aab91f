// Joints between panels, whose meshes need not match.
#include <algorithm>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "base/gauss.hpp"
#include "base/numbers.hpp"
#include "model/plan.hpp"
#include "solver/plate/bonded.hpp"
#include "solver/plate/parts.hpp"

namespace floorfem::solver {
namespace {

/// At a node, the shape functions of the others are below this.
constexpr double at_a_node = 1e-9;

/// A joint along one straight stretch.
struct JointLine {
  model::Segment line;
  std::array<int, 2>
      panels;  ///< the one with more nodes first: it follows where the joint is rigid
  std::vector<double> nodes;    ///< of that panel
  std::vector<double> corners;  ///< of both
};

JointLine joint_line(const PlateModel& plate, const model::Joint& joint,
                     const model::Segment& line) {
  JointLine result{.line = line, .panels = joint.panels};
  for (const int panel : joint.panels) {
    std::vector<double> nodes{0};
    for (const mesh::Edge& edge : edges_on(plate.mesh, plate.index, panel, line))
      for (const int node : {edge[1], edge[2]})
        nodes.push_back(station(line, plate.mesh.nodes[node]));
    for (int i = 0; i < count(nodes); i += 2) result.corners.push_back(nodes[i]);
    if (nodes.size() <= result.nodes.size()) continue;
    result.nodes = std::move(nodes);
    if (panel != result.panels[0]) std::swap(result.panels[0], result.panels[1]);
  }
  std::ranges::sort(result.corners);
  const auto same = [](double a, double b) { return b - a < model::same_place; };
  result.corners.erase(std::unique(result.corners.begin(), result.corners.end(), same),
                       result.corners.end());
  return result;
}

/// Whether a wall or beam already gives both sides their deflection, or all but a quarter of it. A
/// tie between them would then act on the small misfit of their nodes, and clamp the floor or lock
/// the beam.
bool is_carried(PlateModel& plate, const LinearForm& jump) {
  constexpr double mostly_carried = 0.25;
  double rest = 0;
  for (const auto& [dof, factor] : jump)
    if (dof >= count(plate.carried) || !plate.carried[dof]) rest += std::abs(factor);
  if (rest > 0 && rest < mostly_carried)
    add_notices(plate.system.relaxed,
                {{"constraint.dropped", plate.system.owners.back().name +
                                            " is not tied at a node right beside a wall or "
                                            "beam, where that would act as a clamp"}});
  return rest < mostly_carried;
}

/// A joint's fasteners share a force over about this length.
constexpr double sharing_length = 0.6;

int stretches_in(const JointLine& joint) {
  return std::max(1, static_cast<int>(std::lround(length(joint.line) / sharing_length)));
}

/// Resists the jump in `movement(panel, place)` across the joint. A spring's force is noted under
/// `force`, unless that is negative, in the plate's last stretches. With a `carrier`, it only
/// pushes the other panel up from that one.
template <class Movement>
void restrain_jump(const JointLine& joint, double stiffness, PlateModel& plate, Movement movement,
                   int force = -1, int carrier = -1) {
  if (stiffness == 0) return;
  if (carrier >= 0 && std::isinf(stiffness)) stiffness = hard_line;
  const int upper = carrier == joint.panels[0] ? 1 : 0;
  const auto side = [&](int which, double at) {
    const int panel = joint.panels[which];
    const auto place = locate(plate.mesh, plate.index, point_at(joint.line, at), panel);
    if (!place) throw SolverError("internal error: a joint leaves its panel");
    LinearForm sum = movement(plate.panels[panel], *place);
    std::erase_if(sum, [](const Term& t) { return std::abs(t.factor) < at_a_node; });
    return sum;
  };
  if (std::isinf(stiffness)) {
    for (const double at : joint.nodes)
      if (const LinearForm jump = side(0, at) - side(1, at); !is_carried(plate, jump))
        hold(plate.system, jump);
    return;
  }
  for (const LinePoint& point : points_along(joint.corners, {0, length(joint.line)}))
    restrain(
        plate.system, side(upper, point.x) - side(1 - upper, point.x),
        carrier >= 0 ? contact_law(stiffness * point.weight) : LinkLaw{stiffness * point.weight});
  const int stretches = stretches_in(joint);
  const double each = length(joint.line) / stretches;
  for (int i = 0; force >= 0 && i < stretches; ++i) {
    LinearForm& sum = plate.joints.rbegin()[stretches - 1 - i].forces[force];
    for (const auto& [at, weight] : gauss3) {
      const double x = (i + (1 + at) / 2) * each;
      sum += stiffness * weight / 2 * (side(0, x) - side(1, x));
    }
  }
}

/// Where both sides have the same bonded layers, their sections also warp as one.
void join_warping(const JointLine& joint, PlateModel& plate) {
  const std::vector<Stack>&a = plate.panels[joint.panels[0]].stacks,
        &b = plate.panels[joint.panels[1]].stacks;
  const auto tie = [&](int up, auto pair_of) {
    for (const model::Point axis : {model::Point{1, 0}, {0, 1}})
      restrain_jump(
          joint, materials::rigid, plate, [&](const PanelModel& panel, const mesh::Place& place) {
            return interpolated(plate, place, [&](int node) {
              return along(pair_of(at_node(panel, panel.stacks.rbegin()[up], node)), axis);
            });
          });
  };
  for (int up = 0; up < std::min(count(a), count(b)); ++up) {
    const Stack &own = a.rbegin()[up], &other = b.rbegin()[up];
    const Eigen::MatrixXd& C = own.laminate.stiffness;
    if (C.size() != other.laminate.stiffness.size() || !C.isApprox(other.laminate.stiffness))
      return;
    if (up > 0) tie(up, [](const StackNode& node) { return node.beta; });
    for (int k = 0; k < count(own.laminate.warpings); ++k)
      tie(up, [&](const StackNode& node) { return node.psi[k]; });
    if (slips(own) || slips(other)) return;
  }
}

/// All the stacks but the lowest are one plate across the joint.
void join_topping(const JointLine& joint, PlateModel& plate) {
  const int upper = std::min(count(plate.panels[joint.panels[0]].stacks),
                             count(plate.panels[joint.panels[1]].stacks)) -
                    1;
  if (upper > 0)
    restrain_jump(joint, materials::rigid, plate, [&](const PanelModel&, const mesh::Place& place) {
      return deflection_at(plate, place);
    });
  for (int s = 0; s < upper; ++s)
    for (const auto field : {&StackNode::beta, &StackNode::u})
      for (const model::Point axis : {model::Point{1, 0}, {0, 1}})
        restrain_jump(joint, materials::rigid, plate,
                      [&](const PanelModel& panel, const mesh::Place& place) {
                        return interpolated(plate, place, [&](int node) {
                          return along(at_node(panel, panel.stacks[s], node).*field, axis);
                        });
                      });
}

}  // namespace

void add_joints(const model::Floor& floor, Directions& directions, PlateModel& plate) {
  for (const model::Joint& joint : floor.joints)
    for (const model::Segment& edge :
         common_edges(floor.panels[joint.panels[0]], floor.panels[joint.panels[1]])) {
      const JointLine line = joint_line(plate, joint, edge);
      for (int i = 0; i < stretches_in(line); ++i)
        plate.joints.push_back({static_cast<int>(&joint - floor.joints.data()),
                                point_at(edge, (i + 0.5) * length(edge) / stretches_in(line))});
      begin_owner(plate.system,
                  {Owner::Kind::joint,
                   fmt::format("the joint between {} and {}", floor.panels[joint.panels[0]].name,
                               floor.panels[joint.panels[1]].name)});
      const auto restrain_field = [&](Blend BondedSection::*field, model::Point direction,
                                      double stiffness, int force = -1) {
        restrain_jump(
            line, stiffness, plate,
            [&](const PanelModel& panel, const mesh::Place& place) {
              const Blend blend = bonded_sections(panel, direction).back().*field;
              return interpolated(plate, place,
                                  [&](int node) { return blended(panel, blend, node, direction); });
            },
            force);
      };
      restrain_jump(
          line, joint.vertical_stiffness, plate,
          [&](const PanelModel&, const mesh::Place& place) { return deflection_at(plate, place); },
          0, floor.analysis.nonlinear ? joint.carrier : -1);
      if (joint.topping_runs_on) join_topping(line, plate);
      const model::Point tangent = direction(edge),
                         in_plane = held_direction(directions, tangent, plate.system);
      restrain_field(&BondedSection::rotation, left_of(tangent), joint.rotational_stiffness, 1);
      restrain_field(&BondedSection::at_middle, in_plane, joint.shear_stiffness, 2);
      restrain_field(&BondedSection::at_middle, left_of(in_plane), joint.axial_stiffness, 3);
      // Rigid in both makes one plate of the two, which carries twisting moments too.
      if (!std::isinf(joint.vertical_stiffness) || !std::isinf(joint.rotational_stiffness))
        continue;
      restrain_field(&BondedSection::rotation, tangent, materials::rigid);
      join_warping(line, plate);
    }
}

}  // namespace floorfem::solver
