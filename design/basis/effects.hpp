// What one model gives under the combinations, as the plain numbers that the checks take.
// Each is the worst anywhere on the floor and over all arrangements of the imposed load.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "design/basis/combinations.hpp"
#include "model/floor.hpp"
#include "model/forces.hpp"

namespace floorfem::design {

/// A stress below this share of another in the same part is rounding error.
inline constexpr double round_off = 1e-9;

/// The largest size that something reaches, and where.
struct Peak {
  double value = 0;
  model::Point at;
};

inline void raise_to(Peak& peak, const Peak& other) {
  if (other.value > peak.value) peak = other;
}

/// The normal stresses in one cross-section of a rib.
struct NormalStress {
  double axial = 0;    ///< tension is positive
  double bending = 0;  ///< in size
  model::Point at;
};

/// In one layer or rib, or a group of like ones. Stresses run along the grain; in an isotropic
/// layer of the plate they are principal stresses.
struct PartEffects : model::PartId {
  Peak tension, compression;              ///< at a face
  Peak axial_tension, axial_compression;  ///< at mid-depth
  Peak bending;                           ///< half the difference between the faces
  /// Plate: on a face of the stack, tension below or compression on top; and the reverse.
  Peak sagging, hogging;
  Peak shear, rolling_shear;
  Peak slip, connector_force;  ///< in its joint to what lies above
  /// Of a rib: each section that no other exceeds in both axial and bending stress.
  std::vector<NormalStress> sections;
};

/// Of the forces' stresses, point by point.
PartEffects extremes_of(const model::PartForces& part);

/// For the whole width of a strip, as sizes.
struct WholeSection {
  double sagging_moment = 0, hogging_moment = 0, shear_force = 0;
};

WholeSection extremes_of(const model::StripForces& forces);

inline double largest_moment(const WholeSection& whole) {
  return std::max(whole.sagging_moment, whole.hogging_moment);
}

struct Effects {
  LoadCombination combination;
  std::vector<double> deflections;    ///< the largest downward one in each of Actions::bays
  std::optional<WholeSection> whole;  ///< from the hand method and the beam; the plate has none
  std::vector<PartEffects> parts;
};

/// The shares of the final deflection, where their sum is largest in one bay.
struct FinalDeflection {
  double lasting = 0;  ///< from the quasi-permanent loads
  double passing = 0;  ///< from the rest of the characteristic loads
  double shrinkage = 0;
};

inline double total(const FinalDeflection& w) { return w.lasting + w.passing + w.shrinkage; }

/// Lasting loads act on the floor with its effective moduli, and the rest on the short-term floor.
/// The two are added point by point, with their signs.
struct LongTermEffects {
  Effects lasting;                           ///< of the quasi-permanent loads
  std::optional<Effects> shrinkage;          ///< alone
  std::vector<FinalDeflection> deflections;  ///< in each bay
  std::vector<Effects> ultimate;             ///< with and without shrinkage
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

}  // namespace floorfem::design
