// A rectangular timber beam with its section forces, and the checks that are made of one.
#pragma once

#include <string>
#include <vector>

#include "design/basis/check.hpp"
#include "design/basis/combinations.hpp"
#include "design/basis/timber_details.hpp"

namespace floorfem::design {

/// The material has f_m, f_v, f_c90 and density_k.
struct TimberBeam {
  std::string name;
  materials::Material timber;
  double width = 0, height = 0;
};

/// The largest sizes in one combination.
struct BeamForces {
  LoadCombination combination;
  double moment = 0, shear = 0, reaction = 0;
  double axial = 0;  ///< in size, with that moment
};

/// EN 1995-1-1, 6.1.6. The floor is taken to stop the beam from buckling sideways.
Check beam_bending(const TimberBeam& beam, const BeamForces& forces, const Factors& factors);

/// 6.1.7, on the width that a slot leaves.
Check beam_shear(const TimberBeam& beam, double slot, const BeamForces& forces,
                 const Factors& factors);

/// 6.5.2, under the end shear.
Check notched_end(const TimberBeam& beam, const Notch& notch, const BeamForces& forces,
                  const Factors& factors);

/// Per dowel and shear plane.
struct DowelCapacity {
  double f_h0 = 0, k_90 = 0, f_h = 0, M_y = 0, t_1 = 0;
  double F_vRk = 0;
  char mode = 'f';
};

/// (8.11), for a force at `angle` to the grain. Dowels have no rope effect.
DowelCapacity dowel_capacity(const TimberBeam& beam, const Dowels& dowels, double angle);
/// Of the whole group, with two shear planes to each dowel.
double dowel_resistance(const Dowels& dowels, const DowelCapacity& capacity, Duration duration,
                        const Factors& factors);

/// The dowels under the end shear, which acts across the grain; and splitting, if h_e is known.
std::vector<Check> dowel_checks(const TimberBeam& beam, const Dowels& dowels,
                                const BeamForces& forces, const Factors& factors);

/// Compression across the grain at a support; with screws, these and their steel plate too.
std::vector<Check> bearing_checks(const TimberBeam& beam, const Bearing& bearing,
                                  const BeamForces& forces, const Factors& factors);

/// The shortest contact that carries the reaction without screws, at the very end of the beam.
double bearing_needed(const TimberBeam& beam, const BeamForces& forces, const Factors& factors);

/// What the fire leaves of it; a size may come out negative.
TimberBeam after_fire(TimberBeam beam, const Fire& fire);

/// The reduced cross-section method of EN 1995-1-2, 4.2.2, and the cover of any dowels.
std::vector<Check> fire_checks(const TimberBeam& beam, const std::optional<Dowels>& dowels,
                               const Fire& fire, const BeamForces& forces, const Factors& factors);

}  // namespace floorfem::design
