// Footfall on a floor: solves for the modes that the method needs, and applies it.
#pragma once

#include <string>
#include <vector>

#include "base/notice.hpp"
#include "design/basis/check.hpp"
#include "model/response_settings.hpp"
#include "solver/dynamics/footfall.hpp"

namespace floorfem::analysis {

struct FootfallStudy {
  solver::Result plate;  ///< the maps are on its mesh
  solver::Footfall footfall;
  std::vector<std::string> assumptions;
  Notices warnings;
};

/// On the plate model, whatever floor.analysis says of models and modes. `known` may hold this
/// floor's lowest modes, which are used if they reach high enough. Throws InputError for a floor
/// without supports. Safe to call from several threads.
FootfallStudy study_footfall(const model::Floor& floor, const model::ResponseSettings& settings,
                             const solver::Result& known = {}, solver::Detail detail = {});

/// Adds the calculation "footfall", and the check "vibration.footfall" against settings.limit.
/// Without a limit, that check is listed as not made, with the response factor in the reason.
void add_footfall(const FootfallStudy& study, const model::Floor& floor,
                  const model::ResponseSettings& settings, design::Findings& findings);

/// "at (4, 0) m on panel element"
std::string place_in_words(const model::Floor& floor, const solver::WorstPlace& place);

}  // namespace floorfem::analysis
