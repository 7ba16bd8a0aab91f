// K = C C', by CHOLMOD.
#pragma once

#include <memory>

#include "solver/algebra/bundle.hpp"

namespace floorfem::solver {

/// One thread may use a factor at a time.
class Cholesky {
 public:
  Cholesky();
  Cholesky(Cholesky&&) noexcept;
  Cholesky& operator=(Cholesky&&) noexcept;
  ~Cholesky();

  /// `lower` must already be in a fill-reducing order. Throws SolverError unless it is positive
  /// definite. Each later call takes the same pattern, whose analysis is kept.
  void factorise(const Eigen::SparseMatrix<double>& lower);

  /// x becomes inverse(C) x.
  void forward(Eigen::Ref<Eigen::MatrixXd> x) const;
  void forward(Bundle& x) const;
  /// x becomes inverse(C') x.
  void backward(Eigen::Ref<Eigen::MatrixXd> x) const;
  void backward(Bundle& x) const;

  /// Large enough for its substitutions to use the threads themselves.
  bool uses_threads() const;

  /// Spent so far in substitution.
  double seconds() const;

 private:
  class Factor;
  std::unique_ptr<Factor> factor_;
};

}  // namespace floorfem::solver
