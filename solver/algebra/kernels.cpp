// Each loop is written once, for registers of any width. It takes as many columns at a time as a
// register has lanes, which keeps eight registers busy at every width.
#include "solver/algebra/kernels.hpp"

#include <algorithm>
#include <type_traits>

namespace floorfem::solver {
namespace {

#define FLOORFEM_UNROLLED _Pragma("GCC unroll 8")

template <int N>
using Fixed = std::integral_constant<int, N>;

template <int Lanes>
struct Row {
  using Part [[gnu::vector_size(8 * Lanes), gnu::aligned(8), gnu::may_alias]] = double;
  static constexpr int size = bundle_width / Lanes;
  Part parts[size];

  void load(const double* from) {
    FLOORFEM_UNROLLED for (int p = 0; p < size; ++p) parts[p] =
        *reinterpret_cast<const Part*>(from + p * Lanes);
  }
  void store(double* to) const {
    FLOORFEM_UNROLLED for (int p = 0; p < size; ++p) * reinterpret_cast<Part*>(to + p * Lanes) =
        parts[p];
  }
  void add(double factor, const Row& other) {
    FLOORFEM_UNROLLED for (int p = 0; p < size; ++p) parts[p] += factor * other.parts[p];
  }
  void scale(double factor) { FLOORFEM_UNROLLED for (int p = 0; p < size; ++p) parts[p] *= factor; }
};

#if defined(__x86_64__)
template <class Kernel>
[[gnu::target("avx512f,fma"), gnu::flatten]] void with_avx512(const Kernel& kernel) {
  kernel(Fixed<8>());
}

template <class Kernel>
[[gnu::target("avx2,fma"), gnu::flatten]] void with_avx2(const Kernel& kernel) {
  kernel(Fixed<4>());
}
#endif

template <class Kernel>
[[gnu::flatten]] void with_widest(const Kernel& kernel) {
#if defined(__x86_64__)
  if (__builtin_cpu_supports("avx512f")) return with_avx512(kernel);
  if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")) return with_avx2(kernel);
#endif
  kernel(Fixed<2>());
}

/// Calls take(width, first) for groups of columns from `first` on, the widest first.
template <int Width, class Take>
void in_groups(int first, int columns, const Take& take) {
  for (; first + Width <= columns; first += Width) take(Fixed<Width>(), first);
  if constexpr (Width > 1) in_groups<Width / 2>(first, columns, take);
}

/// For each i, row(i) loses the sum over k of entry(i, k) weights[k].
template <int Lanes, int Width, class Entry, class Rows>
void take_out(const Row<Lanes> (&weights)[Width], int from, int to, Entry entry, Rows row) {
  for (int i = from; i < to; ++i) {
    Row<Lanes> x;
    x.load(row(i));
    FLOORFEM_UNROLLED for (int k = 0; k < Width; ++k) x.add(-entry(i, k), weights[k]);
    x.store(row(i));
  }
}

/// For each k, sums[k] gains the sum over i of entry(i, k) row(i).
template <int Lanes, int Width, class Entry, class Rows>
void gather_in(Row<Lanes> (&sums)[Width], int from, int to, Entry entry, Rows row) {
  for (int i = from; i < to; ++i) {
    Row<Lanes> x;
    x.load(row(i));
    FLOORFEM_UNROLLED for (int k = 0; k < Width; ++k) sums[k].add(entry(i, k), x);
  }
}

template <class Value>
Value* row_at(Value* rows, int i) {
  return rows + std::ptrdiff_t{i} * bundle_width;
}

/// `entries(j)` gives the entries of the columns from j on.
template <class Entries>
void add_inner(int columns, int height, Entries entries, const double* x, double* sums) {
  with_widest([=]<int Lanes>(Fixed<Lanes>) {
    in_groups<Lanes>(0, columns, [=]<int Width>(Fixed<Width>, int j) {
      Row<Lanes> held[Width];
      FLOORFEM_UNROLLED for (int k = 0; k < Width; ++k) held[k].load(row_at(sums, j + k));
      gather_in(held, 0, height, entries(j), [x](int i) { return row_at(x, i); });
      FLOORFEM_UNROLLED for (int k = 0; k < Width; ++k) held[k].store(row_at(sums, j + k));
    });
  });
}

template <class Entries>
void subtract(int columns, int height, Entries entries, const double* weights, double* x) {
  with_widest([=]<int Lanes>(Fixed<Lanes>) {
    in_groups<Lanes>(0, columns, [=]<int Width>(Fixed<Width>, int j) {
      Row<Lanes> held[Width];
      FLOORFEM_UNROLLED for (int k = 0; k < Width; ++k) held[k].load(row_at(weights, j + k));
      take_out(held, 0, height, entries(j), [x](int i) { return row_at(x, i); });
    });
  });
}

auto entries_in(const DensePanel& panel) {
  return [values = panel.values, stride = panel.stride](int j) {
    return [a = values + j * stride, stride](int i, int k) { return a[k * stride + i]; };
  };
}

auto entries_in(const double* rows) {
  return [rows](int j) { return [a = rows + j](int i, int k) { return row_at(a, i)[k]; }; };
}

}  // namespace

void solve_rows_forward(const DensePanel& panel, double* const* rows) {
  with_widest([=]<int Lanes>(Fixed<Lanes>) {
    in_groups<Lanes>(0, panel.columns, [=]<int Width>(Fixed<Width>, int j) {
      const auto entry = entries_in(panel)(j);
      Row<Lanes> solved[Width];
      FLOORFEM_UNROLLED for (int k = 0; k < Width; ++k) {
        solved[k].load(rows[j + k]);
        FLOORFEM_UNROLLED for (int l = 0; l < k; ++l) solved[k].add(-entry(j + k, l), solved[l]);
        solved[k].scale(1 / entry(j + k, k));
        solved[k].store(rows[j + k]);
      }
      take_out(solved, j + Width, panel.height, entry, [rows](int i) { return rows[i]; });
    });
  });
}

void solve_rows_backward(const DensePanel& panel, double* const* rows) {
  with_widest([=]<int Lanes>(Fixed<Lanes>) {
    in_groups<Lanes>(0, panel.columns, [=]<int Width>(Fixed<Width>, int done) {
      const int j = panel.columns - done - Width;
      const auto entry = entries_in(panel)(j);
      Row<Lanes> sums[Width]{};
      gather_in(sums, j + Width, panel.height, entry, [rows](int i) { return rows[i]; });
      FLOORFEM_UNROLLED for (int k = Width - 1; k >= 0; --k) {
        Row<Lanes> solved;
        solved.load(rows[j + k]);
        solved.add(-1, sums[k]);
        solved.scale(1 / entry(j + k, k));
        solved.store(rows[j + k]);
        FLOORFEM_UNROLLED for (int l = 0; l < k; ++l) sums[l].add(entry(j + k, l), solved);
      }
    });
  });
}

void add_inner_products(const DensePanel& a, const double* x, double* sums) {
  add_inner(a.columns, a.height, entries_in(a), x, sums);
}

void subtract_product(const DensePanel& a, const double* weights, double* x) {
  subtract(a.columns, a.height, entries_in(a), weights, x);
}

void add_inner_products(const double* a, int height, const double* x, double* sums) {
  add_inner(bundle_width, height, entries_in(a), x, sums);
}

void subtract_product(const double* a, int height, const double* weights, double* x) {
  subtract(bundle_width, height, entries_in(a), weights, x);
}

void multiply_rows(const SparseLower& A, int from, int to, const double* x, double* y) {
  std::fill(row_at(y, from), row_at(y, to), 0.0);
  with_widest([=]<int Lanes>(Fixed<Lanes>) {
    for (int j = from; j < to; ++j) {
      Row<Lanes> own, sum, other;
      own.load(row_at(x, j));
      sum.load(row_at(y, j));
      for (int at = A.starts[j], end = A.starts[j + 1]; at < end; ++at) {
        const int i = A.rows[at];
        const double value = A.values[at];
        other.load(row_at(x, i));
        sum.add(value, other);
        if (i >= to) continue;
        other.load(row_at(y, i));
        other.add(value, own);
        other.store(row_at(y, i));
      }
      sum.store(row_at(y, j));  // over what the diagonal has just added a second time
    }
  });
}

}  // namespace floorfem::solver
