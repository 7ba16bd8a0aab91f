// Builds the plate step by step, and interpolates its fields.
#include "solver/plate/model.hpp"

#include <algorithm>
#include <numeric>

#include "base/numbers.hpp"
#include "base/quad9.hpp"
#include "model/plan.hpp"
#include "solver/plate/parts.hpp"

namespace floorfem::solver {
namespace {

/// Under ribs that all run one way, only their connectors keep a lower flange from sliding.
void add_flange_motion(const model::Panel& given, const PanelModel& panel, System& system) {
  std::optional<model::Point> axis;
  for (const model::Member& rib : given.ribs) {
    if (!carries_flange(given, rib)) continue;
    if (axis && std::abs(cross(*axis, direction(rib.line))) > model::same_place) return;
    axis = direction(rib.line);
  }
  if (!axis) return;
  RigidMotion& slide = system.rigid_motions.emplace_back();
  for (const StackNode& node : panel.flange.front().nodes) slide.values += along(node.u, *axis);
}

/// The movement of a whole panel about its centre. Slips stay zero, so the top stack leads.
void add_panel_motions(const model::Panel& given, const PanelModel& panel, PlateModel& plate) {
  const model::Box box = bounds(given.outline);
  const model::Point centre{middle(box.x), middle(box.y)};
  const double rate = 1 / std::max(length(box.x), length(box.y));
  std::vector<RigidMotion>& motions = plate.system.rigid_motions;

  for (const model::Point slope : {model::Point{0, 0}, {rate, 0}, {0, rate}}) {
    RigidMotion motion{.part = in_words(given),
                       .lift = slope == model::Point{} ? 1 : -dot(slope, centre),
                       .slope = slope};
    motion.values.reserve((panel.last_node - panel.first_node) * (1 + panel.stacks.size()));
    for (int node = panel.first_node; node < panel.last_node; ++node) {
      const double lift = motion.lift + dot(slope, plate.mesh.nodes[node]);
      motion.values.push_back({node, lift});
      for (const Stack& flange : panel.flange) {
        const StackNode& own = at_node(panel, flange, node);
        const double below =
            flange.top + (flange.laminate.thickness - panel.stacks[0].laminate.thickness) / 2;
        motion.values +=
            term(own.w, lift) + along(own.beta, -1 * slope) + along(own.u, below * slope);
      }
      if (slope == model::Point{}) continue;
      for (const Stack& stack : panel.stacks)
        motion.values.push_back({at_node(panel, stack, node).beta[slope.x == 0 ? 1 : 0], -rate});
    }
    for (int r = 0; r < count(panel.ribs); ++r)
      for (const MemberNode& node : panel.ribs[r].nodes)
        motion.values.push_back({node.beta, -dot(slope, direction(given.ribs[r].line))});
    motions.push_back(std::move(motion));
  }

  // Each stack can slide and spin, and takes all below it along; a slip counts the other way.
  for (const Stack& stack : panel.stacks) {
    const bool top = &stack == panel.stacks.data();
    if (!top && !slips(stack)) continue;
    RigidMotion slide_x, slide_y, spin;
    for (int node = panel.first_node; node < panel.last_node; ++node) {
      const auto [x, y] = top ? at_node(panel, stack, node).u : at_node(panel, stack, node).slip;
      const model::Point turned = rate * left_of(plate.mesh.nodes[node] - centre);
      slide_x.values.push_back({x, 1});
      slide_y.values.push_back({y, 1});
      spin.values.insert(spin.values.end(), {{x, turned.x}, {y, turned.y}});
      for (const Stack& flange : panel.flange) {
        const DofPair& u = at_node(panel, flange, node).u;
        const double sign = top ? 1 : -1;
        slide_x.values += term(u[0], sign);
        slide_y.values += term(u[1], sign);
        spin.values += along(u, sign * turned);
      }
    }
    for (const MemberLine& rib : panel.ribs)
      for (const MemberNode& node : rib.nodes)
        spin.values.push_back({node.psi, top ? -rate : rate});
    for (RigidMotion* motion : {&slide_x, &slide_y, &spin}) motions.push_back(std::move(*motion));
  }
  for (const MemberLine& rib : panel.ribs) {
    RigidMotion slide;
    for (const MemberNode& node : rib.nodes) slide.values += term(node.slip);
    if (!slide.values.empty()) motions.push_back(std::move(slide));
  }
  add_flange_motion(given, panel, plate.system);
}

}  // namespace

PlateModel make_plate_model(const model::Floor& floor, mesh::Mesh mesh, double size) {
  PlateModel plate{.mesh = std::move(mesh), .cell_size = size};
  plate.index = make_index(plate.mesh);
  plate.carried.resize(plate.mesh.nodes.size());
  for (size_t i = 0; i < plate.mesh.nodes.size(); ++i)
    add_unknown(plate.system, Motion::vertical, add_node(plate.system));

  for (int p = 0; p < count(floor.panels); ++p) {
    const auto first_node = [&](int panel) {
      return static_cast<int>(std::ranges::lower_bound(plate.mesh.node_panel, panel) -
                              plate.mesh.node_panel.begin());
    };
    const auto first_cell = [&](int panel) {
      return static_cast<int>(
          std::ranges::lower_bound(plate.mesh.cells, panel, {}, &mesh::Cell::panel) -
          plate.mesh.cells.begin());
    };
    const bool on_beam = std::ranges::any_of(floor.beams, [&](const model::Member& beam) {
      return is_composite(beam) && !parts_on(floor.panels[p], beam.line).empty();
    });
    plate.panels.push_back({first_node(p),
                            first_node(p + 1),
                            first_cell(p),
                            first_cell(p + 1),
                            stacks_of(floor.panels[p], on_beam),
                            {},
                            flange_of(floor.panels[p])});
    add_stacks(floor, p, plate);
    add_ribs(floor, p, plate);
    add_panel_motions(floor.panels[p], plate.panels[p], plate);
  }
  Directions directions;
  add_supports(floor, directions, plate);
  add_supporting_beams(floor, plate);
  add_joints(floor, directions, plate);
  add_masses(floor, plate);

  return plate;
}

LinearForm face_movement(const Stack& stack, const StackNode& node, Face face,
                         model::Point direction, double beyond) {
  const double reach = stack.laminate.thickness / 2 + beyond;
  LinearForm sum = fibre(node, direction, face == Face::top ? reach : -reach);
  for (int k = 0; const materials::Warping& warping : stack.laminate.warpings) {
    const Eigen::Vector2d share = (face == Face::top ? warping.on_top : warping.on_bottom) *
                                  Eigen::Vector2d(direction.x, direction.y);
    sum += along(node.psi[k++], {share.x(), share.y()});
  }
  return sum;
}

LinearForm deflection_at(const PlateModel& plate, const mesh::Place& place) {
  return weighted(plate.mesh.cells[place.cell].nodes, quad9::shape(place.r, place.s).N);
}

LinearForm slip_at(const PlateModel& plate, const Stack& stack, model::Point direction,
                   const mesh::Place& place) {
  const PanelModel& panel = plate.panels[plate.mesh.cells[place.cell].panel];
  return interpolated(plate, place,
                      [&](int node) { return along(at_node(panel, stack, node).slip, direction); });
}

elements::PlateNodes cell_nodes(const mesh::Mesh& mesh, int cell) {
  elements::PlateNodes nodes;
  const model::Point origin = mesh.nodes[mesh.cells[cell].nodes[8]];
  for (int i = 0; i < 9; ++i) {
    const model::Point p = mesh.nodes[mesh.cells[cell].nodes[i]] - origin;
    nodes.col(i) << p.x, p.y;
  }
  return nodes;
}

std::vector<int> cell_dofs(const PlateModel& plate, const Stack& stack, int cell) {
  const mesh::Cell& shape = plate.mesh.cells[cell];
  const int u = elements::plate_u(stack.laminate);
  std::vector<int> dofs(elements::plate_freedoms(stack.laminate));
  for (int i = 0; i < 9; ++i) {
    const StackNode& node = at_node(plate.panels[shape.panel], stack, shape.nodes[i]);
    dofs[i] = node.w;
    for (int c = 0; c < 2; ++c) {
      dofs[9 * (elements::plate_beta_x + c) + i] = node.beta[c];
      dofs[9 * (u + c) + i] = node.u[c];
      for (int k = 0; k < count(stack.laminate.warpings); ++k)
        dofs[9 * (elements::plate_psi + 2 * k + c) + i] = node.psi[k][c];
    }
  }
  return dofs;
}

}  // namespace floorfem::solver
