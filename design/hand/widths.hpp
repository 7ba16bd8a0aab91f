// How a floor works across its span: its stiffness each way, and the widths that carry a load.
#pragma once

#include "model/floor.hpp"
#include "model/strip.hpp"

namespace floorfem::design {

/// Per width, by the gamma method.
struct FloorStiffness {
  double along = 0;
  double across = 0;  ///< of the layers alone: blocking is left out
};

/// For a simple span of this length and this width, with the ribs that run along `axis`. With
/// `net_section`, cross layers do not give in shear.
FloorStiffness stiffness_of(const model::Panel& panel, model::Point axis, double span, double width,
                            bool net_section = false);

bool runs_along(const model::Member& rib, model::Point axis);

/// The width of floor that is nearer to this rib than to the others beside it.
double own_width(const model::Panel& panel, const model::Member& rib);

/// The hand method and the beam spread every load evenly over the whole width. This is how much
/// more the worst rib, or the worst strip of a slab, gets of this load case.
double concentration(const model::Floor& floor, const model::Strip& strip,
                     const model::LoadCase& load_case);

}  // namespace floorfem::design
