// Eight vectors that are worked on together. No sum here depends on the number of threads.
#pragma once

#include <span>
#include <vector>

#include <Eigen/SparseCore>

#include "solver/algebra/kernels.hpp"

namespace floorfem::solver {

using Bundle = Eigen::Matrix<double, Eigen::Dynamic, bundle_width, Eigen::RowMajor>;

/// The columns from `first` on, filled up with zeros.
Bundle bundle_of(const Eigen::Ref<const Eigen::MatrixXd>& columns, Eigen::Index first);
/// The way back, for as many as there is room for.
void unbundle(const Bundle& x, Eigen::Index first, Eigen::Ref<Eigen::MatrixXd> columns);

/// [basis x]' x
Bundle inner_products(std::span<const Bundle> basis, const Bundle& x);

/// x becomes [basis x] weights.
void combine(std::span<const Bundle> basis, const Bundle& weights, Bundle& x);

/// The first bundles of the basis become basis times `weights`, in place.
void rotate(std::span<Bundle> basis, const Eigen::MatrixXd& weights);

/// x -= shapes weights' x
void remove_shapes(const Eigen::MatrixXd& shapes, const Eigen::MatrixXd& weights, Bundle& x);

/// For a symmetric matrix, given as its lower triangle.
Bundle times_symmetric(const Eigen::SparseMatrix<double>& lower, const Bundle& x);

}  // namespace floorfem::solver
