// The largest eigenvalues of a block's flexibility, inverse(C) M inverse(C'), where K = C C'.
// They are 1 / omega^2: shift-invert about zero, in a symmetric form that allows massless freedoms.
#pragma once

#include "solver/algebra/dense.hpp"
#include "solver/system/block.hpp"

namespace floorfem::solver {

/// The `wanted` largest pairs that are orthogonal to those `known`, in any order, by Spectra's
/// Lanczos method from a new pseudo-random start.
EigenPairs largest_pairs(const Block& block, const EigenPairs& known, int wanted, double tolerance);

/// Every pair with mass, by a dense method. `with_mass` are the equations that have any.
EigenPairs all_pairs(const Block& block, const std::vector<int>& with_mass);

/// The size of the Lanczos basis: most often enough to need no restart.
constexpr int basis_size(int wanted) { return std::max(wanted + 17, 5 + 9 * wanted / 4); }

}  // namespace floorfem::solver
