// Frequency responses and spectra in a spreadsheet, of one channel or many.
#pragma once

#include "validation/measurements/csv_cells.hpp"
#include "validation/measurements/measurements.hpp"

namespace floorfem::validation {

/// False, with nothing read, if the table is a list of modes or has no frequencies.
bool read_curves(const CsvTable& table, CsvCells& cells, Measurements& measured);

}  // namespace floorfem::validation
