// The validation run for the terminal, as JSON and as the manual's pages.
#pragma once

#include <string>
#include <vector>

#include "output/formats/json.hpp"
#include "validation/suite/run_cases.hpp"

namespace floorfem::output {

std::string validation_text(const std::vector<validation::CaseRun>& runs);
Json validation_json(const std::vector<validation::CaseRun>& runs);

struct ManualPage {
  std::string path;  ///< from the manual's folder
  std::string markdown;
};

/// An overview, and a page for each case in the folder "validation".
std::vector<ManualPage> validation_pages(const std::vector<validation::CaseRun>& runs);

}  // namespace floorfem::output
