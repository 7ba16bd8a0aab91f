// What `floorfem response` prints and writes.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "analysis/footfall.hpp"
#include "output/formats/json.hpp"
#include "validation/comparison/measured_response.hpp"

namespace floorfem::output {

struct ResponseRun {
  model::ResponseSettings settings;
  analysis::FootfallStudy walking;
  std::optional<analysis::HammerTest> hammer;
  std::vector<validation::Overlay> overlays;  ///< none, or one for each of the hammer's pairs
  std::vector<std::string> notes;
};

std::string footfall_text(const model::Floor& floor, const ResponseRun& run);
std::string response_text(const model::Floor& floor, const ResponseRun& run);
Json response_json(const model::Floor& floor, const ResponseRun& run);
Json footfall_json(const model::Floor& floor, const model::ResponseSettings& settings,
                   const analysis::FootfallStudy& study);
/// The map that the report draws.
Json footfall_figures(const analysis::FootfallStudy& study);

/// footfall.vtu and the CSV files. Those of an earlier run that this one lacks are removed.
void write_response_files(const std::string& directory, const model::Floor& floor,
                          const ResponseRun& run);

/// The largest of one quantity over a time history, in size.
double peak_of(const analysis::PairResponse& pair, double solver::Instant::*quantity);

}  // namespace floorfem::output
