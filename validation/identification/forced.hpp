// Frequency responses from records that hold the force: H1 and coherence.
#pragma once

#include "base/notice.hpp"
#include "validation/measurements/measurements.hpp"

namespace floorfem::validation {

struct ForcedResponses {
  /// In known units, and in unknown ones.
  std::vector<MeasuredResponse> responses, spectra;
  std::vector<bool> used;  ///< of each record
  int hits = 0;            ///< none if the force is continuous
  std::vector<std::string> notes;
  Notices warnings;
};

/// The index of the channel that is labelled a force or is shaped like a hammer's, or -1.
int force_channel(const TimeRecord& record);

/// Hits at one named point are averaged over all records, and others within their own.
ForcedResponses forced_responses(const std::vector<TimeRecord>& records);

}  // namespace floorfem::validation
