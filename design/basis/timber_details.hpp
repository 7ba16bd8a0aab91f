// How a timber beam is held at its ends, and the fire that it is to resist.
#pragma once

#include <optional>

namespace floorfem::design {

/// One steel plate in a central slot, with a group of dowels through it.
struct Dowels {
  double diameter = 0;
  int count = 0;
  double slot = 0;  ///< its width
  double f_u = 510e6;
  std::optional<double> loaded_edge;  ///< h_e: from the loaded face to the farthest dowel
  double cover = 0;                   ///< of boards or plugs, against fire
};

/// Fully threaded screws across the grain, with their heads on a steel plate.
struct BearingScrews {
  double diameter = 0, core_diameter = 0, length = 0;
  int along = 0, across = 0;  ///< how many in each direction
  double f_y = 0;
  double plate_thickness = 0, plate_f_y = 275e6;
};

struct Bearing {
  double length = 0;        ///< of the contact, along the beam
  double end_distance = 0;  ///< that the beam runs on past it
  std::optional<double> k_c90;
  std::optional<double> reaction;  ///< a design value that replaces the computed one
  std::optional<BearingScrews> screws;
};

/// Cut from the side that bears.
struct Notch {
  double depth = 0;
  double distance = 0;  ///< from the reaction to its corner
  double slope = 0;     ///< of its taper: length over depth
};

struct BeamEnds {
  std::optional<Notch> notch;
  std::optional<Dowels> dowels;
  std::optional<Bearing> bearing;
};

/// Gypsum boards under the whole floor, its beams included.
struct GypsumBoards {
  bool type_F = false;
  double thickness = 0;  ///< of each
  int layers = 1;
  bool open_joints = false;
  std::optional<double> fall_off;  ///< the time at which they fall
};

/// The standard fire, on the underside and both sides.
struct Fire {
  double duration = 0;
  std::optional<double> charring_rate;  ///< beta_n
  bool quasi_permanent = false;         ///< psi_2 on the imposed load, in place of psi_1
  bool top_exposed = false;
  bool layers_fall = true;  ///< the glue of CLT lets a charred ply go
  std::optional<double> zero_strength_layer;
  std::optional<GypsumBoards> boards;
};

}  // namespace floorfem::design
