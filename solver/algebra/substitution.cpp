// For one vector, a supernode's rows are gathered, its columns are taken four at a time so that
// the vector is read once for each four, and the rows are put back. A bundle is solved in place.
//
// Going forward, a supernode changes only the rows of its ancestors in the elimination tree. Two
// branches would thus both change the rows above them. So each adds into spill rows of its own,
// and after a wave these are summed in a fixed order. Going backward a supernode only reads its
// ancestors' rows, and the waves run from the root down without spills.
#include "solver/algebra/substitution.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

#include "base/numbers.hpp"
#include "base/parallel.hpp"

namespace floorfem::solver {
namespace {

/// Under this many entries, handing work to other threads takes longer than the substitution.
constexpr int least_entries_to_share = 200'000;

// Wider instructions are chosen when the program starts. They give the same bits.
#if defined(__x86_64__) && !defined(__clang__)
#define FLOORFEM_WIDE_IF_POSSIBLE [[gnu::target_clones("avx2", "default"), gnu::flatten]]
#else
#define FLOORFEM_WIDE_IF_POSSIBLE
#endif

/// Four values side by side, anywhere in memory.
using Four [[gnu::vector_size(32), gnu::aligned(8), gnu::may_alias]] = double;

const Four& four_at(const double* values) { return *reinterpret_cast<const Four*>(values); }

DensePanel panel_of(const Supernodes& L, int s) {
  const int height = L.row_starts[s + 1] - L.row_starts[s];
  return {L.first[s + 1] - L.first[s], height, height, L.values + L.value_starts[s]};
}

std::span<const int> rows_below(const Supernodes& L, int s) {
  const DensePanel panel = panel_of(L, s);
  return L.rows.subspan(L.row_starts[s] + panel.columns, panel.height - panel.columns);
}

/// Solves for x[j] to x[j + Width - 1], and takes their columns out of the rest of x.
template <int Width>
void forward_columns(const DensePanel& panel, int j, double* x) {
  const double* a = panel.values + j * panel.stride;
  const std::ptrdiff_t height = panel.height;
  std::array<double, Width> solved{};
#pragma GCC unroll 4
  for (int k = 0; k < Width; ++k) {
    double sum = x[j + k];
    for (int l = 0; l < k; ++l) sum -= a[l * height + j + k] * solved[l];
    x[j + k] = solved[k] = sum / a[k * height + j + k];
  }
  int i = j + Width;
  for (; i + 4 <= height; i += 4) {
    Four sum = four_at(x + i);
#pragma GCC unroll 4
    for (int k = 0; k < Width; ++k) sum -= four_at(a + k * height + i) * solved[k];
    *reinterpret_cast<Four*>(x + i) = sum;
  }
  for (; i < height; ++i) {
#pragma GCC unroll 4
    for (int k = 0; k < Width; ++k) x[i] -= a[k * height + i] * solved[k];
  }
}

/// Solves the transposed equations for the same values, given the rest of x.
template <int Width>
void backward_columns(const DensePanel& panel, int j, double* x) {
  const double* a = panel.values + j * panel.stride;
  const std::ptrdiff_t height = panel.height;
  Four sums[Width]{};
  int i = j + Width;
  for (; i + 4 <= height; i += 4) {
#pragma GCC unroll 4
    for (int k = 0; k < Width; ++k) sums[k] += four_at(a + k * height + i) * four_at(x + i);
  }
#pragma GCC unroll 4
  for (int k = Width - 1; k >= 0; --k) {
    const double* column = a + k * height;
    double sum = x[j + k] - ((sums[k][0] + sums[k][1]) + (sums[k][2] + sums[k][3]));
    for (int l = i; l < height; ++l) sum -= column[l] * x[l];
    for (int l = j + k + 1; l < j + Width; ++l) sum -= column[l] * x[l];
    x[j + k] = sum / column[j + k];
  }
}

FLOORFEM_WIDE_IF_POSSIBLE
void forward_panel(const DensePanel& panel, const int* rows, double* x, double* local) {
  for (int i = 0; i < panel.height; ++i) local[i] = x[rows[i]];
  int j = 0;
  for (; j + 4 <= panel.columns; j += 4) forward_columns<4>(panel, j, local);
  if (panel.columns % 4 >= 2) forward_columns<2>(panel, j, local);
  if (panel.columns % 2 == 1) forward_columns<1>(panel, panel.columns - 1, local);
  for (int i = 0; i < panel.height; ++i) x[rows[i]] = local[i];
}

FLOORFEM_WIDE_IF_POSSIBLE
void backward_panel(const DensePanel& panel, const int* rows, double* x, double* local) {
  for (int i = 0; i < panel.height; ++i) local[i] = x[rows[i]];
  int j = panel.columns;
  if (j % 2 == 1) backward_columns<1>(panel, --j, local);
  if (j % 4 == 2) backward_columns<2>(panel, j -= 2, local);
  while (j > 0) backward_columns<4>(panel, j -= 4, local);
  std::copy_n(local, panel.columns, x + rows[0]);
}

template <class Item>
std::vector<Item> scratch_for(const Supernodes& L, const Schedule::Branch& branch) {
  int tallest = 0;
  for (const int s : branch.supernodes) tallest = std::max(tallest, panel_of(L, s).height);
  return std::vector<Item>(tallest);
}

/// Calls solve(supernode, scratch), and after each wave add_spill(row, its spill).
template <class Item, class Solve, class AddSpill>
void from_the_leaves(const Supernodes& L, const Schedule& schedule, Solve solve,
                     AddSpill add_spill) {
  for (const std::vector<Schedule::Branch>& wave : schedule.waves) {
    parallel_for(count(wave), [&](int b) {
      std::vector<Item> scratch = scratch_for<Item>(L, wave[b]);
      for (const int s : wave[b].supernodes) solve(s, scratch.data());
    });
    for (const Schedule::Branch& branch : wave)
      for (int spill = branch.spill; const int row : rows_below(L, branch.supernodes.back()))
        add_spill(row, spill++);
  }
}

template <class Item, class Solve>
void from_the_root(const Supernodes& L, const Schedule& schedule, Solve solve) {
  for (auto wave = schedule.waves.rbegin(); wave != schedule.waves.rend(); ++wave)
    parallel_for(count(*wave), [&](int b) {
      const Schedule::Branch& branch = (*wave)[b];
      std::vector<Item> scratch = scratch_for<Item>(L, branch);
      for (auto s = branch.supernodes.rbegin(); s != branch.supernodes.rend(); ++s)
        solve(*s, scratch.data());
    });
}

/// The parent of each supernode in the elimination tree; negative for a root.
std::vector<int> parents_of(const Supernodes& L) {
  std::vector<int> parents(L.first.size() - 1, -1);
  for (int s = 0; s < count(parents); ++s)
    if (const auto below = rows_below(L, s); !below.empty())
      parents[s] =
          static_cast<int>(std::ranges::upper_bound(L.first, below[0]) - L.first.begin()) - 1;
  return parents;
}

void add_spill(const Supernodes& L, Schedule::Branch& branch, Schedule& schedule) {
  const auto below = rows_below(L, branch.supernodes.back());
  branch.spill = std::exchange(schedule.rows, schedule.rows + count(below));
  if (below.empty()) return;
  for (const int s : branch.supernodes)
    for (int at = L.row_starts[s + 1] - 1; L.rows[at] >= below[0]; --at)
      schedule.targets[at] =
          branch.spill +
          static_cast<int>(std::ranges::lower_bound(below, L.rows[at]) - below.begin());
}

}  // namespace

Schedule make_schedule(const Supernodes& L) {
  const int supernodes = count(L.first) - 1;
  Schedule schedule{.targets = {L.rows.begin(), L.rows.end()}, .rows = L.first.back()};
  const double total = L.value_starts.back();
  if (total < least_entries_to_share) {
    std::vector<int> all(supernodes);
    std::iota(all.begin(), all.end(), 0);
    schedule.waves = {{{all, schedule.rows}}};
    return schedule;
  }

  // A supernode's wave follows from the share of the matrix that lies in and under it.
  constexpr std::array shares{0.08, 0.6, 1.0};
  const std::vector<int> parents = parents_of(L);
  std::vector<double> entries(supernodes);
  std::vector<int> wave_of(supernodes), branch_of(supernodes);
  for (int s = 0; s < supernodes; ++s) {
    entries[s] += L.value_starts[s + 1] - L.value_starts[s];
    if (parents[s] >= 0) entries[parents[s]] += entries[s];
    wave_of[s] =
        static_cast<int>(std::ranges::lower_bound(shares, entries[s] / total) - shares.begin());
  }
  schedule.waves.resize(shares.size());
  for (int s = supernodes - 1; s >= 0; --s) {
    std::vector<Schedule::Branch>& wave = schedule.waves[wave_of[s]];
    const bool root = parents[s] < 0 || wave_of[parents[s]] != wave_of[s];
    branch_of[s] = root ? count(wave) : branch_of[parents[s]];
    if (root) wave.emplace_back();
    wave[branch_of[s]].supernodes.push_back(s);
  }
  for (std::vector<Schedule::Branch>& wave : schedule.waves) {
    for (Schedule::Branch& branch : wave) {
      std::ranges::reverse(branch.supernodes);
      add_spill(L, branch, schedule);
    }
    std::ranges::stable_sort(wave, std::greater(), [&](const Schedule::Branch& branch) {
      return entries[branch.supernodes.back()];
    });
  }
  return schedule;
}

void substitute_forward(const Supernodes& L, const Schedule& schedule,
                        Eigen::Ref<Eigen::VectorXd> x) {
  Eigen::VectorXd work = Eigen::VectorXd::Zero(schedule.rows);
  work.head(x.size()) = x;
  from_the_leaves<double>(
      L, schedule,
      [&](int s, double* local) {
        forward_panel(panel_of(L, s), &schedule.targets[L.row_starts[s]], work.data(), local);
      },
      [&](int row, int spill) { work[row] += work[spill]; });
  x = work.head(x.size());
}

void substitute_forward(const Supernodes& L, const Schedule& schedule, Bundle& x) {
  const Eigen::Index size = x.rows();
  Bundle spills = Bundle::Zero(schedule.rows - size, bundle_width);
  const auto row_of = [&](int row) { return row < size ? x.row(row) : spills.row(row - size); };
  from_the_leaves<double*>(
      L, schedule,
      [&](int s, double** rows) {
        const DensePanel panel = panel_of(L, s);
        const int* targets = &schedule.targets[L.row_starts[s]];
        for (int i = 0; i < panel.height; ++i) rows[i] = row_of(targets[i]).data();
        solve_rows_forward(panel, rows);
      },
      [&](int row, int spill) { x.row(row) += row_of(spill); });
}

void substitute_backward(const Supernodes& L, const Schedule& schedule,
                         Eigen::Ref<Eigen::VectorXd> x) {
  from_the_root<double>(L, schedule, [&](int s, double* local) {
    backward_panel(panel_of(L, s), &L.rows[L.row_starts[s]], x.data(), local);
  });
}

void substitute_backward(const Supernodes& L, const Schedule& schedule, Bundle& x) {
  from_the_root<double*>(L, schedule, [&](int s, double** rows) {
    const DensePanel panel = panel_of(L, s);
    const int* own = &L.rows[L.row_starts[s]];
    for (int i = 0; i < panel.height; ++i) rows[i] = &x(own[i], 0);
    solve_rows_backward(panel, rows);
  });
}

}  // namespace floorfem::solver
