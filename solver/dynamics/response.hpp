// The motion of one point under a force at another, as a sum over the modes.
#pragma once

#include <complex>
#include <vector>

#include "model/response_settings.hpp"

namespace floorfem::solver {

/// Force and motion are both positive downward.
struct Transfer {
  struct ModalPart {
    double omega = 0, damping = 0;
    double residue = 0;  ///< the mass-normalised shape at the one point times that at the other
  };
  std::vector<ModalPart> modes;  ///< ascending
  /// Of all the modes that were not computed: the sums of residue / omega^2, which is their static
  /// flexibility, and of residue / omega^4, which gives their inertia to first order.
  double residual = 0, residual_inertia = 0;
};

/// From the force of one of the floor's load cases, which is 1 N, to a point on the floor.
struct TransferPath {
  int load_case = 0;
  model::Point to;
};

/// One for each path, on a plate with cells of `mesh_size` and the modes of floor.analysis.
std::vector<Transfer> solve_transfers(const model::Floor& floor, double mesh_size,
                                      const std::vector<TransferPath>& paths,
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
