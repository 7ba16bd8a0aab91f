// Calibrates a case's model, and names the values that result.
#include "validation/suite/fitted_values.hpp"

#include <algorithm>

#include "model/reader/read_floor.hpp"
#include "validation/calibration/calibrate.hpp"
#include "validation/suite/solve_values.hpp"

namespace floorfem::validation {

Values fitted_values(const Request& request) {
  Measurements measured =
      read_measurements({request.data_folder + "/" + text_argument(request, "measured")});
  const auto modes = static_cast<size_t>(quantity_argument(request, "modes", model::dim::number));
  measured.modes.resize(std::min(modes, measured.modes.size()));
  Calibration calibration =
      calibrate(document_of(request), measured, {text_argument(request, "fit")});

  const auto solve_fitted = [&] {
    return solve_floor_values(model::read_floor(calibration.fitted).floor,
                              {analysis::name_of(calibration.theory) + "."});
  };
  Values values = solve_fitted();
  values["fitted"] = calibration.parameters.front().value;
  calibration.fitted.assign(text_argument(request, "then"));
  for (const auto& [name, value] : solve_fitted()) values["then." + name] = value;
  return values;
}

}  // namespace floorfem::validation
