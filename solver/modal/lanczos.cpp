// Gives Spectra the flexibility as an operator.
#include "solver/modal/lanczos.hpp"

#include <random>

#include <Spectra/SymEigsSolver.h>

#include "base/context.hpp"
#include "base/errors.hpp"

namespace floorfem::solver {
namespace {

using Eigen::MatrixXd;
using Eigen::VectorXd;

MatrixXd times_flexibility(const Block& block, MatrixXd x) {
  solve_second_half(block, x);
  remove_rigid_motion(block, x);
  x = times_mass(block, x);
  solve_first_half(block, x);
  return x;
}

/// The flexibility with the known pairs deflated to zero, as Spectra's operator.
struct DeflatedFlexibility {
  using Scalar = double;
  const Block& block;
  const MatrixXd& known;
  double scale = 1;

  Eigen::Index rows() const { return block.matrices.K.rows(); }
  Eigen::Index cols() const { return rows(); }

  /// Lanczos vectors are combinations of the start and of results, so deflating those is enough.
  void perform_op(const double* in, double* out) const {
    report_progress("finding modes");
    Eigen::Map<MatrixXd> result(out, rows(), 1);
    result = times_flexibility(block, scale * Eigen::Map<const VectorXd>(in, rows()));
    remove_shapes(known, known, result);
  }
};

VectorXd random_vector(Eigen::Index size, Eigen::Index seed) {
  std::mt19937 random(seed);
  VectorXd x(size);
  for (double& value : x) value = static_cast<double>(random()) / std::mt19937::max() - 0.5;
  return x;
}

}  // namespace

EigenPairs largest_pairs(const Block& block, const EigenPairs& known, int wanted,
                         double tolerance) {
  DeflatedFlexibility flexibility{block, known.vectors};
  // One step from a random vector clears it of massless motion, and finds the scale at which
  // Spectra's absolute thresholds are harmless.
  VectorXd random = random_vector(flexibility.rows(), known.values.size() + 1);
  remove_shapes(known.vectors, known.vectors, random);
  VectorXd start(random.size());
  flexibility.perform_op(random.data(), start.data());
  flexibility.scale = random.norm() / start.norm();
  if (!std::isfinite(flexibility.scale))
    throw SolverError("the search for modes broke down; check the model for extreme values");
  start.normalize();

  Spectra::SymEigsSolver<DeflatedFlexibility> solver(flexibility, wanted, basis_size(wanted));
  constexpr int most_restarts = 300;  // one or two are usual
  solver.init(start.data());
  solver.compute(Spectra::SortRule::LargestAlge, most_restarts, tolerance);
  if (solver.info() != Spectra::CompInfo::Successful)
    throw SolverError("the search for modes did not converge; ask for a different number of modes");
  return {solver.eigenvalues() / flexibility.scale, solver.eigenvectors()};
}

EigenPairs all_pairs(const Block& block, const std::vector<int>& with_mass) {
  const auto size = block.matrices.K.rows();
  MatrixXd span = MatrixXd::Zero(size, 0);
  for (const int equation : with_mass) {
    if (std::ranges::find(block.pins, equation) != block.pins.end()) continue;
    span.conservativeResize(Eigen::NoChange, span.cols() + 1);
    span.rightCols<1>() = VectorXd::Unit(size, equation);
  }
  if (span.cols() == 0) return {};
  block.factor.forward(span);
  const MatrixXd basis = orthonormal_basis(span);
  const auto [values, vectors] =
      symmetric_eigen(basis.transpose() * times_flexibility(block, basis));
  // Below this an eigenvalue is rounding: a combination of freedoms without mass.
  constexpr double massless = 1e-13;
  const auto real = (values.array() > massless * values.maxCoeff()).count();
  return {values.tail(real), basis * MatrixXd(vectors.rightCols(real))};
}

}  // namespace floorfem::solver
