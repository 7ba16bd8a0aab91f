// Integrates the slab's fields over each half of the member's width.
#include "solver/plate/underside.hpp"

#include "base/gauss.hpp"
#include "base/numbers.hpp"

namespace floorfem::solver {

namespace {

std::array<double, 4> legendre(double t) {
  return {1, t, (3 * t * t - 1) / 2, (5 * t * t - 3) * t / 2};
}

/// Nodes with their factors for the value at `offset` from the centre. Nothing if the panel has no
/// width there.
std::optional<LinearForm> nodes_beside(const PlateModel& plate, const mesh::Place& centre,
                                       model::Point offset) {
  const auto nodes_at = [&](const mesh::Place& place) {
    return interpolated(plate, place, [](int node) { return term(node); });
  };
  const model::Point middle = position(plate.mesh, centre);
  for (const double share : {1.0, -1.0, 0.25, -0.25})
    if (const auto place = locate(plate.mesh, plate.index, middle + share * offset,
                                  plate.mesh.cells[centre.cell].panel))
      return share == 1 ? nodes_at(*place)
                        : (1 - 1 / share) * nodes_at(centre) + 1 / share * nodes_at(*place);
  return std::nullopt;
}

Underside face_across(const PlateModel& plate, const model::Member& member,
                      const mesh::Place& centre, Face face) {
  const PanelModel& panel = plate.panels[plate.mesh.cells[centre.cell].panel];
  const Stack& stack = face == Face::bottom ? panel.stacks.back() : panel.flange.front();
  const model::Point axis = direction(member.line), left = left_of(axis);
  const double half = member.section.pieces.front().width / 2;

  Underside underside;
  for (const double side : {-1, 1})
    for (const auto& [at, weight] : gauss3) {
      const double t = side * (1 + at) / 2;
      const std::optional<LinearForm> nodes = nodes_beside(plate, centre, t * half * left);
      underside.has_width = underside.has_width && nodes.has_value();
      for (int n = 0; nodes && n < count(underside.w); ++n)
        underside.w[n] += (2 * n + 1) * weight / 4 * legendre(t)[n] * *nodes;
    }
  if (!underside.has_width)
    underside.w = {interpolated(plate, centre, [](int node) { return term(node); })};
  for (LinearForm& nodes : underside.w) {
    constexpr double rounding = 1e-11;
    nodes = collected(nodes);
    std::erase_if(nodes, [](const Term& t) { return std::abs(t.factor) < rounding; });
  }
  const double gap = face == Face::bottom ? member.connection.gap : 0;
  for (int n = 0; n < count(underside.left); ++n)
    for (const auto& [node, factor] : underside.w[n]) {
      const StackNode& own = at_node(panel, stack, node);
      underside.left[n] += factor * face_movement(stack, own, face, left, gap);
      underside.along[n] += factor * face_movement(stack, own, face, axis, gap / 2);
    }
  for (LinearForm& nodes : underside.w)
    for (Term& t : nodes) t.dof = at_node(panel, stack, t.dof).w;
  return underside;
}

}  // namespace

Underside underside_at(const PlateModel& plate, const model::Member& member,
                       const mesh::Place& centre) {
  return face_across(plate, member, centre, Face::bottom);
}

Underside flange_top_at(const PlateModel& plate, const model::Member& rib,
                        const mesh::Place& centre) {
  return face_across(plate, rib, centre, Face::top);
}

}  // namespace floorfem::solver
