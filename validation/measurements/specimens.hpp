// Modes of several specimens, of which one or the mean is taken.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "validation/measurements/measurements.hpp"

namespace floorfem::validation {

struct SpecimenMode {
  std::string specimen;
  MeasuredMode mode;  ///< with a frequency
};

/// Adds the chosen specimen's modes. Without a choice it adds their means, whose uncertainty is the
/// scatter between the specimens.
void add_specimens(std::vector<SpecimenMode> read, const std::optional<std::string>& chosen,
                   const std::string& source, Measurements& measured);

}  // namespace floorfem::validation
