// The innermost loops on eight vectors at once, in the widest instructions that the processor has.
// A "row" is the eight values of one equation, side by side in memory.
#pragma once

#include <cstddef>

namespace floorfem::solver {

/// One row fills a cache line. A factor is read for eight vectors in little more time than for one.
inline constexpr int bundle_width = 8;

/// A dense column-major matrix, whose columns start `stride` apart.
struct DensePanel {
  int columns, height;
  std::ptrdiff_t stride;
  const double* values;
};

/// For a lower trapezoid: solves for its first rows, and takes them out of the others.
void solve_rows_forward(const DensePanel& panel, double* const* rows);
/// Solves the transposed equations for the first rows, given the others.
void solve_rows_backward(const DensePanel& panel, double* const* rows);

/// sums += a' x
void add_inner_products(const DensePanel& a, const double* x, double* sums);
/// x -= a weights
void subtract_product(const DensePanel& a, const double* weights, double* x);

/// The same two, where `a` is `height` rows.
void add_inner_products(const double* a, int height, const double* x, double* sums);
void subtract_product(const double* a, int height, const double* weights, double* x);

/// The lower triangle of a symmetric matrix, by columns with ascending rows.
struct SparseLower {
  const int *starts, *rows;
  const double* values;
};

/// Rows `from` up to `to` of y become those of A x, but for the entries left of column `from`.
void multiply_rows(const SparseLower& A, int from, int to, const double* x, double* y);

}  // namespace floorfem::solver
