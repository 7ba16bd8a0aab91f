// The ribs and beams that are solid timber, each with the forces that it would carry alone.
#pragma once

#include "design/en1995/beam.hpp"
#include "design/floors/analysed_floor.hpp"
#include "design/floors/options.hpp"

namespace floorfem::design {

struct SolidMember {
  TimberBeam beam;
  BeamForces forces;  ///< its shear is the larger of its own and that at its ends
  int beam_index = -1, panel = 0, rib = -1;
  bool is_whole_floor = false;  ///< a floor of one piece that is shaped as a beam
  bool is_seated = true;        ///< false for blocking and trimmers, which hang on other ribs
  std::optional<double> seat;   ///< the narrowest `bearing` of the walls that it lies on
  model::Point at;
};

std::vector<SolidMember> solid_members(const AnalysedFloor& analysed, const CheckOptions& options,
                                       const Effects& effects);

/// Its own, or those of the floor's ribs.
BeamEnds ends_of(const AnalysedFloor& analysed, const CheckOptions& options,
                 const SolidMember& member);

/// Dowels, notch and bearing, as far as they are described.
std::vector<Check> end_checks(const TimberBeam& beam, const BeamEnds& ends,
                              const BeamForces& forces, const Factors& factors);

void list_end_gaps(const BeamEnds& ends, double bearing_needed, Findings& findings);

}  // namespace floorfem::design
