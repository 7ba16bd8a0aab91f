// Line and point supports of the plate.
#include <algorithm>
#include <map>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "base/gauss.hpp"
#include "base/numbers.hpp"
#include "base/quad9.hpp"
#include "model/plan.hpp"
#include "solver/members/restraint.hpp"
#include "solver/plate/bearings.hpp"
#include "solver/plate/bonded.hpp"
#include "solver/plate/parts.hpp"
#include "solver/plate/ribs.hpp"

namespace floorfem::solver {
namespace {

using model::Point;

/// The sine between lines of an exact plan that are meant to be parallel stays below this.
constexpr double exactly_parallel = 1e-5;

/// What a support acts on: nodes of one panel with their factors, and the length or share of the
/// support that they stand for.
struct Contact {
  LinearForm nodes;
  double weight = 0;
  Point tangent;  ///< of a line
};

template <class At>
LinearForm over(const Contact& contact, At at) {
  LinearForm sum;
  for (const auto& [node, factor] : contact.nodes) sum += factor * at(node);
  return sum;
}

Contact contact_on_edge(const mesh::Mesh& mesh, const mesh::Edge& edge, double r, double weight) {
  Point rate;
  for (int i = 0; i < 3; ++i) rate = rate + quad9::line_slope(r)[i] * mesh.nodes[edge[i]];
  return {collected(weighted(edge, quad9::line_shape(r))), weight * norm(rate), unit(rate)};
}

/// The tangents of the lines that hold the section at a node in their own vertical plane. Those of
/// a curved edge are merged: holding both would clamp it.
using HeldPlanes = std::map<int, std::vector<Point>>;

void add_held_plane(std::vector<Point>& tangents, Point tangent, System& system) {
  constexpr double gentle_kink = 25 * pi / 180;  // a curve drawn with 15 sides or more
  for (Point& known : tangents) {
    const double sine = std::abs(cross(known, tangent));
    if (sine >= std::sin(gentle_kink)) continue;
    if (sine > exactly_parallel)
      add_notices(system.relaxed, {{"constraint.merged",
                                    "where simple supports meet at a kink of under 25 degrees, "
                                    "they hold the twist as one curved support does"}});
    known = unit(known + (dot(known, tangent) < 0 ? -1 : 1) * tangent);
    return;
  }
  tangents.push_back(tangent);
}

/// Under each node on a rigid line, the supports that meet there with the length of each.
using HeldNodes = std::map<int, LinearForm>;

/// What can be held only when all supports are known, since several may meet at a node.
struct Held {
  HeldNodes nodes;
  HeldPlanes planes;
};

struct SupportSite {
  const model::Floor& floor;
  const model::Support& support;
  int ground;
  const PanelModel& panel;
  System& system;
};

/// Every rotation, warping and slip at the contact.
void clamp_contact(const SupportSite& site, const Contact& contact) {
  for (const Stack& stack : site.panel.stacks)
    for (const auto field : {&StackNode::beta, &StackNode::slip})
      for (int i = 0; i < 2; ++i)
        hold(site.system, over(contact, [&](int node) {
               return term((at_node(site.panel, stack, node).*field)[i]);
             }));
  for (const Stack& stack : site.panel.stacks)
    for (int k = 0; k < count(stack.laminate.warpings); ++k)
      for (int i = 0; i < 2; ++i)
        hold(site.system, over(contact, [&](int node) {
               return term(at_node(site.panel, stack, node).psi[k][i]);
             }));
  for (const MemberLine& rib : site.panel.ribs)
    for (const auto field :
         {&MemberNode::beta, &MemberNode::psi, &MemberNode::slip, &MemberNode::lower_slip})
      hold(site.system, over(contact, [&](int node) {
             const auto own = std::ranges::find(rib.nodes, node, &MemberNode::under);
             return own == rib.nodes.end() ? LinearForm{} : term((*own).*field);
           }));
}

void restrain_sliding(const SupportSite& site, const Contact& contact, Point direction,
                      double stiffness) {
  if (stiffness == 0) return;
  const Blend lowest = bonded_sections(site.panel, direction).back().at_neutral;
  restrain(site.system,
           over(contact, [&](int node) { return blended(site.panel, lowest, node, direction); }),
           stiffness);
}

double bending_stiffness(const PanelModel& panel, Point direction) {
  double sum = 0;
  for (const BondedSection& section : bonded_sections(panel, direction)) sum += section.EI;
  return sum;
}

void restrain_turning(const SupportSite& site, const Contact& contact, Point direction,
                      double stiffness) {
  const double sum = bending_stiffness(site.panel, direction);
  for (const BondedSection& section : bonded_sections(site.panel, direction))
    restrain(site.system,
             over(contact,
                  [&](int node) { return blended(site.panel, section.rotation, node, direction); }),
             stiffness * section.EI / sum);
}

/// A rotational spring is shared between the layers and the ribs that cross the line, by their EI.
void add_line_rotation_springs(const SupportSite& site, const model::Panel& given,
                               const std::vector<Contact>& at_nodes,
                               const std::vector<Contact>& gauss, double stiffness) {
  double span = 0, slab = 0, ribs = 0;
  for (const Contact& contact : gauss) {
    span += contact.weight;
    slab += contact.weight * bending_stiffness(site.panel, left_of(contact.tangent));
  }
  std::map<int, double> rib_shares;
  for (int r = 0; r < count(given.ribs); ++r)
    for (const Contact& contact : at_nodes) {
      const MemberLine& rib = site.panel.ribs[r];
      const auto node = std::ranges::find(rib.nodes, contact.nodes[0].dof, &MemberNode::under);
      const double EI =
          rib.section.EI * square(cross(contact.tangent, direction(given.ribs[r].line)));
      if (node != rib.nodes.end() && EI > square(exactly_parallel) * rib.section.EI &&
          rib_shares.emplace(node->beta, EI).second)
        ribs += EI;
    }
  for (const auto& [beta, EI] : rib_shares)
    restrain(site.system, term(beta), stiffness * span * EI / (slab + ribs));
  const double slab_share = ribs > 0 ? slab / (slab + ribs) : 1;
  for (const Contact& contact : gauss)
    restrain_turning(site, contact, left_of(contact.tangent),
                     stiffness * contact.weight * slab_share);
}

Point centre_of(const mesh::Mesh& mesh, const Contact& contact) {
  Point centre;
  for (const auto& [node, factor] : contact.nodes) centre = centre + factor * mesh.nodes[node];
  return centre;
}

Contact shared_between_panels(const model::Floor& floor, const mesh::Mesh& mesh, Contact contact) {
  contact.weight *= share_of_support(floor, centre_of(mesh, contact));
  return contact;
}

/// What is rigid is held node by node; springs are integrated along the line. Of a support with
/// a bearing, only the rotation is restrained here.
void add_line_support(const SupportSite& site, const model::Panel& given, const mesh::Mesh& mesh,
                      const std::vector<mesh::Edge>& edges, Directions& directions, Held& held) {
  std::vector<Contact> at_nodes, gauss;
  for (const mesh::Edge& edge : edges) {
    for (const double r : {-1.0, 0.0, 1.0}) at_nodes.push_back(contact_on_edge(mesh, edge, r, 1));
    for (const auto& [r, weight] : gauss3)
      gauss.push_back(
          shared_between_panels(site.floor, mesh, contact_on_edge(mesh, edge, r, weight)));
  }
  const Restraint restraint = restraint_of(site.support);
  const auto contacts = [&](double stiffness) -> const std::vector<Contact>& {
    return std::isinf(stiffness) ? at_nodes : gauss;
  };
  if (std::isinf(restraint.rotational)) {
    for (const Contact& contact : at_nodes) clamp_contact(site, contact);
  } else if (restraint.rotational > 0) {
    add_line_rotation_springs(site, given, at_nodes, gauss, restraint.rotational);
  }
  if (site.support.wall > 0) return;
  stiffen_ribs_on(given, site.panel, mesh, edges, site.system);
  for (const Contact& contact : contacts(restraint.vertical)) {
    if (std::isinf(restraint.vertical)) {
      held.nodes[contact.nodes[0].dof].push_back({site.ground, contact.weight});
    } else {
      restrain(site.system, contact.nodes - term(site.ground), restraint.vertical * contact.weight);
    }
  }
  for (const Contact& contact : contacts(restraint.horizontal))
    restrain_sliding(site, contact,
                     left_of(held_direction(directions, contact.tangent, site.system)),
                     restraint.horizontal * contact.weight);
  if (site.support.type == model::SupportType::vertical) return;
  // A line that gives vertically must be free to tilt in its own plane.
  for (const Contact& contact : at_nodes) {
    if (std::isinf(restraint.vertical)) {
      add_held_plane(held.planes[contact.nodes[0].dof], contact.tangent, site.system);
    } else {
      restrain_sliding(site, contact, held_direction(directions, contact.tangent, site.system),
                       materials::rigid);
    }
  }
}

/// Supports that meet at a node share its reaction, whatever their order in the file.
void hold_nodes(const HeldNodes& nodes, PlateModel& plate) {
  for (const auto& [node, lengths] : nodes) {
    const LinearForm grounds = collected(lengths);
    double sum = 0;
    for (const Term& ground : grounds) sum += ground.factor;
    LinearForm tie = term(node);
    for (const Term& ground : grounds) tie.push_back({ground.dof, -ground.factor / sum});
    hold(plate.system, tie);
    plate.carried[node] = true;
    const PanelModel& panel = plate.panels[plate.mesh.node_panel[node]];
    for (const Stack& flange : panel.flange)
      hold(plate.system, term(at_node(panel, flange, node).w) - term(node));
  }
}

void hold_planes(const model::Floor& floor, const HeldPlanes& planes, Directions& directions,
                 PlateModel& plate) {
  for (const auto& [node, tangents] : planes) {
    const PanelModel& panel = plate.panels[plate.mesh.node_panel[node]];
    for (const Point tangent : tangents)
      for (const auto* stacks : {&panel.stacks, &panel.flange})
        for (const Stack& stack : *stacks) {
          hold(plate.system, along(at_node(panel, stack, node).beta, tangent));
          for (int k = 0; k < count(stack.laminate.warpings); ++k)
            hold(plate.system, along(at_node(panel, stack, node).psi[k], tangent));

          hold(plate.system, along(at_node(panel, stack, node).u,
                                   held_direction(directions, tangent, plate.system)));
        }
  }
  // A rib that crosses the line is held sideways through the slab; one that lies on it, here.
  for (int p = 0; p < count(plate.panels); ++p)
    for (int r = 0; r < count(plate.panels[p].ribs); ++r)
      for (const MemberNode& node : plate.panels[p].ribs[r].nodes) {
        const auto held = planes.find(node.under);
        if (held == planes.end()) continue;
        for (const Point tangent : held->second)
          if (std::abs(cross(tangent, direction(floor.panels[p].ribs[r].line))) < exactly_parallel)
            for (const int dof : {node.beta, node.slip}) hold(plate.system, term(dof));
      }
}

/// The mean movement over the bearing is held, so the floor is free to rock on it. It rocks about
/// the support's own point, `offset` from the centre of what bears on this panel: a pivot for each
/// panel of a joint, or one beside a wall's, would clamp the floor between them.
void add_point_support(const SupportSite& site, const Contact& contact, int panel, Point at,
                       PlateModel& plate) {
  const Restraint restraint = restraint_of(site.support);
  const Point offset = at - centre_of(plate.mesh, contact);
  const double bearing = site.support.bearing, spring = restraint.vertical * contact.weight;
  LinearForm lift = contact.nodes - term(site.ground);
  if (norm(offset) > model::same_place / 1000)
    lift += over(contact, [&](int node) {
      return along(at_node(site.panel, site.panel.stacks.back(), node).beta, -1 * offset);
    });
  if (bearing == 0)
    restrain(site.system, lift, spring);
  else if (!rest_rib_on_column(site.floor, panel, at, bearing, spring, site.ground, plate))
    restrain(site.system, lift,
             1 / (1 / spring + column_give(site.floor.panels[panel], at, bearing)));
  if (std::isinf(restraint.rotational)) clamp_contact(site, contact);
  for (const Point direction : {Point{1, 0}, {0, 1}}) {
    restrain_sliding(site, contact, direction, restraint.horizontal * contact.weight);
    if (!std::isinf(restraint.rotational))
      restrain_turning(site, contact, direction, restraint.rotational * contact.weight);
  }
  for (const Point direction : {site.support.axis, left_of(site.support.axis)})
    if (const double head = head_stiffness_along(site.support, direction); head > 0)
      restrain_turning(site, contact, direction, head * contact.weight);
}

std::optional<Contact> bearing_on(const PlateModel& plate, int panel, Point at,
                                  const model::Support& support) {
  Contact contact;
  const model::Patch patch{.shape = model::Patch::Shape::point,
                           .at = at,
                           .footprint = support.bearing,
                           .axis = support.axis};
  for (const auto& [place, share] : samples(plate.mesh, plate.index, patch)) {
    if (plate.mesh.cells[place.cell].panel != panel) continue;
    contact.nodes = collected(contact.nodes + share * deflection_at(plate, place));
    contact.weight += share;
  }
  constexpr double mere_touch = 1e-6;  // of the bearing
  if (contact.weight < mere_touch) return std::nullopt;
  contact.nodes = 1 / contact.weight * contact.nodes;
  return contact;
}

/// False if the support does not touch this panel.
bool add_support_on(const model::Floor& floor, const model::Support& support, int ground, int panel,
                    Directions& directions, Held& held, PlateModel& plate) {
  const model::Panel& given = floor.panels[panel];
  const SupportSite site{floor, support, ground, plate.panels[panel], plate.system};
  std::vector<mesh::Edge> edges;
  std::vector<Point> points;
  const auto append = [&](const std::vector<mesh::Edge>& more) {
    edges.insert(edges.end(), more.begin(), more.end());
  };
  if (support.at) points.push_back(*support.at);
  if (support.line) append(edges_on(plate.mesh, plate.index, panel, *support.line));
  if (given.mesh && !support.group.empty())
    for (const model::ImportedMesh::Group& group : given.mesh->groups) {
      if (group.name != support.group) continue;
      append(edges_of(plate.mesh, plate.index, panel, *given.mesh, group));
      for (const int node : group.points) points.push_back(given.mesh->nodes[node]);
    }

  bool touches = !edges.empty();
  if (touches) add_line_support(site, given, plate.mesh, edges, directions, held);
  if (touches && support.line && support.wall > 0)
    add_wall_bearing(floor, support, ground, panel, edges,
                     left_of(held_direction(directions, direction(*support.line), plate.system)),
                     plate);
  for (const Point point : points)

    if (const auto contact = bearing_on(plate, panel, point, support)) {
      add_point_support(site, *contact, panel, point, plate);
      touches = true;
    }
  return touches;
}

}  // namespace

Point held_direction(Directions& known, Point direction, System& system) {
  constexpr double half_a_degree = 0.5 * pi / 180;
  for (const Point other : known) {
    const double angle = std::abs(cross(other, direction));
    if (angle >= half_a_degree) continue;
    if (angle > exactly_parallel)
      add_notices(system.relaxed, {{"constraint.turned",
                                    "supports or joints that are within half a degree of parallel "
                                    "hold the floor in its plane as if they were parallel"}});
    return other;
  }
  return known.emplace_back(direction);
}

void add_supports(const model::Floor& floor, Directions& directions, PlateModel& plate) {
  Held held;
  for (const model::Support& support : floor.supports) {
    const int ground = add_ground(plate.system, support.name);
    begin_owner(plate.system, {Owner::Kind::support, support.name});
    if (support.under_beam) continue;
    bool touches = false;
    for (int panel = 0; panel < count(floor.panels); ++panel)
      if (add_support_on(floor, support, ground, panel, directions, held, plate)) touches = true;
    if (!touches)
      throw InputError(fmt::format("{} touches no panel; move it onto the floor", support.name));
  }
  begin_owner(plate.system, {Owner::Kind::support, "the line supports"});
  hold_nodes(held.nodes, plate);
  hold_planes(floor, held.planes, directions, plate);
}

}  // namespace floorfem::solver
