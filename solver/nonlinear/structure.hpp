// What a nonlinear analysis needs of the beam or of the plate.
#pragma once

#include <functional>

#include "solver/nonlinear/newton.hpp"
#include "solver/procedures/linear.hpp"

namespace floorfem::solver {

/// The slip at one node, in one direction or two.
struct SlipFreedoms {
  std::array<int, 2> dofs{-1, -1};
  const materials::Connector* connector = nullptr;
};

/// Its functions keep the model alive.
struct Structure {
  System system;
  std::vector<FibreSection> sections;
  Eigen::MatrixXd loads;            ///< a column for each case; the first is self-weight
  Result blank;                     ///< the mesh, and the cases with their names and loads
  std::vector<SlipFreedoms> slips;  ///< of the connectors that have a curve
  /// That by which a part hangs on what lies above.
  std::function<const materials::Connector*(const model::PartId&)> connector_of;
  /// Gives the result's cases their deflections and forces, as if all were linear.
  std::function<void(State&, Result&)> recover;
  /// Then gives it its body, and the cases their displacements and fields.
  std::function<void(const State&, Result&)> draw;
};

/// Makes the springs to these grounds let go.
void release_grounds(const std::vector<bool>& lets_go, System& system);

/// For the structure's own supports, at which `stiffness` stands for rigid.
template <class Support>
void soften_for_contact(Support& support, double stiffness) {
  if (!support.lets_go) return;
  support.type = model::SupportType::vertical;
  support.vertical_stiffness = support.vertical_stiffness.value_or(stiffness);
}

/// Each case of `result`, which has its name and load, gets what changes from `before` to `after`.
void recover_changes(const Structure& structure, const std::vector<const Balanced*>& before,
                     const std::vector<const Balanced*>& after, bool with_body, Result& result);

/// Throws InputError if anything lets go under a floor that is not propped. The weight that holds
/// it down is then on another structure.
void require_props_for_lifting(const Structure& structure, bool propped);

/// The longest side of the box around the mesh.
double extent_of(const mesh::Mesh& mesh);

/// Each case on top of self-weight, in `steps`. With `weightless` the others act without it.
/// Replaces the cases of `result`, whose mesh is the structure's.
void solve_nonlinear(const Structure& structure, int steps, bool weightless, Detail detail,
                     Result& result);

}  // namespace floorfem::solver
