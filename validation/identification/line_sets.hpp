// Sorts a test's records and curves by their kind of excitation, and brings them onto lines.
#pragma once

#include "validation/identification/identify.hpp"
#include "validation/identification/lines.hpp"

namespace floorfem::validation {

/// All with phase, or else all ambient, or else all magnitudes: the best that the test has. Fills
/// in the result's `data`, and adds to its tones, notes and warnings and the figures of the record.
std::vector<Lines> line_sets(const Measurements& measurements, Identification& result);

}  // namespace floorfem::validation
