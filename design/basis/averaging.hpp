// How much of a local peak in a plate counts in design. Elastic stresses are infinite at the end of
// a wall or the corner of an opening, and grow there with every refinement of the mesh. So a stress
// counts for no more than its mean over a short section through the point.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "model/geometry/geometry.hpp"

namespace floorfem::design {

/// The width of that section, for layers of this thickness.
inline double averaging_width(double thickness) { return 2 * thickness; }

struct SectionPoint {
  model::Point at;
  double length = 0;  ///< that it stands for
};

/// The extent, along the section, of the cell that holds a point; nothing off the panel.
using CellExtent = std::function<std::optional<double>(model::Point)>;

/// The points at which to sample the part of a section that lies on the panel. None stands for more
/// than half of its own cell, or one that fell beside a singular corner would carry that peak into
/// the mean.
std::vector<SectionPoint> section_points(model::Point through, model::Point along, double thickness,
                                         const CellExtent& extent_at);

}  // namespace floorfem::design
