// A load case raised until something fails.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "analysis/failure.hpp"

namespace floorfem::analysis {

struct PushRequest {
  std::optional<std::string> load_case;  ///< may be left out where there is only one
  std::optional<double> up_to;           ///< a factor on it, at which to stop
  bool with_body = false;
};

/// Deflections count from the floor under its own weight, as gauges do. The rest is in all.
struct PushStep {
  double factor = 0, load = 0;
  double deflection = 0;  ///< the largest in size, with its sign
  std::vector<double> probes;
  double slip = 0, connector_force = 0, utilisation = 0;
};

struct PushHistory {
  std::string load_case;
  model::Theory theory = model::Theory::beam;
  double own_deflection = 0;  ///< the largest under self-weight
  std::vector<PushStep> steps;
  /// Besides failures, its kind may be "deflection", "collapse", "unstable" or "stopped".
  Failure end;
  std::optional<double> first_crack;  ///< the factor
  /// The gamma method's deflection under the case itself, with K_ser and with K_u.
  std::optional<double> gamma_service, gamma_ultimate;
  solver::Result frames;  ///< with the body, a case for each step
  std::vector<std::string> assumptions;
  Notices warnings;
};

/// By the layered beam where it applies and is among the floor's models, and else by the plate.
PushHistory push(const model::Floor& given, const design::DesignInput& input,
                 const PushRequest& request);

/// The step at which the load first reaches this, between the computed ones; nothing past its peak.
std::optional<PushStep> step_at_load(const PushHistory& history, double load);

}  // namespace floorfem::analysis
