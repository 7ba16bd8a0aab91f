// What each design guide takes a walker to do. docs/footfall.md says where each rule was read.
#pragma once

#include <optional>
#include <vector>

#include "solver/dynamics/trial.hpp"

namespace floorfem::solver {

struct WalkedFloor {
  model::FootfallMethod method = model::FootfallMethod::ccip_016;
  model::Weighting weighting = model::Weighting::Wb;
  model::Walking walking;  ///< with a length
  double first_frequency = 0;
  std::vector<DampedMode> modes;  ///< ascending
};

/// The modes that each part of the method sums; 0 where that part does not apply.
struct ModesSummed {
  double resonant_below = 0, transient_below = 0;
};
ModesSummed modes_summed(model::FootfallMethod method, const model::Walking& walking, double f1);

/// Either may be empty, but not both.
struct Walk {
  std::vector<Trial> resonant, transient;
};
Walk walk_on(const WalkedFloor& floor);

/// The transient part at any pace.
Trial footstep_on(const WalkedFloor& floor, double pace);

/// Whether that part's samples are velocities, and not accelerations.
bool judges_velocity(model::FootfallMethod method);

/// The RMS of the acceleration through the floor's weighting filter.
double weighted_acceleration(const WalkedFloor& floor, const Trial& trial,
                             const Eigen::VectorXd& products);

/// The usual estimate of the vibration dose value, in m/s^1.75.
double estimated_dose(double weighted_rms, double seconds);

struct BandVelocity {
  double centre = 0, rms = 0;
};
/// The worst third of an octave, from the modes inside it (US mass timber guide).
BandVelocity worst_third_octave(const WalkedFloor& floor, const Trial& step,
                                const Eigen::VectorXd& products);

/// Design Guide 11: the peak acceleration for each unit of accelerance at the dominant frequency.
double dg11_resonant_force(DampedMode dominant);

/// The response factor by SCI P354's simplified method, for a walker and an observer at the peak of
/// one mode.
double p354_simplified(DampedMode first, double modal_mass, model::Weighting weighting);

/// Each trial is one beat. The products are of the observer's shape and the crowd's modal weight.
std::vector<Trial> crowd_trials(const model::Crowd& crowd, const std::vector<DampedMode>& modes);

/// The modes that those need.
double crowd_modes_below(const model::Crowd& crowd, double f1);

}  // namespace floorfem::solver
