// The steps from the hand method to the plate, each adding one effect.
#pragma once

#include <string>
#include <vector>

#include "analysis/headline.hpp"
#include "base/notice.hpp"

namespace floorfem::analysis {

struct Step {
  std::string name;      ///< "exact slip"
  std::string meaning;   ///< what it adds to the step before
  std::string left_out;  ///< why it has no figures; empty if it has
  Headline figures;
};

struct Explanation {
  std::vector<Step> steps;
  Notices cautions;  ///< where a step is outside its assumptions
};

/// `solution` is of this floor; its plate result is the last step.
Explanation explain(const model::Floor& floor, const Solution& solution);

}  // namespace floorfem::analysis
