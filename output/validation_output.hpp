// The validation run for the terminal, as JSON and as the manual's page.
#pragma once

#include <string>
#include <vector>

#include "output/json.hpp"
#include "validation/run_cases.hpp"

namespace floorfem::output {

std::string validation_text(const std::vector<validation::CaseRun>& runs);
std::string validation_markdown(const std::vector<validation::CaseRun>& runs);
Json validation_json(const std::vector<validation::CaseRun>& runs);

}  // namespace floorfem::output
