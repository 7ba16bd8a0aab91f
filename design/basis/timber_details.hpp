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

struct BeamEnds {
  std::optional<Dowels> dowels;
  std::optional<Bearing> bearing;
};

/// The standard fire, on the underside and both sides.
struct Fire {
  double duration = 0;
  std::optional<double> charring_rate;  ///< beta_n
  bool quasi_permanent = false;         ///< psi_2 on the imposed load, in place of psi_1
  bool top_exposed = false;
};

}  // namespace floorfem::design
