// Does this floor pass, and what governs? The one entry point of `check` and `sweep`.
#pragma once

#include <optional>
#include <vector>

#include "analysis/footfall.hpp"
#include "analysis/solution.hpp"
#include "design/basis/check.hpp"
#include "model/floor.hpp"

namespace floorfem::design {
struct DesignInput;
}

namespace floorfem::analysis {

struct CheckResult {
  design::Findings findings;
  std::vector<model::Theory>
      models;  ///< those that ran; the first, which is the most faithful, decides
  std::vector<LeftOut> left_out;
  std::vector<model::Patch> masses;       ///< those that vibrate with the structure
  std::vector<model::LoadCase> actions;   ///< each characteristic, and on all bays
  std::optional<FootfallStudy> footfall;  ///< where the plate model ran
};

/// Runs the models in floor.analysis.models, or all that apply if that is empty: with the hand
/// method alone no mesh is made. Throws InputError if none of them applies. Safe to call from
/// several threads at once.
CheckResult check(const model::Floor& floor, const design::DesignInput& input);

}  // namespace floorfem::analysis
