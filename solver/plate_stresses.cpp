#include "solver/plate_stresses.hpp"

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "base/quad9.hpp"
#include "elements/rib.hpp"
#include "model/plan.hpp"
#include "solver/connectors.hpp"
#include "solver/extremes.hpp"
#include "solver/plate_loads.hpp"
#include "solver/plate_parts.hpp"

namespace floorfem::solver {
namespace {

using Eigen::Vector2d;
using Eigen::Vector3d;
using SectionStrains = Eigen::Matrix<double, 8, 1>;

/// One stack or rib in one load case.
struct Recovered {
  std::vector<PartExtremes> extremes;
  std::vector<FieldValues> sums;  ///< at each node
  std::vector<int> visits;
};

void add_to_mean(Recovered& recovered, int node, const FieldValues& values) {
  for (int i = 0; i < field_count; ++i) recovered.sums[node][i] += values[i];
  ++recovered.visits[node];
}

void hand_over(const Recovered& recovered, int copies, CaseResult& result,
               std::vector<FieldValues>& fields) {
  result.extremes.insert(result.extremes.end(), recovered.extremes.begin(),
                         recovered.extremes.end());
  for (int node = 0; node < count(recovered.sums); ++node) {
    FieldValues mean = recovered.sums[node];
    for (double& value : mean) value /= std::max(1, recovered.visits[node]);
    fields.insert(fields.end(), copies, mean);
  }
}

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

std::vector<Recovered> recover_stack(const model::Floor& floor, const PlateModel& plate, int p,
                                     int s, const Eigen::MatrixXd& displacements) {
  const PanelModel& panel = plate.panels[p];
  const Stack& stack = panel.stacks[s];
  const materials::Laminate& laminate = stack.laminate;
  const int cases = static_cast<int>(displacements.cols()), plies = count(laminate.plies);
  Recovered blank{
      {}, std::vector<FieldValues>(stack.nodes.size()), std::vector<int>(stack.nodes.size())};
  std::vector<Vector3d> imposed;
  for (int layer = stack.first_layer; layer < stack.first_layer + plies; ++layer) {
    blank.extremes.push_back({.name = fmt::format("{}: layer {}", floor.panels[p].name, layer + 1),
                              .panel = p,
                              .layer = layer});
    for (int c = 0; c < cases; ++c)
      imposed.push_back(layer_strain(floor, floor.cases[c], p, layer));
  }
  std::vector<Recovered> all(cases, blank);
  const double edge = bounds(floor.panels[p].outline).x.from,
               k = spring_stiffness(stack.connection);

  for (int cell = panel.first_cell; cell < panel.last_cell; ++cell) {
    const Eigen::MatrixXd own = displacements(cell_dofs(plate, stack, cell), Eigen::all);
    const auto at_nodes = elements::plate_nodal_strains(cell_nodes(plate.mesh, cell), own);
    for (int i = 0; i < 9; ++i) {
      const int node = plate.mesh.cells[cell].nodes[i];
      const double x = plate.mesh.nodes[node].x - edge;
      for (int c = 0; c < cases; ++c) {
        const SectionStrains strains = at_nodes.block<8, 1>(8 * i, c);
        const double* values = displacements.col(c).data();
        const Vector2d slip = slip_of(panel, s, node, values),
                       force = laminate.S * strains.tail<2>();
        const Vector2d on_top = face_stiffness(panel, s, x) * slip;
        const Vector2d on_bottom =
            face_stiffness(panel, s + 1, x) * slip_of(panel, s + 1, node, values);
        FieldValues point{slip.norm(), k * slip.norm()};
        for (int j = 0; j < plies; ++j) {
          PartExtremes& extremes = all[c].extremes[j];
          const auto faces = note_ply(laminate.plies[j], strains, imposed[j * cases + c], extremes);
          if (j == 0) point[field_stress_top] = faces[0];
          point[field_stress_bottom] = faces[1];
          const materials::PlyShear shear = ply_shear(laminate, j, force, on_top, on_bottom);
          for (double* size : {&extremes.shear, &point[field_shear_stress]})
            widen(*size, shear.along);
          for (double* size : {&extremes.rolling_shear, &point[field_rolling_shear]})
            widen(*size, shear.across);
        }
        widen(all[c].extremes[0].slip, slip.norm());
        add_to_mean(all[c], node - panel.first_node, point);
      }
    }
  }
  for (int c = 0; c < cases; ++c) {
    PartExtremes& extremes = all[c].extremes[0];
    double slip = floor.analysis.connectors == model::ConnectorModel::smeared ? extremes.slip : 0;
    for (const mesh::Place& place : stack.connectors) {
      const auto component = [&](model::Point direction) {
        return value_of(stack_at(plate, stack, &StackNode::slip, direction, place),
                        displacements.col(c).data());
      };
      widen(slip, std::hypot(component({1, 0}), component({0, 1})));
    }
    extremes.connector_force = k * slip;
  }
  return all;
}

Recovered recover_rib(const model::Floor& floor, const PlateModel& plate, int p, int r,
                      const model::LoadCase& load_case, const double* values) {
  const model::Rib& given = floor.panels[p].ribs[r];
  const RibLine& rib = plate.panels[p].ribs[r];
  const double E = given.material.E, k = spring_stiffness(given.connection),
               imposed = rib_strain(load_case, p, r);
  PartExtremes extremes{
      .name = fmt::format("{}: rib {}", floor.panels[p].name, r + 1), .panel = p, .rib = r};
  Recovered recovered{
      {}, std::vector<FieldValues>(rib.nodes.size()), std::vector<int>(rib.nodes.size())};
  for (int e = 0; e + 1 < count(rib.stations); ++e) {
    const double h = rib.stations[e + 1] - rib.stations[e];
    Eigen::Matrix<double, 18, 1> own;
    for (int i = 0; const int dof : rib_dofs(rib, e)) own[i++] = values[dof];
    std::array<Eigen::Matrix<double, 6, 1>, 3> strains;
    for (int i = 0; i < 3; ++i) strains[i] = elements::rib_strains(i - 1, h) * own;
    for (int i = 0; i < 3; ++i) {
      const double slip = value_of(term(rib.nodes[2 * e + i].slip), values);
      const double flow = is_rigid(given.connection.connector)
                              ? -rib.section.EA * (strains[2][0] - strains[0][0]) / h
                              : slip_stiffness(given.connection, rib.stations[e] + h / 2) * slip;
      const double axial = E * (strains[i][0] - imposed),
                   bending = E * strains[i][1] * given.height / 2;
      const double V = rib.section.GA * strains[i][2] - flow * given.connection.gap / 2;
      const double shear = elements::peak_shear_stress(V, flow, 0, given.width, given.height);
      note_stresses(extremes, axial + bending, axial - bending);
      widen(extremes.shear, shear);
      widen(extremes.slip, slip);
      add_to_mean(recovered, 2 * e + i,
                  {-slip, -k * slip, axial + bending, axial - bending, shear});
    }
  }
  double slip = extremes.slip;
  if (floor.analysis.connectors == model::ConnectorModel::discrete) {
    slip = 0;
    for (const double at : connector_stations(given.connection, length(given.line)))
      widen(slip, value_of(rib_slip_at(rib, at), values));
  }
  extremes.connector_force = k * slip;
  recovered.extremes = {extremes};
  return recovered;
}

}  // namespace

std::vector<std::vector<FieldValues>> add_plate_stresses(const model::Floor& floor,
                                                         const PlateModel& plate,
                                                         const Eigen::MatrixXd& displacements,
                                                         Result& result) {
  const int cases = count(result.cases);
  std::vector<std::vector<FieldValues>> fields(cases);
  for (int p = 0; cases > 0 && p < count(plate.panels); ++p) {
    for (int s = 0; s < count(plate.panels[p].stacks); ++s) {
      const std::vector<Recovered> recovered = recover_stack(floor, plate, p, s, displacements);
      for (int c = 0; c < cases; ++c) hand_over(recovered[c], 1, result.cases[c], fields[c]);
    }
    for (int r = 0; r < count(plate.panels[p].ribs); ++r)
      for (int c = 0; c < cases; ++c)
        hand_over(recover_rib(floor, plate, p, r, floor.cases[c], displacements.col(c).data()), 4,
                  result.cases[c], fields[c]);
  }
  return fields;
}

}  // namespace floorfem::solver
