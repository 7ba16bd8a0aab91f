// What every element gives.
#pragma once

#include <Eigen/Core>

namespace floorfem::elements {

/// Stiffness and consistent mass of one element. Either is empty where the element has none.
struct Matrices {
  Eigen::MatrixXd K, M;
};

}  // namespace floorfem::elements
