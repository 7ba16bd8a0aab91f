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

/// The forces in one cross-section of one rib or beam. Tension and sagging are positive.
struct LoadedSection {
  double N = 0, M = 0;
  model::Point at;
};

/// In one layer, rib or beam, or a group of like ones. Stresses run along the grain; in an
/// isotropic layer of the plate they are principal stresses.
struct PartEffects : model::PartId {
  Peak tension, compression;              ///< at a face
  Peak axial_tension, axial_compression;  ///< at mid-depth
  Peak bending;                           ///< half the difference between the faces
  /// Plate: on a face of the stack, tension below or compression on top; and the reverse.
  Peak sagging, hogging;
  Peak tension_along;  ///< along the ribs, where the plate has an isotropic layer on them; else
                       ///< `tension`
  Peak across;         ///< plate: the size of the stress across the grain
  Peak shear, rolling_shear;
  Peak shear_force;            ///< in one member
  Peak slip, connector_force;  ///< in its joint to what lies above
  /// Of a member: each section that no other of its sign exceeds in both N and M.
  std::vector<LoadedSection> sections;
  /// From where it hogs most to where that ends: on the longer side of a support, or on both sides
  /// of a place in the span.
  double hogging_length = 0;
};

/// Leaves only such sections. Any rule that grows with both forces is worst at one of them.
void keep_governing(std::vector<LoadedSection>& sections);

/// For the whole width of a strip, as sizes.
struct WholeSection {
  double sagging_moment = 0, hogging_moment = 0, shear_force = 0;
};

inline double largest_moment(const WholeSection& whole) {
  return std::max(whole.sagging_moment, whole.hogging_moment);
}

/// The largest downward deflection of a bay or of a beam's span.
struct Deflection {
  double value = 0;
  model::Point at;
  double span = 0;  ///< that it is judged by
  bool overhang = false;
  int beam = -1;
  /// In the long term, its parts: from the quasi-permanent loads, the rest, and shrinkage.
  std::array<double, 3> shares{};
};

/// Per length of joint, as sizes.
struct JointEffects {
  Peak force, moment;
};

struct Effects {
  LoadCombination combination;
  std::vector<Deflection> deflections;       ///< as Actions::bays
  std::vector<Deflection> deck_deflections;  ///< against the beams that carry it, where any do
  std::vector<Deflection> beam_deflections;  ///< against their own supports
  std::optional<WholeSection> whole;    ///< from the hand method and the beam; the plate has none
  std::vector<PartEffects> parts;       ///< the beams come last
  std::vector<model::Range> reactions;  ///< of each support, from the smallest to the largest
  std::vector<std::vector<model::Range>> beam_reactions;  ///< at each beam's posts, then its rests
  std::vector<JointEffects> joints;
};

/// Lasting loads act on the floor with its effective moduli, and the rest on the short-term floor.
/// The two are added point by point, with their signs.
struct LongTermEffects {
  Effects lasting;                   ///< of the quasi-permanent loads
  std::optional<Effects> shrinkage;  ///< alone
  Effects final;                     ///< of the characteristic loads: its deflections
  std::vector<Effects> ultimate;     ///< with and without shrinkage
};

/// With mean short-term moduli; K_ser in service and K_u at the ultimate limit state.
struct ModelEffects {
  model::Theory theory = model::Theory::hand;
  std::vector<Effects> ultimate;      ///< as ultimate_combinations
  std::vector<Effects> concentrated;  ///< likewise, with Q_k as the imposed load
  Effects permanent, characteristic, frequent, quasi_permanent, equilibrium;
  std::optional<Effects> casting;  ///< ultimate, under the wet concrete of a floor without props
  std::optional<LongTermEffects> long_term;  ///< of a floor whose parts may creep unlike
};

/// What the plate model says about vibration, with the vibrating masses.
struct PlateDynamics {
  double frequency = 0, modal_mass = 0;  ///< of the lowest mode that is mainly vertical
  double point_deflection = 0;           ///< under 1 kN at the softest of the places tried
  model::Point at;                       ///< that place
  model::Point mode_peak;
};

/// The rib or the beam; null for a layer.
const model::Member* member_of(const model::Floor& floor, const model::PartId& part);

/// It is no beam without a section.
const materials::Material& material_of(const model::Floor& floor, const PartEffects& part);

/// How the part hangs on what lies above; null where it is glued or on top.
const model::Connection* connection_of(const model::Floor& floor, const PartEffects& part);

/// The worse of each value.
Effects envelope(Effects a, const Effects& b);

}  // namespace floorfem::design
