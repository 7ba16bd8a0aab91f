// The motions that a structure can make without any strain. They are found from geometry alone,
// so that a soft spring is never taken for none, nor rounding for a spring.
#pragma once

#include <optional>
#include <string>

#include "solver/system/numbering.hpp"

namespace floorfem::solver {

/// One free motion to a column, as factors on System::rigid_motions. The columns are orthonormal.
Eigen::MatrixXd free_motions(const System& system);

/// What can move vertically, in the user's terms; nothing if the motions all stay in plane.
std::optional<std::string> describe_mechanism(const System& system, const Eigen::MatrixXd& free);

/// The free motions of one block.
struct BlockMotions {
  Eigen::MatrixXd shapes;  ///< independent columns, in the block's equations
  /// As many equations, which together stop these motions and carry no force in doing so.
  std::vector<int> pins;
};

BlockMotions motions_of_block(const System& system, const Numbering& numbering,
                              const Eigen::MatrixXd& free, int block);

}  // namespace floorfem::solver
