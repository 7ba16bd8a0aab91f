// The values of model keys that measurements imply, and how well they determine them.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "analysis/statistics.hpp"
#include "base/notice.hpp"
#include "model/document/document.hpp"
#include "validation/comparison/compare.hpp"

namespace floorfem::validation {

struct FittedParameter {
  std::string key;
  model::Dimension dimension = model::dim::number;
  double start = 0, value = 0;
  model::Range bounds;
  /// 95 %, cut at the bounds. Absent where the measurements do not determine the value.
  std::optional<model::Range> interval;
  bool at_bound = false;  ///< or at the limit of a valid model
};

/// One measured frequency or deflection that took part.
struct Observation {
  std::string name;  ///< "mode 1", "gravel: gauge-1"
  bool is_frequency = false;
  double measured = 0, before = 0, after = 0;
  double uncertainty = 0;  ///< one standard deviation, stated or assumed
  /// To each parameter: the relative change of the prediction for a relative change of it.
  std::vector<double> sensitivities;
  std::string partner;  ///< the fitted model's mode: "2: torsion"
};

struct Calibration {
  model::Document fitted;
  model::Theory theory = model::Theory::plate;
  std::vector<FittedParameter> parameters;
  std::vector<Observation> observations;
  analysis::Rows correlation;
  std::vector<std::pair<int, int>> inseparable;  ///< parameters that the data cannot tell apart
  double chi_squared = 0;
  int evaluations = 0;
  std::string interval_basis;  ///< what the intervals rest on, as a sentence
  Notices warnings;
  std::vector<std::string> notes;
};

/// Each of `fits` is "KEY" or "KEY=LOW:HIGH". The finest model that the document runs is fitted.
/// Throws InputError for a key that cannot be fitted, and SolverError if the fit does not settle.
Calibration calibrate(const model::Document& document, const Measurements& measurements,
                      const std::vector<std::string>& fits);

}  // namespace floorfem::validation
