// The concrete slab as a continuous strip across the ribs.
#pragma once

#include "design/basis/composite_details.hpp"
#include "design/floors/analysed_floor.hpp"

namespace floorfem::design {

/// Bending and shear in every panel that is one slab on ribs.
void check_slab_across(const AnalysedFloor& analysed, const std::optional<SlabBars>& bars,
                       Findings& findings);

}  // namespace floorfem::design
