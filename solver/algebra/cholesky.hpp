// K = C C', by CHOLMOD.
#pragma once

#include <memory>

#include <Eigen/SparseCore>

namespace floorfem::solver {

/// One thread may use a factor at a time.
class Cholesky {
 public:
  /// `lower` must already be in a fill-reducing order. Throws SolverError unless it is positive
  /// definite.
  explicit Cholesky(const Eigen::SparseMatrix<double>& lower);
  Cholesky(Cholesky&&) noexcept;
  Cholesky& operator=(Cholesky&&) noexcept;
  ~Cholesky();

  /// For other values in the same pattern, whose analysis is kept.
  void refactorise(const Eigen::SparseMatrix<double>& lower);

  /// x becomes inverse(C) x.
  void forward(Eigen::Ref<Eigen::MatrixXd> x) const;
  /// x becomes inverse(C') x.
  void backward(Eigen::Ref<Eigen::MatrixXd> x) const;

  /// Large enough for its substitutions to use the threads themselves.
  bool uses_threads() const;

  /// Spent so far in substitution.
  double seconds() const;

 private:
  class Factor;
  std::unique_ptr<Factor> factor_;
};

}  // namespace floorfem::solver
