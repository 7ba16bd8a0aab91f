// Chooses the columns of a record that hold vertical motion or force.
#pragma once

#include <string>
#include <vector>

#include "validation/measurements/record_layout.hpp"

namespace floorfem::validation {

struct ChosenColumn {
  int cell = 0;
  double factor = 1;
  Channel channel;  ///< without samples
};

/// Notes what is left out, without the file's name. One column at least is chosen.
std::vector<ChosenColumn> choose_columns(const std::vector<RecordColumn>& columns,
                                         const TestSetup& setup, std::vector<std::string>& notes);

}  // namespace floorfem::validation
