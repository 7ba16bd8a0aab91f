// The gamma method of EN 1995-1-1 Annex B, and its extension to any number of parts.
#pragma once

#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "base/notice.hpp"
#include "model/strip.hpp"

namespace floorfem::design {

/// A part that carries axial force: cross layers are joints between these.
struct HandPart {
  std::string name;
  int strip_part = 0;
  double gamma = 1;
  double a = 0;  ///< its centroid below the neutral axis
};

/// In one part, for the largest moment and shear force. Tension is positive. The last two
/// concern its joint to the part above.
struct HandStresses {
  std::string name;
  double axial = 0, bending = 0, top = 0, bottom = 0, shear = 0;
  double rolling_shear = 0;
  double connector_force = 0;
};

struct HandCase {
  std::string name;
  double max_deflection = 0;  ///< the largest in size, with its sign
  double deflection_no_interaction = 0, deflection_full_interaction = 0;
  double moment = 0, shear = 0;  ///< the largest in size
  double reaction = 0;
  std::vector<double> reactions;       ///< as model::Strip::supports, along with the forces
  std::vector<double> probes;          ///< as model::Strip::probes
  std::vector<HandStresses> stresses;  ///< as HandResult::parts
  std::vector<double> deflection;      ///< at each of HandResult::x
  model::StripForces whole;
  std::vector<model::PartForces> parts;  ///< as model::Strip::parts
};

struct HandResult {
  double span = 0;  ///< the length that gamma is taken for, in the longest bay
  double EI_ef = 0, EI_0 = 0, EI_full = 0;  ///< for the whole width
  /// (EI_ef - EI_0) / (EI_full - EI_0); absent for a single part.
  std::optional<double> composite_action;
  double mass = 0;
  double frequency = 0;   ///< the first
  std::vector<double> x;  ///< ascending; an inner support stands in it twice
  std::vector<HandPart> parts;
  std::vector<HandCase> cases;
  Notices warnings;  ///< where the floor is outside the method's assumptions
};

/// The result, or the reason why the method does not apply. `with_forces` fills HandCase::whole and
/// HandCase::parts.
std::variant<HandResult, std::string> hand_method(const model::Strip& strip,
                                                  bool with_forces = false);

}  // namespace floorfem::design
