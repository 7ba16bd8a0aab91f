// What one model gives under the combinations, as the plain numbers that the checks take.
// Each is the worst anywhere on the floor and over all arrangements of the imposed load.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "design/basis/combinations.hpp"
#include "model/floor.hpp"

namespace floorfem::design {

/// In one layer or rib, or a group of like ones. All are sizes, never negative.
struct PartEffects {
  std::string name;
  int panel = 0;
  int layer = -1, rib = -1;             ///< one is an index into the panel: the first of a group
  double tension = 0, compression = 0;  ///< at a face, along the grain
  double axial_tension = 0, axial_compression = 0;  ///< at the centroid
  double bending = 0;                               ///< half the difference between the faces
  double shear = 0, rolling_shear = 0;              ///< the latter in a cross layer
  double connector_force = 0;                       ///< in its joint to what lies above
};

struct Effects {
  LoadCombination combination;
  std::vector<double> deflections;  ///< the largest downward one in each of Actions::bays
  /// For the whole width, as sizes. The plate gives none.
  std::optional<double> sagging_moment, hogging_moment, shear_force;
  std::vector<PartEffects> parts;
};

/// Lasting loads act on the floor with its effective moduli, and the rest on the short-term floor.
struct LongTermEffects {
  Effects lasting;                   ///< of the quasi-permanent loads
  Effects passing;                   ///< of the rest of the characteristic loads
  std::optional<Effects> shrinkage;  ///< alone
  std::vector<Effects> ultimate;     ///< both parts summed, with and without shrinkage
};

/// With mean short-term moduli; K_ser in service and K_u at the ultimate limit state.
struct ModelEffects {
  model::Theory theory = model::Theory::hand;
  std::vector<Effects> ultimate;  ///< as ultimate_combinations
  Effects characteristic, frequent, quasi_permanent;
  std::optional<LongTermEffects> long_term;  ///< of a built-up floor
};

/// What the plate model says about vibration, with the vibrating masses.
struct PlateDynamics {
  double frequency = 0, modal_mass = 0;  ///< of the lowest mode that is mainly vertical
  double point_deflection = 0;           ///< under 1 kN at the softest of the places tried
  model::Point at;                       ///< that place
  std::vector<double> frequencies;       ///< of every mainly vertical mode that was found
};

const materials::Material& material_of(const model::Floor& floor, const PartEffects& part);

/// How the part hangs on what lies above; null where it is glued or on top.
const model::Connection* connection_of(const model::Floor& floor, const PartEffects& part);

/// The larger of each value.
Effects envelope(Effects a, const Effects& b);

/// The sum of each value: a bound, which is exact where the two peak at the same place.
Effects sum(Effects a, const Effects& b);

}  // namespace floorfem::design
