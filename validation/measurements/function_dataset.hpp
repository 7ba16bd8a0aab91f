// Datasets 58 and 58b of a Universal File: a function at a degree of freedom.
#pragma once

#include <string>
#include <string_view>
#include <variant>

#include "validation/measurements/measurements.hpp"
#include "validation/measurements/records.hpp"

namespace floorfem::validation {

struct FunctionResponse {
  MeasuredResponse response;
  bool in_file_units = false;  ///< its labels name no unit, so dataset 164 has to make it SI
};

/// A vertical frequency response, or what else the function is.
std::variant<FunctionResponse, std::string> read_function_dataset(Records& records,
                                                                  std::string_view heading);

}  // namespace floorfem::validation
