// Named columns of numbers in a CSV file, each with its unit in its heading.
#pragma once

#include <string>
#include <vector>

#include "model/units/units.hpp"

namespace floorfem::model {

struct WantedColumn {
  std::vector<std::string> names;  ///< in lower case; its heading starts with one of them
  Dimension dimension;
  bool required = true;
};

/// In SI units, and in the order asked for; one that is absent is empty. Headings are as
/// "slip [mm]" or "Load (kN)". Throws InputError with the file and the line.
std::vector<std::vector<double>> read_csv_columns(const std::string& path,
                                                  const std::vector<WantedColumn>& wanted);

}  // namespace floorfem::model
