// A hammer test on the model: frequency responses and time histories between pairs of points.
#pragma once

#include <string>
#include <vector>

#include "base/notice.hpp"
#include "model/response_settings.hpp"
#include "solver/dynamics/response.hpp"
#include "solver/results.hpp"

namespace floorfem::analysis {

struct PointPair {
  model::Probe force, response;
};

struct PairResponse {
  PointPair points;
  solver::Transfer transfer;
  std::vector<std::complex<double>> accelerance;  ///< at each of HammerTest::frequencies
  std::vector<solver::Instant> history;
};

struct HammerTest {
  model::Range band;
  std::vector<double> frequencies;
  solver::Pulse pulse;
  int modes = 0;
  double modes_below = 0;
  std::vector<PairResponse> pairs;
  Notices warnings;
};

/// The pairs that the settings ask for. `lowest` holds the floor's lowest modes, from which the
/// default place of the force is taken.
std::vector<PointPair> pairs_asked_for(const model::Floor& floor,
                                       const model::ResponseSettings& settings,
                                       const solver::Result& lowest);

/// Solves the plate again, with a unit load at each force and the modes that the band needs.
/// Every point must be on the floor. Throws InputError past a limit.
HammerTest hammer_test(const model::Floor& floor, const model::ResponseSettings& settings,
                       const solver::Result& lowest, const std::vector<PointPair>& pairs);

/// The floor as hammer_test solves it: one load case for each of the places, in their order.
model::Floor with_unit_forces(model::Floor floor, const std::vector<model::Point>& places,
                              double footprint);

}  // namespace floorfem::analysis
