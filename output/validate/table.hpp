// What the terminal and the manual both show of a validation case.
#pragma once

#include <string>
#include <vector>

#include "output/formats/table.hpp"
#include "validation/suite/run_cases.hpp"

namespace floorfem::output {

struct KindHeading {
  const char *title, *meaning, *reference;
};

const KindHeading& heading_of(validation::CaseKind kind);

/// The rows of the group at `index`. Causes and failures join `notes`, and rows show their numbers.
TextTable group_table(const validation::CaseRun& run, int index, std::vector<std::string>& notes);

/// Each computed value against its reference, as SVG. All rows have one unit.
std::string agreement_plot(const validation::CaseRun& run);

}  // namespace floorfem::output
