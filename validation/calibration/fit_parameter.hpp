// A model key as a variable of a fit.
#pragma once

#include <string>
#include <vector>

#include "validation/calibration/calibrate.hpp"

namespace floorfem::validation {

/// From "KEY" or "KEY=LOW:HIGH". Without bounds a value may fall or rise a hundredfold.
std::vector<FittedParameter> read_fit_parameters(const model::Document& document,
                                                 const std::vector<std::string>& fits);

/// The variable is the logarithm of the value where both bounds are positive, and otherwise the
/// value over a tenth of the range between them.
double to_variable(const FittedParameter& parameter, double value);
double to_value(const FittedParameter& parameter, double variable);
/// The change of the variable for a relative change of the fitted value.
double variable_per_share(const FittedParameter& parameter);

}  // namespace floorfem::validation
