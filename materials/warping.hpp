// The shapes in which the plies of a laminate warp, so that they can bend on their own. They are
// for one direction in the plan, and z is up from the laminate's mid-plane.
#pragma once

#include <vector>

#include <Eigen/Core>

namespace floorfem::materials {

/// A ply in cylindrical bending along that direction.
struct BentPly {
  double top = 0, bottom = 0;
  double E = 0, G = 0;
};

/// Whether connectors, ribs or other layers put shear into the laminate's faces.
struct LoadedFaces {
  bool top = false, bottom = false;
};

/// A movement in the plane that varies with depth, and is a cubic in each ply.
struct WarpingShape {
  Eigen::Matrix3Xd slopes;  ///< at the underside, middle and top of each ply, top down
  double at_underside = 0;  ///< of the laminate
  double mean_slope = 0;    ///< weighted by G
};

/// `place` runs from -1 at the ply's underside to 1 at its top.
double warping_value(const WarpingShape& shape, const std::vector<BentPly>& plies, int ply,
                     double place);
double warping_slope(const WarpingShape& shape, int ply, double place);

/// How many shapes bending needs: none if the plies shear alike, and two if three or more soft ones
/// lie between stiff ones.
int bending_shapes_needed(const std::vector<BentPly>& plies);

/// That many shapes for bending, then one for each loaded face. None stretches or turns the section
/// on average, so the laminate's own movement and rotation keep their meaning.
std::vector<WarpingShape> warping_shapes(const std::vector<BentPly>& plies, int for_bending,
                                         LoadedFaces faces);

}  // namespace floorfem::materials
