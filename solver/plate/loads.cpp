// Integrates loads and imposed strains into forces on the freedoms.
#include "solver/plate/loads.hpp"

#include "base/numbers.hpp"

namespace floorfem::solver {
namespace {

void add_stack_strains(const model::Floor& floor, const PlateModel& plate,
                       const model::LoadCase& load_case, int panel, const Stack& stack,
                       Eigen::VectorXd& load) {
  Eigen::VectorXd held = Eigen::VectorXd::Zero(stack.laminate.stiffness.rows());
  for (int layer = stack.first_layer; const materials::LaminatePly& ply : stack.laminate.plies)
    held += ply.held_forces.lazyProduct(layer_strain(floor, load_case, panel, layer++));
  if (held.isZero(0)) return;
  for (int cell = plate.panels[panel].first_cell; cell < plate.panels[panel].last_cell; ++cell) {
    const Eigen::VectorXd forces =
        elements::plate_strain_load(cell_nodes(plate.mesh, cell), stack.laminate, held);
    for (int i = 0; const int dof : cell_dofs(plate, stack, cell)) load[dof] += forces[i++];
  }
}

}  // namespace

Eigen::Vector3d layer_strain(const model::Floor& floor, const model::LoadCase& load_case, int panel,
                             int layer) {
  Eigen::Vector3d strain = Eigen::Vector3d::Zero();
  for (const model::ImposedStrain& imposed : load_case.strains)
    if (imposed.panel == panel && imposed.layer == layer)
      strain += Eigen::Vector3d(imposed.along, imposed.across, 0);
  return materials::strain_rotation(-layer_of(floor.panels[panel], layer).angle) * strain;
}

double rib_strain(const model::LoadCase& load_case, int panel, int rib) {
  double strain = 0;
  for (const model::ImposedStrain& imposed : load_case.strains)
    if (imposed.panel == panel && imposed.rib == rib) strain += imposed.along;
  return strain;
}

Eigen::VectorXd plate_load(const model::Floor& floor, const PlateModel& plate,
                           const model::LoadCase& load_case) {
  Eigen::VectorXd load = Eigen::VectorXd::Zero(count(plate.system.freedoms));
  if (load_case.self_weight) add_self_weight(plate.system, floor.analysis.gravity, load);
  for (const model::Patch& patch : load_case.forces)
    for (const auto& [place, weight] : samples(plate.mesh, plate.index, patch))
      add_force(deflection_at(plate, place), -patch.intensity * weight, load);
  for (int p = 0; p < count(plate.panels); ++p) {
    for (const auto* stacks : {&plate.panels[p].stacks, &plate.panels[p].flange})
      for (const Stack& stack : *stacks) add_stack_strains(floor, plate, load_case, p, stack, load);
    for (int r = 0; const MemberLine& rib : plate.panels[p].ribs) {
      const double force = rib.section.EA * rib_strain(load_case, p, r++);
      for (const int start : rib.starts)
        add_force(term(rib.nodes[start + 2].u) - term(rib.nodes[start].u), force, load);
    }
  }
  return load;
}

}  // namespace floorfem::solver
