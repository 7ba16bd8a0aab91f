// Asks each block for its share of the modes, and then for any that were missed.
#include "solver/modal/mode_search.hpp"

#include <algorithm>
#include <functional>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "base/parallel.hpp"
#include "model/limits.hpp"
#include "solver/modal/lanczos.hpp"

namespace floorfem::solver {
namespace {

constexpr double mode_tolerance = 1e-8, check_tolerance = 1e-5, estimate_tolerance = 1e-2;
/// Rounding alone gives a residual of 1e-16 times the condition number.
constexpr double largest_residual = 1e-3;

/// What is known of one block's flexibilities 1 / omega^2.
struct Search {
  std::vector<int> with_mass;
  EigenPairs found;
  bool exhausted = false;  ///< every mode of the block is found
};

Search begin_search(const Block& block) {
  Search search;
  const Eigen::VectorXd masses = block.matrices.M.diagonal();
  for (int i = 0; i < masses.size(); ++i)
    if (masses[i] > 0) search.with_mass.push_back(i);
  search.exhausted = search.with_mass.empty();
  return search;
}

bool leaves_room_for_lanczos(const Search& search, int wanted) {
  return 2 * (search.found.values.size() + basis_size(wanted)) < count(search.with_mass);
}

void find_more(const Block& block, Search& search, int wanted, double tolerance) {
  if (search.exhausted || wanted == 0) return;
  EigenPairs& found = search.found;
  if (!leaves_room_for_lanczos(search, wanted)) {
    found = all_pairs(block, search.with_mass);
    search.exhausted = true;
    return;
  }
  const EigenPairs more = largest_pairs(block, found, wanted, tolerance);
  const auto total = found.values.size() + wanted;
  found.values.conservativeResize(total);
  found.vectors.conservativeResize(more.vectors.rows(), total);
  found.values.tail(wanted) = more.values;
  found.vectors.rightCols(wanted) = more.vectors;
}

/// The n-th largest; 0 if there are fewer.
double nth_flexibility(std::vector<double> values, int n) {
  std::ranges::sort(values, std::greater());
  return count(values) < n ? 0 : values[n - 1];
}

/// Goes on until no mode of the block is missing that is among its n lowest and has a flexibility
/// over `cutoff`.
void complete(const Block& block, Search& search, double cutoff, int n) {
  for (int batch = 2; !search.exhausted; batch = std::min(2 * batch, 32)) {
    const Eigen::VectorXd& values = search.found.values;
    cutoff = std::max(cutoff, nth_flexibility({values.begin(), values.end()}, n));
    if (cutoff > 0 && leaves_room_for_lanczos(search, 1)) {
      const double next = largest_pairs(block, search.found, 1, check_tolerance).values[0];
      if (next * (1 + 2 * check_tolerance) < cutoff) return;
    }
    find_more(block, search, batch, mode_tolerance);
  }
}

/// Small blocks run side by side, and large ones in turn with all the threads.
void for_each_block(const std::vector<Block>& blocks, const std::function<void(int)>& work) {
  std::vector<int> small;
  for (int b = 0; b < count(blocks); ++b) {
    if (blocks[b].factor.uses_threads()) {
      work(b);
    } else {
      small.push_back(b);
    }
  }
  parallel_for(count(small), [&](int i) { work(small[i]); });
}

double frequency_of(double flexibility) { return 1 / (2 * pi * std::sqrt(flexibility)); }

struct FoundPair {
  double flexibility;
  int block, column;
};

std::vector<FoundPair> lowest_first(const std::vector<Search>& searches) {
  std::vector<FoundPair> pairs;
  for (int b = 0; b < count(searches); ++b)
    for (int j = 0; j < searches[b].found.values.size(); ++j)
      pairs.push_back({searches[b].found.values[j], b, j});
  std::ranges::stable_sort(pairs, std::greater(), &FoundPair::flexibility);
  return pairs;
}

void add_shapes(const Block& block, int index, const Search& search,
                const std::vector<FoundPair>& pairs, std::vector<BlockMode>& modes) {
  std::vector<int> own, columns;
  for (int i = 0; i < count(pairs); ++i)
    if (pairs[i].block == index) {
      own.push_back(i);
      columns.push_back(pairs[i].column);
    }
  if (own.empty()) return;
  Eigen::MatrixXd shapes = search.found.vectors(Eigen::all, columns);
  solve_second_half(block, shapes);
  parallel_for(count(own), [&](int j) {
    BlockMode& mode = modes[own[j]];
    const double flexibility = pairs[own[j]].flexibility;
    mode.shape = shapes.col(j) / std::sqrt(flexibility);
    mode.residual = mode_residual(block, mode.shape, 1 / flexibility);
    remove_rigid_motion(block, mode.shape);
  });
}

}  // namespace

std::vector<BlockMode> lowest_modes(const std::vector<Block>& blocks,
                                    const std::vector<double>& shares, const ModeRequest& request) {
  const int n = request.below ? model::limits::modes + 1 : request.modes;
  if (n == 0) return {};
  std::vector<Search> searches(blocks.size());
  for_each_block(blocks, [&](int b) {
    searches[b] = begin_search(blocks[b]);
    // A few modes too many cost less than a second search.
    constexpr double surplus = 1.3;
    constexpr int first_try = 8;
    const int first = request.below ? first_try : n;
    const int wanted = std::min(first, static_cast<int>(std::ceil(surplus * shares[b] * first)));
    find_more(blocks[b], searches[b], wanted,
              request.estimate ? estimate_tolerance : mode_tolerance);
  });

  std::vector<FoundPair> pairs = lowest_first(searches);
  const double limit = request.below ? 1 / square(2 * pi * *request.below) : 0;
  if (!request.estimate) {
    const double cutoff = count(pairs) < n ? limit : std::max(limit, pairs[n - 1].flexibility);
    for_each_block(blocks, [&](int b) { complete(blocks[b], searches[b], cutoff, n); });
    pairs = lowest_first(searches);
  }
  std::erase_if(pairs, [&](const FoundPair& pair) { return pair.flexibility <= limit; });
  if (request.below && count(pairs) >= n)
    throw InputError(fmt::format("more than {} modes lie below {:g} Hz; lower analysis.modes_below",
                                 model::limits::modes, *request.below));
  pairs.resize(std::min(n, count(pairs)));

  std::vector<BlockMode> modes;
  modes.reserve(pairs.size());
  for (const FoundPair& pair : pairs)
    modes.push_back({.frequency = frequency_of(pair.flexibility), .block = pair.block});
  if (request.estimate) return modes;
  for (int b = 0; b < count(blocks); ++b) add_shapes(blocks[b], b, searches[b], pairs, modes);
  for (const BlockMode& mode : modes)
    if (!(mode.residual <= largest_residual))
      throw SolverError(fmt::format(
          "the mode at {:.4g} Hz misses its equation by {:.1e}: look for a stiffness that is far "
          "too small or too large beside the others, or ask for fewer modes",
          mode.frequency, mode.residual));
  return modes;
}

}  // namespace floorfem::solver
