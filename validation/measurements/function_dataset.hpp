// Datasets 58 and 58b of a Universal File: a function at a degree of freedom.
#pragma once

#include <complex>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "validation/measurements/records.hpp"

namespace floorfem::validation {

struct FunctionEnd {
  std::string point;
  int direction = 0;  ///< 1 to 3 for x, y and z, 4 to 6 for turns, with a sign; 0 for a scalar
};

struct FunctionAxis {
  int type = 0;
  std::string unit;
};

/// As the file has it, but for the abscissa.
struct Function {
  enum class Kind { in_time, response, spectrum, power };
  Kind kind = Kind::response;
  std::string name;
  FunctionEnd response, force;
  FunctionAxis numerator, denominator;
  bool complex = false;
  /// In s or Hz. Of an even function of time, its first two values alone.
  std::vector<double> abscissa;
  std::vector<double> values;  ///< of a complex one, real and imaginary in turn
};

/// The function, or what it is that is not read.
std::variant<Function, std::string> read_function_dataset(Records& records,
                                                          std::string_view heading);

}  // namespace floorfem::validation
