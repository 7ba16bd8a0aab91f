// Parses a key to fit, with its bounds.
#include "validation/calibration/fit_parameter.hpp"

#include <cmath>
#include <set>

#include <fmt/core.h>

#include "base/errors.hpp"
#include "base/text.hpp"
#include "model/reader/read_floor.hpp"

namespace floorfem::validation {
namespace {

bool is_logarithmic(const FittedParameter& parameter) { return parameter.bounds.from > 0; }

double linear_step(const FittedParameter& parameter) { return length(parameter.bounds) / 10; }

FittedParameter read_fit_parameter(const model::Document& document, const std::string& fit) {
  const size_t equals = fit.find('=');
  const std::string key(trim(fit.substr(0, equals)));
  if (key.starts_with("analysis.")) throw InputError("a setting of the analysis cannot be fitted");
  const model::Quantity start = model::read_quantity(document, key);
  if (std::isinf(start.value))
    throw InputError("it is rigid in the model; give it a value to start from with --set");

  constexpr double reach = 100;
  FittedParameter parameter{.key = key,
                            .dimension = start.dimension,
                            .start = start.value,
                            .bounds = {start.value / reach, start.value * reach}};
  if (equals == std::string::npos) {
    if (start.value <= 0)
      throw InputError("its value is not above zero, so it needs bounds: KEY=LOW:HIGH");
    return parameter;
  }
  const auto ends = split(std::string_view(fit).substr(equals + 1), ':');
  if (ends.size() != 2)
    throw InputError("write the bounds as KEY=LOW:HIGH, each with its unit; --set gives the start");
  parameter.bounds = {model::parse_quantity(ends[0], start.dimension),
                      model::parse_quantity(ends[1], start.dimension)};
  if (length(parameter.bounds) <= 1e-6 * std::abs(parameter.bounds.to))
    throw InputError("the lower bound must lie below the upper one");
  return parameter;
}

}  // namespace

std::vector<FittedParameter> read_fit_parameters(const model::Document& document,
                                                 const std::vector<std::string>& fits) {
  std::vector<FittedParameter> parameters;
  std::set<std::string> taken;
  for (const std::string& fit : fits) {
    try {
      parameters.push_back(read_fit_parameter(document, fit));
      for (const std::string& key : document.expand(parameters.back().key))
        if (!taken.insert(key).second) throw InputError("it is fitted twice; keep one");
    } catch (const InputError& error) {
      throw InputError(fmt::format("--fit {}: {}", in_quotes(fit), error.what()));
    }
  }
  return parameters;
}

double to_variable(const FittedParameter& parameter, double value) {
  return is_logarithmic(parameter) ? std::log(value) : value / linear_step(parameter);
}

double to_value(const FittedParameter& parameter, double variable) {
  return is_logarithmic(parameter) ? std::exp(variable) : variable * linear_step(parameter);
}

double variable_per_share(const FittedParameter& parameter) {
  return is_logarithmic(parameter) ? 1 : parameter.value / linear_step(parameter);
}

}  // namespace floorfem::validation
