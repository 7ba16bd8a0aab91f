// The results of footfall as design checks.
#pragma once

#include <string>

#include "analysis/footfall.hpp"
#include "design/basis/check.hpp"

namespace floorfem::analysis {

/// Adds the calculation "footfall", and a check for each limit: of each room, or else of the whole
/// floor. A response without a limit is listed as not checked, with its value in the reason.
void add_footfall(const FootfallStudy& study, const model::Floor& floor,
                  const model::ResponseSettings& settings, design::Findings& findings);

/// "at (4, 0) m on panel element"
std::string place_in_words(const model::Floor& floor, const solver::WorstPlace& place);

/// Design Guide 11's measure, as a share of gravity: the peak of a sine with the same RMS.
double equivalent_peak(const solver::WorstPlace& place);

}  // namespace floorfem::analysis
