// What `calibrate` prints, and its JSON in SI units.
#pragma once

#include <string>

#include "output/formats/json.hpp"
#include "validation/calibration/calibrate.hpp"

namespace floorfem::output {

std::string calibration_text(const validation::Calibration& calibration);
Json calibration_json(const validation::Calibration& calibration);

}  // namespace floorfem::output
