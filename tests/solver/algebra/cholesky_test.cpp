// The sparse factor and its substitutions.
#include "solver/algebra/cholesky.hpp"

#include <random>

#include "check.hpp"
#include "solver/algebra/ordering.hpp"

BOOST_AUTO_TEST_SUITE(factorisation)

using namespace floorfem::solver;

/// A square net of springs of random stiffness, each node tied to the ground, in a good order.
Eigen::SparseMatrix<double> spring_net(int side) {
  Lists<int> springs;
  for (int node = 0; node < side * side; ++node)
    for (const int other : {node + 1, node + side})
      if (other < side * side && (other == node + side || other % side != 0)) {
        springs.items.insert(springs.items.end(), {node, other});
        springs.close();
      }
  std::vector<int> place(side * side);
  for (int i = 0; const int node : fill_reducing_order(springs, side * side)) place[node] = i++;

  std::mt19937 random(side);
  std::vector<Eigen::Triplet<double>> entries;
  for (int s = 0; s < springs.size(); ++s) {
    const auto [a, b] = std::minmax(place[springs[s][0]], place[springs[s][1]]);
    const auto k = static_cast<double>(1 + random() % 100);
    entries.insert(entries.end(), {{a, a, k + 0.1}, {b, b, k + 0.1}, {b, a, -k}});
  }
  Eigen::SparseMatrix<double> lower(side * side, side * side);
  lower.setFromTriplets(entries.begin(), entries.end());
  return lower;
}

// Column by column, in supernodes, and in branches on several threads; a bundle and one more.
BOOST_AUTO_TEST_CASE(substitution_solves_for_rows_of_a_taller_matrix) {
  for (const int side : {5, 60, 250}) {
    const Eigen::SparseMatrix<double> lower = spring_net(side);
    Cholesky factor;
    factor.factorise(lower);
    BOOST_TEST(factor.uses_threads() == (side == 250));
    const Eigen::MatrixXd exact = Eigen::MatrixXd::Random(lower.rows(), 9);
    Eigen::MatrixXd values = Eigen::MatrixXd::Zero(lower.rows() + 7, 9);
    values.bottomRows(lower.rows()) = lower.selfadjointView<Eigen::Lower>() * exact;
    factor.forward(values.bottomRows(lower.rows()));
    factor.backward(values.bottomRows(lower.rows()));
    BOOST_TEST((values.bottomRows(lower.rows()) - exact).norm() < 1e-11 * exact.norm());
    BOOST_TEST(values.topRows(7).isZero(0));
  }
}

BOOST_AUTO_TEST_CASE(a_matrix_that_is_not_positive_definite_is_refused) {
  const Eigen::SparseMatrix<double> negative = -spring_net(5);
  CHECK_REFUSED(Cholesky().factorise(negative), "singular");
}

BOOST_AUTO_TEST_SUITE_END()
