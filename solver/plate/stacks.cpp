// A panel's layers as plate elements, and the connectors between layers that slip.
#include <map>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "base/parallel.hpp"
#include "model/plan.hpp"
#include "solver/members/connectors.hpp"
#include "solver/plate/parts.hpp"

namespace floorfem::solver {
namespace {

using SharedMatrices = std::shared_ptr<const elements::Matrices>;

void add_stack_freedoms(PanelModel& panel, int index, System& system) {
  Stack& stack = panel.stacks[index];
  stack.nodes.resize(panel.last_node - panel.first_node);
  for (int node = panel.first_node; node < panel.last_node; ++node) {
    StackNode& own = stack.nodes[node - panel.first_node];
    own.w = node;
    for (int i = 0; i < 2; ++i) {
      own.beta[i] = add_unknown(system, Motion::rotation, node);
      for (int k = 0; k < count(stack.laminate.warpings); ++k)
        own.psi[k][i] = add_unknown(system, Motion::rotation, node);
      if (index == 0) own.u[i] = add_unknown(system, Motion::horizontal, node);
      if (index > 0 && slips(stack)) own.slip[i] = add_unknown(system, Motion::slip, node);
    }
    if (index == 0) continue;
    const Stack& upper = panel.stacks[index - 1];
    StackNode unmoved = own;
    unmoved.u = {-1, -1};
    for (int i = 0; i < 2; ++i) {
      const model::Point axis{1.0 - i, 1.0 * i};
      const double half_gap = stack.connection.gap / 2;
      own.u[i] = add_defined(
          system, Motion::horizontal,
          face_movement(upper, at_node(panel, upper, node), Face::bottom, axis, half_gap) -
              face_movement(stack, unmoved, Face::top, axis, half_gap) - term(own.slip[i]));
    }
  }
}

/// It meets the rest of the panel at the ribs alone, so it has nodes of its own.
void add_flange_freedoms(const PanelModel& panel, Stack& flange, System& system) {
  flange.nodes.resize(panel.last_node - panel.first_node);
  for (StackNode& own : flange.nodes) {
    const int node = add_node(system);
    own.w = add_unknown(system, Motion::vertical, node);
    for (int i = 0; i < 2; ++i) {
      own.beta[i] = add_unknown(system, Motion::rotation, node);
      own.u[i] = add_unknown(system, Motion::horizontal, node);
      for (int k = 0; k < count(flange.laminate.warpings); ++k)
        own.psi[k][i] = add_unknown(system, Motion::rotation, node);
    }
  }
}

/// For each cell of the panel, the first cell of the same shape to a picometre, counted within it.
std::vector<int> congruent_cells(const mesh::Mesh& mesh, const PanelModel& panel) {
  constexpr double picometre = 1e-12;
  // Round dimensions would fall midway between two steps, where rounding errors decide.
  constexpr double off_the_ties = 0.137;
  std::map<std::array<long, 16>, int> first_with;
  std::vector<int> first;
  for (int cell = panel.first_cell; cell < panel.last_cell; ++cell) {
    const elements::PlateNodes nodes = cell_nodes(mesh, cell);
    std::array<long, 16> shape{};
    for (int i = 0; i < 16; ++i) shape[i] = std::lround(nodes(i) / picometre + off_the_ties);
    first.push_back(first_with.try_emplace(shape, count(first)).first->second);
  }
  return first;
}

/// Where nothing couples them, bending and stretching are separate elements, and so can fall into
/// separate blocks of equations.
void add_stack_elements(const PanelModel& panel, const Stack& stack,
                        const std::vector<int>& congruent, PlateModel& plate) {
  const int split = 9 * elements::plate_u(stack.laminate);
  const int rest = elements::plate_freedoms(stack.laminate) - split;
  const bool uncoupled = is_uncoupled(stack.laminate);
  std::vector<int> distinct;
  for (int i = 0; i < count(congruent); ++i)
    if (congruent[i] == i) distinct.push_back(i);
  std::vector<std::array<SharedMatrices, 2>> matrices(congruent.size());
  parallel_for(count(distinct), [&](int d) {
    elements::Matrices whole = elements::plate_matrices(
        cell_nodes(plate.mesh, panel.first_cell + distinct[d]), stack.laminate);
    const auto part = [&](int from, int size) {
      return std::make_shared<elements::Matrices>(elements::Matrices{
          whole.K.block(from, from, size, size), whole.M.block(from, from, size, size)});
    };
    if (uncoupled) {
      matrices[distinct[d]] = {part(0, split), part(split, rest)};
    } else {
      matrices[distinct[d]][0] = std::make_shared<elements::Matrices>(std::move(whole));
    }
  });
  for (int i = 0; i < count(congruent); ++i) {
    std::vector<int> dofs = cell_dofs(plate, stack, panel.first_cell + i);
    if (uncoupled) {
      plate.system.elements.push_back(
          {{dofs.begin() + split, dofs.end()}, matrices[congruent[i]][1]});
      dofs.resize(split);
    }
    plate.system.elements.push_back({std::move(dofs), matrices[congruent[i]][0]});
  }
}

/// The grid starts at the corner of the box around the panel.
void add_stack_connectors(const model::Floor& floor, int panel, Stack& stack, PlateModel& plate) {
  const model::Connection& connection = stack.connection;
  if (!is_spring(connection.connector)) return;
  begin_owner(plate.system, {Owner::Kind::layer_connectors,
                             fmt::format("the connectors of layer {} of {}", stack.first_layer + 1,
                                         in_words(floor.panels[panel]))});
  const LinkLaw one = law_of(connection.connector);
  const auto add_spring = [&](const mesh::Place& place, double connectors) {
    const int first = count(plate.system.links);
    for (const model::Point direction : {model::Point{1, 0}, {0, 1}})
      restrain(plate.system, slip_at(plate, stack, direction, place), connectors * one);
    if (count(plate.system.links) == first + 2) plate.system.links[first].law.with_next = true;
  };
  const model::Box box = bounds(floor.panels[panel].outline);
  if (is_smeared(connection, floor.analysis)) {
    for (const auto& [zone, spacing] : spacing_zones(connection, length(box.x))) {
      const model::Patch patch{
          .box = model::Box{{box.x.from + zone.from, box.x.from + zone.to}, box.y}, .panel = panel};
      for (const auto& [place, area] : samples(plate.mesh, plate.index, patch))
        add_spring(place, area / (spacing * connection.row_spacing));
    }
    return;
  }
  const std::vector<double> rows = model::connector_stations(
      {.connector = connection.connector, .spacing = connection.row_spacing}, length(box.y));
  const std::vector<double> offsets =
      footprint_offsets(connection, stack.laminate.thickness, plate.cell_size);
  const auto place_at = [&](double x, double y) {
    return locate(plate.mesh, plate.index, {box.x.from + x, box.y.from + y}, panel);
  };
  for (const double x : connector_stations(connection, length(box.x)))
    for (const double y : rows) {
      const auto centre = place_at(x, y);
      if (!centre) continue;
      stack.connectors.push_back(*centre);
      for (const double dx : offsets)
        for (const double dy : offsets)
          add_spring(place_at(x + dx, y + dy).value_or(*centre), 1.0 / square(count(offsets)));
    }
}

}  // namespace

std::vector<Stack> stacks_of(const model::Panel& panel, bool on_beam) {
  const int layers = count(panel.layers);
  const auto passes_shear = [&](int i) {
    if (i == layers) return on_beam || !panel.ribs.empty();
    return i > 0 && connection_above(panel.layers[i]).connector.k_ser > 0;
  };
  std::vector<Stack> stacks;
  std::vector<materials::Ply> plies;
  double depth = 0;
  for (int i = 0; i < layers; ++i) {
    const model::Layer& layer = panel.layers[i];
    const model::Connection connection = connection_above(layer);
    depth += connection.gap;
    if (plies.empty()) stacks.push_back({.first_layer = i, .top = depth, .connection = connection});
    plies.push_back(
        {layer.material, layer.thickness, layer.angle, plies.empty() ? 0 : connection.gap});
    depth += layer.thickness;
    if (i + 1 < layers && !starts_stack(panel, i + 1)) continue;
    stacks.back().laminate =
        make_laminate(plies, {panel.shear_factor, panel.twist_factor, panel.in_plane_shear_factor},
                      {passes_shear(stacks.back().first_layer), passes_shear(i + 1)});
    plies.clear();
  }
  materials::Laminate& lowest = stacks.back().laminate;
  lowest.mass += panel.ceiling;
  lowest.inertia.diagonal().tail<2>().array() += panel.ceiling;
  return stacks;
}

std::vector<Stack> flange_of(const model::Panel& panel) {
  if (panel.flange.empty()) return {};
  std::vector<materials::Ply> plies;
  plies.reserve(panel.flange.size());
  for (const model::Layer& layer : panel.flange)
    plies.push_back({layer.material, layer.thickness, layer.angle});
  return {{.laminate = make_laminate(
               plies, {panel.shear_factor, panel.twist_factor, panel.in_plane_shear_factor},
               {.top = true}),
           .first_layer = count(panel.layers),
           .top = thickness(panel) + rib_depth(panel),
           .connection = connection_above(panel.flange.front())}};
}

void add_stacks(const model::Floor& floor, int panel, PlateModel& plate) {
  PanelModel& own = plate.panels[panel];
  const std::vector<int> congruent = congruent_cells(plate.mesh, own);
  for (int s = 0; s < count(own.stacks); ++s) {
    add_stack_freedoms(own, s, plate.system);
    add_stack_elements(own, own.stacks[s], congruent, plate);
    add_stack_connectors(floor, panel, own.stacks[s], plate);
  }
  for (Stack& flange : own.flange) {
    add_flange_freedoms(own, flange, plate.system);
    add_stack_elements(own, flange, congruent, plate);
  }
}

}  // namespace floorfem::solver
