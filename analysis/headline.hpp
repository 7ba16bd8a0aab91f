// The two figures that a floor is first judged by, from whichever model gave them.
#pragma once

#include <optional>
#include <vector>

#include "analysis/solution.hpp"

namespace floorfem::analysis {

/// Mostly vertical motion, as opposed to a mode in the floor's plane.
inline bool is_vertical(const solver::Mode& mode) {
  return mode.vertical_share >= solver::mainly_vertical;
}

/// Its index in Result::modes.
std::optional<int> first_vertical_mode(const solver::Result& result);

struct Headline {
  std::optional<double> frequency;  ///< of the first vertical mode
  std::vector<double> deflections;  ///< the largest in each load case
};

/// The models that ran: hand, beam, plate.
std::vector<model::Theory> theories_in(const Solution& solution);

/// The finite-element result of this model; null for the hand method, or if it did not run.
const solver::Result* element_result(const Solution& solution, model::Theory theory);

/// The model must have run.
Headline headline(const Solution& solution, model::Theory theory);

}  // namespace floorfem::analysis
