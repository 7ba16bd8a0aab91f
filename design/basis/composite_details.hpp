// What the checks of a timber-concrete floor need beyond the structural model.
#pragma once

#include <optional>

namespace floorfem::design {

/// [design.screws]: each connector is one inclined screw, which works in tension.
struct InclinedScrew {
  double diameter = 0, core_diameter = 0;
  double penetration = 0;  ///< of the thread into the timber
  double angle = 0;        ///< to the grain
  double f_u = 0;          ///< of the steel
};

/// [design.slab]: the bars across the ribs, in one layer.
struct SlabBars {
  double diameter = 0, spacing = 0;
  double height = 0;  ///< of their centre above the underside of the slab
  double f_yk = 500e6;
};

/// [design.lifting]: a precast element on four anchors, placed evenly about its centre of gravity.
struct Lifting {
  double sling_angle = 0;           ///< from the vertical
  double load_factor = 1.35 * 1.3;  ///< gamma_G and a dynamic factor
  int carrying_anchors = 2;         ///< all four carry only under a balancing rig
  std::optional<double> anchor_tension, anchor_shear;  ///< design resistances
  std::optional<double> eye_resistance;                ///< along the sling
  /// Two loops of reinforcing bar that turn the element in the factory.
  std::optional<double> loop_diameter, loop_embedment;
  double loop_f_yk = 500e6;
};

struct CompositeDetails {
  std::optional<InclinedScrew> screws;
  std::optional<SlabBars> slab;
  std::optional<Lifting> lifting;
};

}  // namespace floorfem::design
