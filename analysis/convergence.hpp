// The discretisation error of the finite-element models, estimated by refining their meshes.
#pragma once

#include <string>
#include <vector>

#include "analysis/solution.hpp"

namespace floorfem::analysis {

struct ConvergedValue {
  std::string name;  ///< "mode 1", "gravel: largest deflection", "gravel: gauge-1"
  bool is_frequency = false;
  std::vector<double> values;  ///< on each mesh, coarsest first
  double extrapolated = 0;
  /// Of values[0], as a fraction of the frequency or of the case's largest deflection.
  double error = 0;
  bool settles = true;  ///< false where the steps do not shrink: the error is then a lower bound
};

struct Convergence {
  model::Theory theory = model::Theory::plate;
  std::vector<int> dofs;  ///< on each mesh
  std::vector<ConvergedValue> values;
};

/// For each finite-element model in `solution`, which must be of this floor.
std::vector<Convergence> converge(const model::Floor& floor, const Solution& solution);

}  // namespace floorfem::analysis
