#include "solver/recovery/stack_stresses.hpp"

#include <span>

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "base/parallel.hpp"
#include "base/quad9.hpp"
#include "solver/members/connectors.hpp"
#include "solver/recovery/extremes.hpp"
#include "solver/plate/loads.hpp"

namespace floorfem::solver {
namespace {

using Eigen::Vector2d;
using Eigen::Vector3d;
using SectionStrains = Eigen::Matrix<double, 8, 1>;

constexpr std::array normal_stresses{&PartExtremes::tension, &PartExtremes::compression,
                                     &PartExtremes::axial_tension, &PartExtremes::axial_compression,
                                     &PartExtremes::bending};
constexpr std::array shear_stresses{&PartExtremes::shear, &PartExtremes::rolling_shear};

std::array<double, 2> principal(const Vector3d& stress) {
  const double mean = (stress[0] + stress[1]) / 2;
  const double radius = std::sqrt(square((stress[0] - stress[1]) / 2) + square(stress[2]));
  return {mean + radius, mean - radius};
}

/// Returns the stresses on the two faces: along the grain, or the larger principal ones.
std::array<double, 2> note_ply(const materials::LaminatePly& ply, const SectionStrains& strains,
                               const Vector3d& imposed, PartExtremes& extremes) {
  const auto stress = [&](double z) -> Vector3d {
    return ply.Q * (strains.head<3>() + z * strains.segment<3>(3) - imposed);
  };
  const Vector3d top = stress(ply.top), bottom = stress(ply.bottom);
  if (!ply.isotropic) {
    const double c = std::cos(ply.angle), s = std::sin(ply.angle);
    const Vector3d grain(c * c, s * s, 2 * c * s);
    note_stresses(extremes, grain.dot(top), grain.dot(bottom));
    return {grain.dot(top), grain.dot(bottom)};
  }
  const auto upper = principal(top), lower = principal(bottom),
             axial = principal((top + bottom) / 2);
  extremes.tension = std::max({extremes.tension, upper[0], lower[0]});
  extremes.compression = std::min({extremes.compression, upper[1], lower[1]});
  extremes.axial_tension = std::max(extremes.axial_tension, axial[0]);
  extremes.axial_compression = std::min(extremes.axial_compression, axial[1]);
  for (const double bending : principal((top - bottom) / 2)) widen(extremes.bending, bending);
  const auto larger = [](const std::array<double, 2>& pair) {
    return pair[0] > -pair[1] ? pair[0] : pair[1];
  };
  return {larger(upper), larger(lower)};
}

Vector2d slip_of(const PanelModel& panel, int stack, int node, const double* values) {
  if (stack == 0 || stack == count(panel.stacks)) return Vector2d::Zero();
  const DofPair& slip = at_node(panel, panel.stacks[stack], node).slip;
  return {values[slip[0]], values[slip[1]]};
}

/// The shear stress on the top face of a stack per unit of slip, with the connectors smeared.
double face_stiffness(const PanelModel& panel, int stack, double from_edge) {
  if (stack == count(panel.stacks)) return 0;
  const model::Connection& connection = panel.stacks[stack].connection;
  return is_spring(connection.connector)
             ? slip_stiffness(connection, from_edge) / connection.row_spacing
             : 0;
}

/// One stack in one load case.
struct LoadedStack {
  const PlateModel& plate;
  int panel, stack;
  double edge;  ///< the panel's lowest x
  const double* values;
  std::vector<Vector3d> imposed;  ///< for each ply
};

const Stack& stack_of(const LoadedStack& loaded) {
  return loaded.plate.panels[loaded.panel].stacks[loaded.stack];
}

struct NodeStresses {
  std::vector<PartExtremes> plies;
  FieldValues field;
  Vector2d shear_force;
};

void find_stresses(const LoadedStack& loaded, int node, const SectionStrains& strains,
                   NodeStresses& found) {
  const PanelModel& panel = loaded.plate.panels[loaded.panel];
  const materials::Laminate& laminate = stack_of(loaded).laminate;
  const int s = loaded.stack;
  const double x = loaded.plate.mesh.nodes[node].x - loaded.edge;
  const Vector2d slip = slip_of(panel, s, node, loaded.values);
  const Vector2d on_top = face_stiffness(panel, s, x) * slip;
  const Vector2d on_bottom =
      face_stiffness(panel, s + 1, x) * slip_of(panel, s + 1, node, loaded.values);
  found.plies.assign(laminate.plies.size(), {});
  found.field = {slip.norm(), spring_stiffness(stack_of(loaded).connection) * slip.norm()};
  found.shear_force = laminate.S * strains.tail<2>();
  for (int j = 0; j < count(laminate.plies); ++j) {
    const auto faces = note_ply(laminate.plies[j], strains, loaded.imposed[j], found.plies[j]);
    if (j == 0) found.field[field_stress_top] = faces[0];
    found.field[field_stress_bottom] = faces[1];
    const materials::PlyShear shear = ply_shear(laminate, j, found.shear_force, on_top, on_bottom);
    found.plies[j].shear = shear.along;
    found.plies[j].rolling_shear = shear.across;
    widen(found.field[field_shear_stress], shear.along);
    widen(found.field[field_rolling_shear], shear.across);
  }
}

double extent_along(const mesh::Mesh& mesh, int cell, model::Point along) {
  const auto& nodes = mesh.cells[cell].nodes;
  return std::max(std::abs(dot(mesh.nodes[nodes[2]] - mesh.nodes[nodes[0]], along)),
                  std::abs(dot(mesh.nodes[nodes[3]] - mesh.nodes[nodes[1]], along)));
}

/// Points on the panel along a section, each with its share. No point stands for more than its own
/// cell, or one that fell beside a singular corner would carry that peak into the mean.
std::vector<mesh::Sample> section_points(const LoadedStack& loaded, model::Point through,
                                         model::Point along) {
  const PlateModel& plate = loaded.plate;
  const double thickness = stack_of(loaded).laminate.thickness;
  std::vector<model::Range> stretches;
  for (int i = -4; i < 4; ++i) stretches.push_back({i * thickness / 4, (i + 1) * thickness / 4});
  std::vector<mesh::Sample> points;
  double covered = 0;
  while (!stretches.empty()) {
    const model::Range stretch = stretches.back();
    stretches.pop_back();
    const auto place =
        locate(plate.mesh, plate.index, through + middle(stretch) * along, loaded.panel);
    if (!place) continue;
    if (length(stretch) >
        std::max(extent_along(plate.mesh, place->cell, along) / 2, thickness / 500)) {
      stretches.push_back({stretch.from, middle(stretch)});
      stretches.push_back({middle(stretch), stretch.to});
      continue;
    }
    points.push_back({*place, length(stretch)});
    covered += length(stretch);
  }
  for (auto& [place, share] : points) share /= covered;
  return points;
}

/// The stresses in each ply, averaged over the part on the panel of a section through a point.
/// `strains` has the nine nodes' strains of each of the panel's cells, one cell to a column.
std::vector<PartExtremes> section_means(const LoadedStack& loaded, const Eigen::MatrixXd& strains,
                                        model::Point through, model::Point along) {
  const PlateModel& plate = loaded.plate;
  const materials::Laminate& laminate = stack_of(loaded).laminate;
  const std::vector<mesh::Sample> points = section_points(loaded, through, along);
  if (points.empty()) return {};

  std::vector<PartExtremes> means(laminate.plies.size());
  NodeStresses found;
  for (const auto& [place, share] : points) {
    const auto [cell, r, s] = place;
    const std::array<double, 9> N = quad9::shape(r, s).N;
    const auto at_nodes = strains.col(cell - plate.panels[loaded.panel].first_cell).reshaped(8, 9);
    const int nearest = plate.mesh.cells[cell].nodes[std::ranges::max_element(N) - N.begin()];
    find_stresses(loaded, nearest, at_nodes.lazyProduct(Eigen::Matrix<double, 9, 1>(N.data())),
                  found);
    for (int j = 0; j < count(means); ++j) {
      for (const auto stress : normal_stresses) means[j].*stress += share * found.plies[j].*stress;
      for (const auto stress : shear_stresses) means[j].*stress += share * found.plies[j].*stress;
    }
  }
  return means;
}

/// Raises `extremes` to the stresses at a point, each cut down to its largest mean over the
/// sections that run in `directions`. The means are sought only where they can matter.
void note_section(const LoadedStack& loaded, const Eigen::MatrixXd& strains, model::Point at,
                  std::initializer_list<model::Point> directions,
                  std::span<double PartExtremes::*const> stresses,
                  const std::vector<PartExtremes>& here, std::vector<PartExtremes>& extremes) {
  std::vector<std::vector<PartExtremes>> means;
  for (int j = 0; j < count(here); ++j)
    for (const auto stress : stresses) {
      const double value = here[j].*stress, known = std::abs(extremes[j].*stress);
      if (std::abs(value) <= (1 + 1e-4) * known + 1e-3) continue;
      if (means.empty())
        for (const model::Point along : directions)
          means.push_back(section_means(loaded, strains, at, along));
      double mean = 0;
      for (const std::vector<PartExtremes>& plies : means)
        widen(mean, plies.empty() ? value : plies[j].*stress);
      if (mean > known) extremes[j].*stress = std::copysign(std::min(mean, std::abs(value)), value);
    }
}

/// Shear is averaged across its own direction. Normal stresses are averaged along both axes of the
/// laminate, so that a ridge, as over a wall, keeps its height.
void recover_cells(const LoadedStack& loaded, const Eigen::MatrixXd& strains,
                   Recovered& recovered) {
  const mesh::Mesh& mesh = loaded.plate.mesh;
  const PanelModel& panel = loaded.plate.panels[loaded.panel];
  const double angle = stack_of(loaded).laminate.axis;
  const model::Point axis{std::cos(angle), std::sin(angle)};
  NodeStresses here;
  for (int cell = panel.first_cell; cell < panel.last_cell; ++cell)
    for (int i = 0; i < 9; ++i) {
      const int node = mesh.cells[cell].nodes[i];
      find_stresses(loaded, node, strains.block<8, 1>(8 * i, cell - panel.first_cell), here);
      add_to_mean(recovered, node - panel.first_node, here.field);
      widen(recovered.extremes[0].slip, here.field[field_slip]);
      // Just inside the cell, since stresses jump at a support.
      const model::Point at =
          0.999 * mesh.nodes[node] + 0.001 * mesh.nodes[mesh.cells[cell].nodes[8]];
      const Vector2d flow = here.shear_force.normalized();
      note_section(loaded, strains, at, {axis, left_of(axis)}, normal_stresses, here.plies,
                   recovered.extremes);
      note_section(loaded, strains, at, {{-flow.y(), flow.x()}}, shear_stresses, here.plies,
                   recovered.extremes);
    }
}

double largest_connector_slip(const LoadedStack& loaded) {
  double slip = 0;
  for (const mesh::Place& place : stack_of(loaded).connectors) {
    const auto component = [&](model::Point direction) {
      return value_of(stack_at(loaded.plate, stack_of(loaded), &StackNode::slip, direction, place),
                      loaded.values);
    };
    widen(slip, std::hypot(component({1, 0}), component({0, 1})));
  }
  return slip;
}

/// For each load case, the strains as section_means takes them.
std::vector<Eigen::MatrixXd> cell_strains(const PlateModel& plate, const PanelModel& panel,
                                          const Stack& stack,
                                          const Eigen::MatrixXd& displacements) {
  const int cells = panel.last_cell - panel.first_cell;
  std::vector<Eigen::MatrixXd> strains(displacements.cols(), Eigen::MatrixXd(72, cells));
  parallel_for(cells, [&](int i) {
    const int cell = panel.first_cell + i;
    const Eigen::MatrixXd own = displacements(cell_dofs(plate, stack, cell), Eigen::all);
    const Eigen::MatrixXd at_nodes =
        elements::plate_nodal_strains(cell_nodes(plate.mesh, cell), own);
    for (int c = 0; c < count(strains); ++c) strains[c].col(i) = at_nodes.col(c);
  });
  return strains;
}

}  // namespace

std::vector<Recovered> recover_stack(const model::Floor& floor, const PlateModel& plate, int panel,
                                     int stack, const Eigen::MatrixXd& displacements) {
  const Stack& own = plate.panels[panel].stacks[stack];
  const std::vector<Eigen::MatrixXd> strains =
      cell_strains(plate, plate.panels[panel], own, displacements);
  std::vector<Recovered> all(
      strains.size(),
      {{}, std::vector<FieldValues>(own.nodes.size()), std::vector<int>(own.nodes.size())});
  parallel_for(count(all), [&](int c) {
    LoadedStack loaded{plate,
                       panel,
                       stack,
                       bounds(floor.panels[panel].outline).x.from,
                       displacements.col(c).data(),
                       {}};
    for (int layer = own.first_layer; layer < own.first_layer + count(own.laminate.plies);
         ++layer) {
      all[c].extremes.push_back(
          {.name = fmt::format("{}: layer {}", floor.panels[panel].name, layer + 1),
           .panel = panel,
           .layer = layer});
      loaded.imposed.push_back(layer_strain(floor, floor.cases[c], panel, layer));
    }
    recover_cells(loaded, strains[c], all[c]);
    PartExtremes& top = all[c].extremes[0];
    const bool smeared = floor.analysis.connectors == model::ConnectorModel::smeared;
    top.connector_force =
        spring_stiffness(own.connection) * (smeared ? top.slip : largest_connector_slip(loaded));
  });
  return all;
}

}  // namespace floorfem::solver
