// Finds the free decays in a record without a force.
#pragma once

#include <span>
#include <vector>

namespace floorfem::validation {

/// Samples from `from` up to `to`.
struct Stretch {
  int from = 0, to = 0;
};

struct FreeDecays {
  /// Each starts when its impact is over. There are none in a record of ambient vibration.
  std::vector<Stretch> decays;
  bool of_walking = false;
};

/// `period` is that of a strong vibration, in samples. Only the strongest can show that a record
/// without an impact is a decay from its start.
FreeDecays free_decays(const std::vector<std::span<const double>>& channels, double rate,
                       double period, bool is_strongest);

}  // namespace floorfem::validation
