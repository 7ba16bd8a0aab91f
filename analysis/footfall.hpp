// Footfall on a floor: solves for the modes that the method needs, and applies it.
#pragma once

#include <string>
#include <vector>

#include "base/notice.hpp"
#include "model/response_settings.hpp"
#include "solver/dynamics/footfall.hpp"

namespace floorfem::analysis {

struct FootfallStudy {
  solver::Result plate;  ///< the maps are on its mesh
  solver::Footfall footfall;
  std::vector<std::string> assumptions;
  Notices warnings;
};

/// On the plate model, whatever floor.analysis says of models. The same solution has the floor's
/// load cases, and at least floor.analysis.modes modes. The factor is given at the first `probes`
/// probes. Throws InputError for a floor without supports. Safe to call from several threads.
FootfallStudy study_footfall(const model::Floor& floor, const model::ResponseSettings& settings,
                             solver::Detail detail, int probes);

/// Without the load cases, and with no more modes than are needed.
FootfallStudy study_footfall(model::Floor floor, const model::ResponseSettings& settings,
                             solver::Detail detail = {});

}  // namespace floorfem::analysis
