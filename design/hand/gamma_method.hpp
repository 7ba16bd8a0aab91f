// The gamma method for any number of parts: the exact section under a moment that is a half sine.
// For two and three parts it is EN 1995-1-1 Annex B.
#pragma once

#include <vector>

#include "model/strip.hpp"

namespace floorfem::design {

/// A part that carries axial force. Cross layers carry none: they belong to the joints.
struct CarryingPart {
  int strip_part = 0;
  double EA = 0, EI = 0;
  double above_centroid = 0, below_centroid = 0;  ///< to its faces
  double depth = 0;                               ///< of its centroid below the top of the floor
  int above = -1;                                 ///< the carrying part that it hangs on
  /// Slip per shear flow in its joint to that part: 1 / k. 0 is rigid, and infinity is no joint.
  double connector_slip = 0, rolling_slip = 0;
};

/// The spacings of a part's connectors within a stretch of x.
model::Range spacing_range(const model::StripPart& part, model::Range x);

/// With the effective spacing 0.75 s_min + 0.25 s_max of the stretch `x` (9.1.3(3)).
std::vector<CarryingPart> carrying_parts(const std::vector<model::StripPart>& parts,
                                         model::Range x);

/// A cross-section at work, or the rate at which that changes along x.
struct SectionState {
  double curvature = 0;  ///< sagging
  /// For each part: the tension in it and in all that hangs on it. Its rate is the shear flow.
  std::vector<double> forces;
};

struct GammaSection {
  double EI = 0;
  SectionState per_moment;
  /// Each centroid lies `a` below the neutral axis, and has the stress gamma E a M / EI.
  std::vector<double> gamma, a;
};

GammaSection gamma_section(const std::vector<CarryingPart>& parts, double length);

struct StrainedSection {
  double deflection = 0, slope = 0;
  SectionState state, rate;
};

/// The exact state of a simply supported member whose parts have stress-free strains, at each
/// distance `x` from its end.
std::vector<StrainedSection> strained_member(const std::vector<CarryingPart>& parts,
                                             const std::vector<double>& strains, double length,
                                             const std::vector<double>& x);

materials::SectionForces forces_in(const std::vector<CarryingPart>& parts, int part,
                                   const SectionState& state, const SectionState& rate);

}  // namespace floorfem::design
