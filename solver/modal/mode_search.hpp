// The lowest modes of all blocks together, with none missed.
#pragma once

#include <optional>

#include "solver/system/block.hpp"

namespace floorfem::solver {

struct ModeRequest {
  int modes = 0;
  std::optional<double> below;  ///< every mode under this frequency, in place of `modes`
  /// Rough and unchecked, only to choose a mesh.
  bool estimate = false;
};

struct BlockMode {
  double frequency = 0, residual = 0;
  int block = 0;
  Eigen::VectorXd shape;  ///< mass-normalised, in the block's equations
};

/// Ascending; fewer than asked for if no more exist. `shares` guesses the part of the modes that
/// each block holds, and affects only the time taken.
///
/// Lanczos can pass over a mode, above all one of a repeated pair. So every block is searched from
/// several starts, until the lowest mode left in it lies above the highest one reported. A large
/// block has eight starts at once. A small one, or one with seven equal frequencies, is searched
/// again and again with the modes found deflated.
std::vector<BlockMode> lowest_modes(const std::vector<Block>& blocks,
                                    const std::vector<double>& shares, const ModeRequest& request);

}  // namespace floorfem::solver
