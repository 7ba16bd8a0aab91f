#include "solver/recovery/plate_stresses.hpp"

#include <fmt/core.h>

#include "base/numbers.hpp"
#include "elements/rib.hpp"
#include "model/plan.hpp"
#include "solver/members/connectors.hpp"
#include "solver/recovery/extremes.hpp"
#include "solver/plate/loads.hpp"
#include "solver/plate/parts.hpp"
#include "solver/recovery/stack_stresses.hpp"

namespace floorfem::solver {
namespace {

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
