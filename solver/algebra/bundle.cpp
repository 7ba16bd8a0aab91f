// Works through bundles in slices of rows, which stay in the cache and are shared between threads.
#include "solver/algebra/bundle.hpp"

#include <algorithm>
#include <functional>

#include "base/numbers.hpp"
#include "base/parallel.hpp"

namespace floorfem::solver {
namespace {

using Eigen::Index;

/// Fewer rows than twice this are not worth handing to another thread.
constexpr Index rows_in_a_share = 1024;

int shares_in(Index rows) {
  return static_cast<int>(std::clamp<Index>(rows / rows_in_a_share, 1, 64));
}

int share_start(Index rows, int share) { return static_cast<int>(rows * share / shares_in(rows)); }

/// Calls work(share, first row, height).
void for_slices(Index rows, int height, const std::function<void(int, int, int)>& work) {
  parallel_for(shares_in(rows), [&](int share) {
    const int end = share_start(rows, share + 1);
    for (int first = share_start(rows, share); first < end; first += height)
      work(share, first, std::min(height, end - first));
  });
}

constexpr int tall_slice = 2048, low_slice = 128;

/// Calls add(first row, height, sums).
Bundle summed_over_slices(Index rows, Index sums,
                          const std::function<void(int, int, Bundle&)>& add) {
  std::vector<Bundle> parts(shares_in(rows), Bundle::Zero(sums, bundle_width));
  for_slices(rows, tall_slice,
             [&](int share, int first, int height) { add(first, height, parts[share]); });
  for (int share = 1; share < count(parts); ++share) parts[0] += parts[share];
  return std::move(parts[0]);
}

DensePanel slice_of(const Eigen::MatrixXd& columns, int first, int height) {
  return {static_cast<int>(columns.cols()), height, columns.rows(), &columns(first, 0)};
}

}  // namespace

Bundle bundle_of(const Eigen::Ref<const Eigen::MatrixXd>& columns, Index first) {
  const Index used = std::min<Index>(bundle_width, columns.cols() - first);
  Bundle x(columns.rows(), bundle_width);
  for_slices(x.rows(), low_slice, [&](int, int row, int height) {
    x.middleRows(row, height).setZero();
    x.block(row, 0, height, used) = columns.block(row, first, height, used);
  });
  return x;
}

void unbundle(const Bundle& x, Index first, Eigen::Ref<Eigen::MatrixXd> columns) {
  const Index used = std::min<Index>(bundle_width, columns.cols() - first);
  for_slices(x.rows(), low_slice, [&](int, int row, int height) {
    columns.block(row, first, height, used) = x.block(row, 0, height, used);
  });
}

Bundle inner_products(std::span<const Bundle> basis, const Bundle& x) {
  return summed_over_slices(
      x.rows(), bundle_width * (count(basis) + 1), [&](int first, int height, Bundle& sums) {
        for (int b = 0; b <= count(basis); ++b)
          add_inner_products(&(b < count(basis) ? basis[b] : x)(first, 0), height, &x(first, 0),
                             &sums(b * bundle_width, 0));
      });
}

void combine(std::span<const Bundle> basis, const Bundle& weights, Bundle& x) {
  const Bundle negative = -weights;
  std::vector<Bundle> scratch(shares_in(x.rows()));
  for_slices(x.rows(), tall_slice, [&](int share, int first, int height) {
    Bundle& sum = scratch[share].setZero(height, bundle_width);
    for (int b = 0; b <= count(basis); ++b)
      subtract_product(&(b < count(basis) ? basis[b] : x)(first, 0), height,
                       &negative(b * bundle_width, 0), sum.data());
    x.middleRows(first, height) = sum;
  });
}

void rotate(std::span<Bundle> basis, const Eigen::MatrixXd& weights) {
  std::vector<Bundle> negative;
  for (Index first = 0; first < weights.cols(); first += bundle_width)
    negative.emplace_back(-bundle_of(weights, first));
  std::vector<Bundle> scratch(shares_in(basis[0].rows()));
  for_slices(basis[0].rows(), low_slice, [&](int share, int first, int height) {
    Bundle& sums = scratch[share].setZero(low_slice * count(negative), bundle_width);
    for (int b = 0; b < count(basis); ++b)
      for (int to = 0; to < count(negative); ++to)
        subtract_product(&basis[b](first, 0), height, &negative[to](b * bundle_width, 0),
                         &sums(to * low_slice, 0));
    for (int to = 0; to < count(negative); ++to)
      basis[to].middleRows(first, height) = sums.middleRows(to * low_slice, height);
  });
}

void remove_shapes(const Eigen::MatrixXd& shapes, const Eigen::MatrixXd& weights, Bundle& x) {
  if (shapes.cols() == 0) return;
  const Bundle amounts =
      summed_over_slices(x.rows(), shapes.cols(), [&](int first, int height, Bundle& sums) {
        add_inner_products(slice_of(weights, first, height), &x(first, 0), sums.data());
      });
  for_slices(x.rows(), tall_slice, [&](int, int first, int height) {
    subtract_product(slice_of(shapes, first, height), amounts.data(), &x(first, 0));
  });
}

// Each share writes its own rows alone. In a fill-reducing order few entries reach past them, and
// those are added afterwards.
Bundle times_symmetric(const Eigen::SparseMatrix<double>& lower, const Bundle& x) {
  const SparseLower A{lower.outerIndexPtr(), lower.innerIndexPtr(), lower.valuePtr()};
  const Index rows = x.rows();
  const int shares = std::min(shares_in(rows), 8);
  const auto start = [&](int share) { return static_cast<int>(rows * share / shares); };
  Bundle y(rows, bundle_width);
  std::vector<std::vector<int>> reaching(shares);
  parallel_for(shares, [&](int share) {
    const int end = start(share + 1);
    multiply_rows(A, start(share), end, x.data(), y.data());
    for (int j = start(share); j < end && end < rows; ++j)
      if (A.starts[j + 1] > A.starts[j] && A.rows[A.starts[j + 1] - 1] >= end)
        reaching[share].push_back(j);
  });
  for (int share = 0; share < shares; ++share)
    for (const int end = start(share + 1); const int j : reaching[share])
      for (int at = A.starts[j + 1] - 1; at >= A.starts[j] && A.rows[at] >= end; --at)
        y.row(A.rows[at]) += A.values[at] * x.row(j);
  return y;
}

}  // namespace floorfem::solver
