// Solves a composite floor again where its slab cracks.
#pragma once

#include "design/floors/analysed_floor.hpp"

namespace floorfem::analysis {

/// Where a slab's tension exceeds its strength, takes so much off its underside that the rest
/// holds, or that bars can take what is left. If that succeeds, every model is replaced by its
/// cracked one.
bool let_slabs_crack(design::AnalysedFloor& analysed, const model::Floor* aged, int refinement,
                     design::Findings& findings);

}  // namespace floorfem::analysis
