// The motion of one point under a force at another, as a sum over the modes.
#pragma once

#include <complex>
#include <vector>

#include "model/response_settings.hpp"
#include "solver/results.hpp"

namespace floorfem::solver {

/// Force and motion are both positive downward.
struct Transfer {
  struct ModalPart {
    double omega = 0, damping = 0;
    double residue = 0;  ///< the mass-normalised shape at the one point times that at the other
  };
  std::vector<ModalPart> modes;  ///< ascending
  /// The static flexibility of all the modes that were not computed.
  double residual = 0;
};

/// From the 1 N on `force`, which gave the plate's load case `unit_case`, to a point.
Transfer transfer_between(const Result& plate, const model::Patch& force,
                          const CaseResult& unit_case, model::Point point,
                          const model::ResponseSettings& settings);

/// Displacement per force, for a force e^(i omega t).
std::complex<double> receptance(const Transfer& transfer, double frequency);

/// Acceleration per force.
std::complex<double> accelerance(const Transfer& transfer, double frequency);

/// A force impulse / duration * (1 - cos(2 pi t / duration)), from t = 0 to the duration.
struct Pulse {
  double impulse = 0, duration = 0;
};

struct Instant {
  double time = 0, force = 0;
  double displacement = 0, velocity = 0, acceleration = 0;
};

/// In closed form, for a floor that is at rest before the pulse.
Instant response_to(const Transfer& transfer, const Pulse& pulse, double time);

}  // namespace floorfem::solver
