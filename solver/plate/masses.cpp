// Added masses. They move with the mid-plane of the top layers, in all three directions.
#include <map>

#include "base/quad9.hpp"
#include "solver/plate/parts.hpp"

namespace floorfem::solver {

void add_masses(const model::Floor& floor, PlateModel& plate) {
  using CellMass = Eigen::Matrix<double, 9, 9>;
  std::map<int, CellMass> sums;
  for (const model::Patch& patch : floor.masses)
    for (const auto& [place, weight] : samples(plate.mesh, plate.index, patch)) {
      const Eigen::Matrix<double, 9, 1> N(quad9::shape(place.r, place.s).N.data());
      sums.try_emplace(place.cell, CellMass::Zero()).first->second +=
          patch.intensity * weight * N * N.transpose();
    }
  for (const auto& [cell, sum] : sums) {
    const auto matrices = std::make_shared<elements::Matrices>(elements::Matrices{.M = sum});
    const Stack& top = plate.panels[plate.mesh.cells[cell].panel].stacks[0];
    const std::vector<int> dofs = cell_dofs(plate, top, cell);
    const int u = elements::plate_u(top.laminate);
    for (const int field : {int{elements::plate_w}, u, u + 1})
      plate.system.elements.push_back({{&dofs[9 * field], &dofs[9 * field] + 9}, matrices});
  }
}

}  // namespace floorfem::solver
