// Where the nodes go on the lines of a plan, before Gmsh fills the space between them.
#pragma once

#include "mesh/unstructured/arrangement.hpp"

namespace floorfem::mesh {

/// The same lines, cut into links no longer than `size`, and shorter where lines come close. The
/// nodes on the two sides of a narrow gap face each other, so that it fills with rectangles.
Arrangement with_short_links(Arrangement graph, double size, double detail);

}  // namespace floorfem::mesh
