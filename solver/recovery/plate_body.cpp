#include "solver/recovery/plate_body.hpp"

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "model/plan.hpp"

namespace floorfem::solver {
namespace {

void draw_stack(const std::string& name, const PlateModel& plate, const PanelModel& panel,
                const Stack& stack, MovingBody& moving) {
  const int plies = count(stack.laminate.plies), first = stack.first_layer + 1;
  moving.body.parts.push_back(
      plies == 1 ? fmt::format("{}: layer {}", name, first)
                 : fmt::format("{}: layers {} to {}", name, first, first + plies - 1));
  const int offset = count(moving.body.points) - panel.first_node;
  for (int node = panel.first_node; node < panel.last_node; ++node) {
    const model::Point at = plate.mesh.nodes[node];
    const auto [u, v] = at_node(panel, stack, node).u;
    add_point(moving, {at.x, at.y, -stack.top - stack.laminate.thickness / 2}, term(u), term(v),
              term(node));
  }
  for (int cell = panel.first_cell; cell < panel.last_cell; ++cell) {
    Body::Cell drawn{Body::Shape::quad9, count(moving.body.parts) - 1, {}};
    for (const int node : plate.mesh.cells[cell].nodes) drawn.points.push_back(offset + node);
    moving.body.cells.push_back(std::move(drawn));
  }
}

void draw_rib(const model::Panel& panel, const model::Rib& given, const RibLine& rib,
              const mesh::Mesh& mesh, MovingBody& moving) {
  Bar bar{direction(given.line),
          given.width,
          given.height,
          thickness(panel) + given.connection.gap,
          {}};
  for (const RibNode& n : rib.nodes)
    bar.sections.push_back({mesh.nodes[n.node], term(n.node), term(n.beta), term(n.u), term(n.v),
                            term(n.psi), term(n.twist)});
  add_bar(moving, bar);
}

/// Under the deepest panel that it carries, ribs included. A beam given by EI alone is a thin bar.
void draw_supporting_beam(const model::Floor& floor, const model::SupportingBeam& given,
                          const CarryingBeam& beam, MovingBody& moving) {
  Bar bar{direction(given.line), std::max(given.width, 0.05), std::max(given.height, 0.05), 0, {}};
  for (const model::Panel& panel : floor.panels) {
    if (parts_on(panel, given.line).empty()) continue;
    bar.top = std::max(bar.top, thickness(panel));
    for (const model::Rib& rib : panel.ribs)
      bar.top = std::max(bar.top, thickness(panel) + rib.connection.gap + rib.height);
  }
  for (int i = 0; i < count(beam.line.stations); ++i)
    bar.sections.push_back({.at = point_at(given.line, beam.line.stations[i]),
                            .w = term(beam.line.w[4 * i]),
                            .beta = term(beam.beta[3 * i])});
  moving.body.parts.push_back(given.name);
  add_bar(moving, bar);
}

}  // namespace

MovingBody draw_plate(const model::Floor& floor, const PlateModel& plate) {
  MovingBody moving;
  for (int p = 0; p < count(floor.panels); ++p) {
    const model::Panel& given = floor.panels[p];
    const PanelModel& panel = plate.panels[p];
    for (const Stack& stack : panel.stacks) draw_stack(given.name, plate, panel, stack, moving);
    for (int r = 0; r < count(panel.ribs); ++r) {
      moving.body.parts.push_back(fmt::format("{}: rib {}", given.name, r + 1));
      draw_rib(given, given.ribs[r], panel.ribs[r], plate.mesh, moving);
    }
  }
  for (int b = 0; b < count(floor.beams); ++b)
    draw_supporting_beam(floor, floor.beams[b], plate.beams[b], moving);
  return moving;
}

}  // namespace floorfem::solver
