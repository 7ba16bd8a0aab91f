// Computes validation cases and judges each row.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "validation/suite/cases.hpp"

namespace floorfem::validation {

/// `reproduced` is a pass with altered inputs: it explains a source, and is no evidence for
/// floorfem.
enum class Verdict { pass, fail, reported, reproduced };

std::string name_of(Verdict verdict);

struct Outcome {
  std::optional<double> computed, beside;  ///< SI
  std::optional<double> error;             ///< as a fraction of a reference that is not zero
  Verdict verdict = Verdict::fail;
  std::string failure;  ///< why there is no computed value
};

struct CaseRun {
  Case stated;
  std::vector<std::vector<Outcome>> outcomes;  ///< for each row of each group
};

std::vector<CaseRun> run_cases(const std::vector<Case>& cases, const std::string& data_folder);

struct Tally {
  int passed = 0, failed = 0, reported = 0, reproduced = 0;
};

Tally tally(const CaseRun& run);
Tally tally(const std::vector<CaseRun>& runs);

}  // namespace floorfem::validation
