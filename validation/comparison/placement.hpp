// Finds the place on the floor, and the load case, of each measurement.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "model/floor.hpp"
#include "validation/measurements/measurements.hpp"

namespace floorfem::validation {

struct Placement {
  /// Every mode has a frequency, every deflection a load case, and every point in use is among
  /// the points and on the floor.
  Measurements measured;
  std::vector<std::string> notes;
};

/// Throws InputError if nothing can be compared, and says what the files lack.
Placement place_measurements(const model::Floor& floor, const Measurements& measurements);

/// The floor with a probe for each deflection, in their order, after its own; and with a case for
/// each step of a curve. The probe of a reading without a place is not read.
model::Floor with_gauges(model::Floor floor, const Measurements& placed);

/// Slips come with the stresses.
inline bool has_slips(const Measurements& measured) {
  return std::ranges::count(measured.deflections, Reading::largest_slip,
                            &MeasuredDeflection::kind) > 0;
}

/// The index of a load case, or -1.
int case_index(const model::Floor& floor, const std::string& name);

}  // namespace floorfem::validation
