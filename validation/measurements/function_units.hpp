// Turns the functions of a Universal File into responses, spectra and records, in SI where it can.
#pragma once

#include "validation/measurements/universal_file.hpp"

namespace floorfem::validation {

inline constexpr const char* si_assumed = "it has no dataset 164, so SI units are assumed";

/// Takes the functions out of the file, and adds to its remarks.
void add_functions(UniversalFile& file, const TestSetup& setup, Measurements& measured);

}  // namespace floorfem::validation
