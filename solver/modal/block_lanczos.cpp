// Block Lanczos with full orthogonalisation, thick restarts, and locking of what has converged.
#include "solver/modal/block_lanczos.hpp"

#include <algorithm>
#include <cstdint>
#include <random>
#include <utility>

#include "base/context.hpp"
#include "base/errors.hpp"
#include "base/numbers.hpp"

namespace floorfem::solver {
namespace {

using Eigen::MatrixXd;

struct Orthogonalised {
  MatrixXd along_basis, own;  ///< x was basis times the first, and what it is now times the second
};

/// Makes x orthonormal and orthogonal to the basis. The first round takes out the last `coupled`
/// bundles alone, and the others what rounding has left of all. Columns that depend on each other
/// turn into rounding noise, which serves as a new start.
Orthogonalised orthogonalise(std::span<const Bundle> basis, int coupled, Bundle& x) {
  Orthogonalised parts{MatrixXd::Zero(bundle_width * count(basis), bundle_width),
                       MatrixXd::Identity(bundle_width, bundle_width)};
  constexpr int most_rounds = 8;  // two are usual
  constexpr double lost_square = 1e-15, well_apart = 0.1;
  for (int round = 0; round < most_rounds; ++round) {
    const std::span<const Bundle> against = round == 0 ? basis.last(coupled) : basis;
    const MatrixXd products = inner_products(against, x);
    const MatrixXd along = products.topRows(products.rows() - bundle_width),
                   gram = products.bottomRows(bundle_width);
    const Eigen::VectorXd size = gram.diagonal().cwiseSqrt();
    if (!products.allFinite() || size.minCoeff() == 0) break;
    const MatrixXd shrink = size.cwiseInverse().asDiagonal();
    const auto [squares, axes] =
        symmetric_eigen(shrink * (gram - along.transpose() * along) * shrink);
    const Eigen::VectorXd lengths = squares.cwiseMax(lost_square).cwiseSqrt();
    const MatrixXd turn = shrink * axes * lengths.cwiseInverse().asDiagonal();
    MatrixXd weights(products.rows(), bundle_width);
    weights << -along * turn, turn;
    combine(against, weights, x);
    parts.along_basis.bottomRows(along.rows()) += along * parts.own;
    parts.own = lengths.asDiagonal() * axes.transpose() * size.asDiagonal() * parts.own;
    if (round > 0 && squares[0] > well_apart) return parts;
  }
  throw SolverError("the search for modes broke down; check the model for extreme values");
}

/// The second half of a product with the flexibility.
Bundle under_inertia(const Block& block, Bundle& motion) {
  remove_rigid_motion(block, motion);
  Bundle forces = times_symmetric(block.matrices.M, motion);
  solve_first_half(block, forces);
  return forces;
}

/// Beyond this many vectors their own eigenproblem costs more than a restart, or they take 2 GB.
int most_active(Eigen::Index rows) {
  return static_cast<int>(std::clamp<Eigen::Index>(250'000'000 / rows, 160, 640));
}

int whole_bundles(int vectors) { return vectors / bundle_width * bundle_width; }

}  // namespace

// The start has passed through the mass, so it holds no massless motion.
BlockLanczos::BlockLanczos(const Block& block, int room) : block_(&block), room_(room) {
  Bundle random(block.matrices.K.rows(), bundle_width);
  std::mt19937_64 dice(random.rows());
  for (Eigen::Index i = 0; i < random.rows(); ++i) {
    const std::uint64_t bits = dice();
    for (int k = 0; k < bundle_width; ++k)
      random(i, k) = static_cast<double>(bits >> (8 * k) & 255U) - 127.5;
  }
  Bundle start = under_inertia(block, random);
  orthogonalise({}, 0, start);
  basis_.push_back(std::move(start));
}

void BlockLanczos::step() {
  Bundle motion = basis_.back();
  solve_second_half(*block_, motion);
  Bundle next = under_inertia(*block_, motion);
  const Orthogonalised parts = orthogonalise(basis_, std::exchange(coupled_, 2), next);
  basis_.push_back(std::move(next));
  const int size = active() + bundle_width;
  projection_.conservativeResize(size, size);
  projection_.rightCols(bundle_width) = parts.along_basis.bottomRows(size);
  projection_.bottomRows(bundle_width) = parts.along_basis.bottomRows(size).transpose();
  coupling_ = parts.own;
}

void BlockLanczos::find_ritz_pairs() {
  const EigenPairs ascending = symmetric_eigen(projection_);
  ritz_ = {ascending.values.reverse(), ascending.vectors.rowwise().reverse()};
  residuals_ = (coupling_ * ritz_.vectors.bottomRows(bundle_width)).colwise().norm();
}

/// How many pairs have yet to converge. Sets the values.
int BlockLanczos::unsettled(int wanted, double floor, double tolerance) {
  // A Ritz vector then has at most this much of any mode over the floor. As each step magnifies
  // such a mode more than the others, all the starts would have to lack it to that degree.
  constexpr double most_left = 1e-3;
  values_ = locked_;
  int open = 0;
  for (int i = 0; count(values_) < wanted; ++i) {
    if (i == active()) return open + bundle_width;
    const double value = ritz_.values[i];
    if (!(residuals_[i] <= std::max(tolerance * value, most_left * (floor - value)))) ++open;
    if (value <= floor) break;
    values_.push_back(value);
  }
  return open;
}

void BlockLanczos::restart(double tolerance) {
  const double small = tolerance * ritz_.values[active() / 2];
  int converged = 0;
  while (converged < active() / 2 && residuals_[converged] <= small) ++converged;
  const int lock = whole_bundles(converged), kept = whole_bundles((active() - lock) / 2);
  const int first = count(locked_) / bundle_width;
  rotate(std::span(basis_).subspan(first, active() / bundle_width),
         ritz_.vectors.leftCols(lock + kept));
  basis_.erase(basis_.begin() + first + (lock + kept) / bundle_width, basis_.end() - 1);
  locked_.insert(locked_.end(), ritz_.values.begin(), ritz_.values.begin() + lock);
  projection_ = ritz_.values.segment(lock, kept).asDiagonal();
  coupled_ = kept / bundle_width + 1;
}

bool BlockLanczos::extend(int wanted, double floor, double tolerance) {
  constexpr int most_restarts = 200, least_vectors = 4 * bundle_width;
  const int most = most_active(basis_[0].rows());
  // Hardly a pair converges without two new vectors, so the Ritz pairs need not be found sooner.
  int more = active() > 0 ? unsettled(wanted, floor, tolerance)
                          : least_vectors + (floor > 0 ? 0 : 2 * wanted);
  for (int restarts = 0; more > 0; more = unsettled(wanted, floor, tolerance)) {
    if (active() >= most) {
      if (++restarts > most_restarts)
        throw SolverError(
            "the search for modes did not converge; ask for a different number of modes");
      restart(tolerance);
    }
    for (const int goal = std::min(active() + more, most); active() < goal; step()) {
      if (bundle_width * (count(basis_) + 1) > room_) return false;
      report_progress("finding modes");
    }
    find_ritz_pairs();
  }
  return true;
}

std::vector<Bundle> BlockLanczos::take_vectors(int number) {
  if (number > count(locked_))
    rotate(std::span(basis_).subspan(locked_.size() / bundle_width, active() / bundle_width),
           ritz_.vectors.leftCols(number - count(locked_)));
  basis_.resize((number + bundle_width - 1) / bundle_width);
  return std::move(basis_);
}

}  // namespace floorfem::solver
