// Asks each block for its share of the modes, and then for any that were missed.
#include "solver/modal/mode_search.hpp"

#include <algorithm>
#include <functional>
#include <utility>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "base/numbers.hpp"
#include "base/parallel.hpp"
#include "model/limits.hpp"
#include "solver/modal/block_lanczos.hpp"
#include "solver/modal/lanczos.hpp"

namespace floorfem::solver {
namespace {

constexpr double mode_tolerance = 1e-8, check_tolerance = 1e-5, estimate_tolerance = 1e-2;
/// Rounding alone gives a residual of 1e-16 times the condition number.
constexpr double largest_residual = 1e-3;
/// In a smaller block a substitution is so quick that one vector at a time costs less.
constexpr int least_room_for_bundles = 500;

/// What is known of one block's flexibilities 1 / omega^2.
struct Search {
  std::vector<int> with_mass;
  EigenPairs found;
  bool exhausted = false;  ///< every mode of the block is found
  /// A large block's search. While there is one, it holds the vectors, and `found` the values.
  std::optional<BlockLanczos> bundled;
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

/// False if the block is too small for that many, and must be searched anew by other means.
bool extend_bundled(Search& search, int wanted, double floor, double tolerance) {
  if (search.bundled && search.bundled->extend(wanted, floor, tolerance)) {
    const std::vector<double>& values = search.bundled->values();
    search.found.values = Eigen::Map<const Eigen::VectorXd>(values.data(), count(values));
    return true;
  }
  if (search.bundled) search.found = {};
  search.bundled.reset();
  return false;
}

/// Whether so many modes share a frequency that a bundle's starts may not have reached them all.
bool fills_a_bundle(std::vector<double> values) {
  constexpr int copies = bundle_width - 1;
  std::ranges::sort(values);
  for (int i = 0; i + copies <= count(values); ++i)
    if (values[i + copies - 1] < (1 + check_tolerance) * values[i]) return true;
  return false;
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
  if (extend_bundled(search, n, (1 - check_tolerance) * cutoff, mode_tolerance) && search.bundled) {
    const std::vector<double>& values = search.bundled->values();
    if (!fills_a_bundle(values) && std::ranges::is_sorted(values, std::greater())) return;
    search.found.vectors.resize(block.matrices.K.rows(), count(values));
    for (int first = 0; const Bundle& some : search.bundled->take_vectors(count(values)))
      unbundle(some, std::exchange(first, first + bundle_width), search.found.vectors);
    search.bundled.reset();
  }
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

/// |K x - omega^2 M x| / |omega^2 M x| of each column. `pinned` has the pins at rest.
Eigen::RowVectorXd residuals_of(const Block& block, const Bundle& pinned, const Bundle& shapes,
                                const Eigen::VectorXd& flexibilities) {
  Bundle inertia = times_symmetric(block.matrices.M, shapes);
  for (const int equation : block.pins) inertia.row(equation).setZero();
  Bundle miss = times_symmetric(block.matrices.K, pinned);
  for (int i = 0; i < miss.rows(); ++i)
    miss.row(i) = miss.row(i).cwiseProduct(flexibilities.transpose()) - inertia.row(i);
  return (inner_products({}, miss).diagonal().array() /
          inner_products({}, inertia).diagonal().array())
      .sqrt();
}

void add_shapes(const Block& block, int index, Search search, const std::vector<FoundPair>& pairs,
                std::vector<BlockMode>& modes) {
  std::vector<int> own, columns;
  for (int i = 0; i < count(pairs); ++i)
    if (pairs[i].block == index) {
      own.push_back(i);
      columns.push_back(pairs[i].column);
    }
  if (own.empty()) return;
  std::vector<Bundle> vectors;
  if (search.bundled) {
    vectors = search.bundled->take_vectors(count(own));
  } else {
    const Eigen::MatrixXd chosen = search.found.vectors(Eigen::all, columns);
    for (int first = 0; first < count(own); first += bundle_width)
      vectors.push_back(bundle_of(chosen, first));
  }
  for (int first = 0; first < count(own); first += bundle_width) {
    const int used = std::min(bundle_width, count(own) - first);
    Eigen::VectorXd flexibilities = Eigen::VectorXd::Zero(bundle_width);
    for (int k = 0; k < used; ++k) flexibilities[k] = pairs[own[first + k]].flexibility;
    Bundle pinned = std::move(vectors[first / bundle_width]);
    solve_second_half(block, pinned);
    Bundle shapes = pinned;
    remove_rigid_motion(block, shapes);
    const Eigen::RowVectorXd residuals = residuals_of(block, pinned, shapes, flexibilities);
    for (int k = 0; k < used; ++k) {
      modes[own[first + k]].shape = shapes.col(k) / std::sqrt(flexibilities[k]);
      modes[own[first + k]].residual = residuals[k];
    }
  }
}

}  // namespace

std::vector<BlockMode> lowest_modes(const std::vector<Block>& blocks,
                                    const std::vector<double>& shares, const ModeRequest& request) {
  const int n = request.below ? model::limits::modes_found + 1 : request.modes;
  if (n == 0) return {};
  std::vector<Search> searches(blocks.size());
  for_each_block(blocks, [&](int b) {
    searches[b] = begin_search(blocks[b]);
    // A few modes too many cost less than a second search.
    constexpr double surplus = 1.3;
    constexpr int first_try = 8;
    const int first = request.below ? first_try : n;
    const int wanted = std::min(first, static_cast<int>(std::ceil(surplus * shares[b] * first)));
    // Half of the freedoms with mass leave the basis far from spanning them all.
    const int room = count(searches[b].with_mass) / 2;
    if (!request.estimate && room >= least_room_for_bundles)
      searches[b].bundled.emplace(blocks[b], room);
    if (searches[b].bundled && (request.below || wanted == 0)) return;
    if (!extend_bundled(searches[b], wanted, 0, mode_tolerance))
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
                                 model::limits::modes_found, *request.below));
  pairs.resize(std::min(n, count(pairs)));

  std::vector<BlockMode> modes;
  modes.reserve(pairs.size());
  for (const FoundPair& pair : pairs)
    modes.push_back({.frequency = frequency_of(pair.flexibility), .block = pair.block});
  if (request.estimate) return modes;
  for (int b = 0; b < count(blocks); ++b)
    add_shapes(blocks[b], b, std::move(searches[b]), pairs, modes);
  for (const BlockMode& mode : modes)
    if (!(mode.residual <= largest_residual))
      throw SolverError(fmt::format(
          "the mode at {:.4g} Hz misses its equation by {:.1e}: look for a stiffness that is far "
          "too small or too large beside the others, or ask for fewer modes",
          mode.frequency, mode.residual));
  return modes;
}

}  // namespace floorfem::solver
